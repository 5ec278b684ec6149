<script lang="ts">
  import { paintArrow } from '../../../../core/drawing/arrow.ts';
  import { paintCrowd } from '../../../../core/drawing/crowd.ts';
  import { screenX, screenY } from '../../../../core/drawing/pen.ts';
  import { paintObstacles } from '../../../../core/drawing/plan.ts';
  import { clockText } from '../../../../core/facts.ts';
  import type { Place } from '../../../../core/graph/explore/moments.ts';
  import type { GraphSettings } from '../../../../core/graph/parameters.ts';
  import { lookAt } from '../../../../core/perception/look.ts';
  import { representationOf } from '../../../../core/perception/states.ts';
  import { positionAt } from '../../../../core/trajectories/recording.ts';
  import type { Painter } from '../../../stage/tool.ts';
  import { project } from '../../../state/project.svelte.ts';
  import { theme } from '../../../state/theme.svelte.ts';
  import Glyph from './Glyph.svelte';
  import { sharedRecording } from './shared-recordings.ts';

  interface Props {
    place: Place;
    settings: GraphSettings;
    /** A last line of the caption. */
    note?: string;
    /** What the person is called. */
    role?: string;
    colour?: string;
    /** Without it, the card is only a picture. */
    onclick?: () => void;
  }

  let { place, settings, note, role = 'Person', colour, onclick }: Props = $props();
  /** Seconds after the moment at which the arrow's points lie. */
  const AHEAD = [0, 0.4, 0.8, 1.2, 1.6, 2];
  const recording = sharedRecording(() => place.recording);
  const name = $derived(project.item(place.recording)?.name ?? 'a deleted recording');
  const title = $derived(
    `${role} ${place.person} at ${clockText(place.time)} of ${name}${place.mirrored ? ', mirrored' : ''}`,
  );

  /** The floor is turned so that the person heads upward, which makes like moments look alike. */
  const paint: Painter = (pen, middle) => {
    if (!recording.value) return;
    const { tracks, obstacles } = recording.value;
    const own = tracks.findIndex(({ id }) => id === place.person);
    const look = lookAt(recording.value, own, place.time, settings);
    if (!look) return;
    const { colours } = theme;
    const centred = { ...middle, offsetX: 0, offsetY: 0 };
    const view = { ...middle, offsetX: -screenX(centred, look.origin.x), offsetY: -screenY(centred, look.origin.y) };
    pen.translate(middle.offsetX, middle.offsetY);
    pen.scale(place.mirrored ? -1 : 1, 1);
    pen.rotate(look.heading - Math.PI / 2);
    paintObstacles(pen, view, obstacles, colours.obstacle, place.time);
    representationOf(settings).paint(pen, view, look, settings, colours.ghost);
    paintCrowd(pen, view, tracks.toSpliced(own, 1), place.time, { colour: colours.person, trail: 0.8 });
    const ahead = AHEAD.flatMap((later) => positionAt(tracks[own], place.time + later) ?? []);
    paintArrow(pen, view, ahead, colour ?? colours.highlight, 1.5);
    paintCrowd(pen, view, [tracks[own]], place.time, { colour: colour ?? colours.highlight, trail: 0 });
  };
</script>

{#snippet content()}
  <Glyph label={title} reach={settings.sightRadius} {paint} />
  <span class="clip">{role} {place.person}{place.mirrored ? ' ⇄' : ''}</span>
  <span class="clip quiet">{clockText(place.time)} {name}</span>
  {#if note}<span class="clip quiet">{note}</span>{/if}
{/snippet}

{#if onclick}
  <button type="button" class="card" title="Go to {title}" aria-label="Go to {title}" {onclick}>
    {@render content()}
  </button>
{:else}
  <div class="card" {title}>{@render content()}</div>
{/if}

<style>
  .card {
    display: flex;
    flex-direction: column;
    align-items: stretch;
    justify-content: flex-start;
    gap: 0;
    width: 100%;
    min-width: 0;
    padding: 2px;
    border: 0;
    background: none;
    font-size: 11px;
    line-height: 1.35;
    text-align: left;
  }
</style>
