<script lang="ts">
  import Blend from '@lucide/svelte/icons/blend';
  import type { Snippet } from 'svelte';
  import { paintCrowd, paintPaths, paintSelected } from '../../../../core/drawing/crowd.ts';
  import { paintDestinations } from '../../../../core/drawing/destinations.ts';
  import { paintColourScales } from '../../../../core/drawing/heat.ts';
  import { paintCaption, paintObstacles } from '../../../../core/drawing/plan.ts';
  import { ramp } from '../../../../core/drawing/ramp.ts';
  import { bestOfEach, likenessTo, nearestOthers, stateAt } from '../../../../core/graph/explore/moments.ts';
  import { lookAt } from '../../../../core/perception/look.ts';
  import { representationOf } from '../../../../core/perception/states.ts';
  import { quantileOfSorted, sorted } from '../../../../core/statistics.ts';
  import { boundsOf } from '../../../../core/trajectories/recording.ts';
  import CommandButton from '../../../controls/CommandButton.svelte';
  import Legend from '../../../controls/Legend.svelte';
  import Pending from '../../../controls/Pending.svelte';
  import WorkspaceLayout from '../../../frame/WorkspaceLayout.svelte';
  import { display, trailSeconds } from '../../../stage/display.svelte.ts';
  import DisplayToggles from '../../../stage/DisplayToggles.svelte';
  import { pickPerson } from '../../../stage/pick-person.ts';
  import Stage from '../../../stage/Stage.svelte';
  import type { Painter, Tool } from '../../../stage/tool.ts';
  import { clock } from '../../../state/clock.svelte.ts';
  import { type Command, commands } from '../../../state/commands.svelte.ts';
  import { theme } from '../../../state/theme.svelte.ts';
  import { paintBar, trackLanes } from '../../../timeline/lanes.ts';
  import Timeline from '../../../timeline/Timeline.svelte';
  import { exploring } from '../exploring.svelte.ts';
  import Overview from '../parts/Overview.svelte';
  import SourcesGone from '../parts/SourcesGone.svelte';
  import SourceTools from '../parts/SourceTools.svelte';
  import type { Scene } from '../scene.svelte.ts';
  import { likenessPainter, shadesOf } from './likeness-map.ts';
  import MomentInspector from './MomentInspector.svelte';

  let { scene, switcher }: { scene: Scene; switcher: Snippet } = $props();
  const { source, recording, tracks, person, settings, moments, row, place } = $derived(scene);
  const MATCHES = 6;

  const likenesses = $derived.by(() => {
    if (!moments || row === undefined) return [];
    const state = stateAt(moments, row, settings);
    return (scene.allMoments.value ?? []).map((one) => ({
      ...one,
      ...likenessTo(state, one.moments, scene.comparing),
    }));
  });
  const matches = $derived.by(() => {
    const best = likenesses.flatMap((one) => bestOfEach(one.id, one.moments, one));
    return place ? nearestOthers(best, place, MATCHES) : [];
  });
  const map = $derived.by(() => {
    const here = exploring.showsLikeness && likenesses.find(({ id }) => id === source?.id);
    if (!here) return undefined;
    // Three quarters of all moments are darkest, and the brightest is the best that anyone else has.
    const [usual, best] = [quantileOfSorted(sorted(here.distances), 0.25), matches.at(0)?.distance ?? 0];
    const scale = ramp('Distance from the selected moment', Math.max(usual, best + 0.02), best);
    const shades = shadesOf(here.moments, here.distances, settings.step, scale);
    return { scale, shades, paint: likenessPainter(tracks, shades) };
  });
  const lanes = $derived.by(() => {
    const shades = map?.shades;
    if (!shades) return trackLanes(tracks, theme.colours.person);
    return trackLanes(tracks, (strip, track) =>
      shades[track].forEach((shade) => paintBar(strip, shade, shade.colour, 0.3 + 0.6 * shade.level)),
    );
  });

  const ground: Painter = (pen, view) => {
    if (map) map.paint(pen, view);
    else if (display.paths) paintPaths(pen, view, tracks, theme.colours.person, person >= 0 ? 0.09 : 0.2);
  };
  const moving: Painter = (pen, view) => {
    if (!recording) return;
    const { colours } = theme;
    paintObstacles(pen, view, recording.obstacles, colours.obstacle, clock.time);
    paintDestinations(pen, view, recording.destinations ?? [], colours.quiet);
    const look = person >= 0 && lookAt(recording, person, clock.time, settings);
    if (look) representationOf(settings).paint(pen, view, look, settings, colours.highlight);
    paintCrowd(pen, view, tracks, clock.time, { colour: colours.person, trail: map ? 0 : trailSeconds() });
    if (person >= 0) paintSelected(pen, view, tracks[person], clock.time, colours.highlight);
  };
  const overlay: Painter = (pen, view) => {
    if (map) paintColourScales(pen, view, theme.palette, [map.scale]);
    const wish = exploring.showsLikeness ? 'Click a person to colour every path by its likeness to that moment' : '';
    const caption = person >= 0 ? representationOf(settings).legend : wish;
    if (caption) paintCaption(pen, view, theme.palette, caption);
  };
  const tool: Tool = {
    hint: 'Click a person or a path to see what they see. Drag to pan, wheel to zoom, F to fit.',
    click: (pointer) => pickPerson(tracks, pointer, display.paths || Boolean(map)),
  };
  const toggleMap: Command = {
    group: 'Graph',
    title: 'Colour the paths by their likeness to the selected moment',
    keys: ['m'],
    run: () => (exploring.showsLikeness = !exploring.showsLikeness),
  };
  commands.use(() => [toggleMap]);
</script>

{#snippet tools()}
  {@render switcher()}
  <SourceTools {scene} />
  <CommandButton command={toggleMap} icon={Blend} text="Likeness" pressed={exploring.showsLikeness} />
  <DisplayToggles offered={['paths', 'trails']} />
{/snippet}

{#snippet timeline()}
  <Timeline {lanes}>
    <Legend
      entries={[
        { label: source?.name ?? '', colour: theme.colours.person },
        { label: 'Selected, and their view', colour: theme.colours.highlight, hollow: true },
        ...(recording?.destinations?.length
          ? [{ label: 'Destination', colour: theme.colours.quiet, hollow: true }]
          : []),
      ]}
    />
  </Timeline>
{/snippet}

<WorkspaceLayout {tools} timeline={source && timeline}>
  {#if source && recording}
    <Stage scene={source.id} bounds={boundsOf(tracks)} {ground} {moving} {overlay} {tool} />
  {:else if source}
    <Pending of={scene.loading} />
  {:else}
    <SourcesGone />
  {/if}

  {#snippet inspector()}
    {#if person >= 0}<MomentInspector {scene} {matches} />{/if}
    <Overview {scene} />
  {/snippet}
</WorkspaceLayout>
