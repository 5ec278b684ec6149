<script lang="ts">
  import type { Tag } from '../../../core/behaviour/tag.ts';
  import { BODY_RADIUS, paintCrowd, paintPaths } from '../../../core/drawing/crowd.ts';
  import type { View } from '../../../core/drawing/pen.ts';
  import { INK, paintBox } from '../../../core/drawing/people-overlay.ts';
  import { paintObstacles } from '../../../core/drawing/plan.ts';
  import { paintGroups, paintTaggedPeople } from '../../../core/drawing/tagged-people.ts';
  import { placeAt } from '../../../core/tracking/interpolation.ts';
  import { boundsOf, positionAt, SAME_TIME } from '../../../core/trajectories/recording.ts';
  import { display, trailSeconds } from '../../stage/display.svelte.ts';
  import Stage from '../../stage/Stage.svelte';
  import type { Painter } from '../../stage/tool.ts';
  import { clock } from '../../state/clock.svelte.ts';
  import { theme } from '../../state/theme.svelte.ts';
  import { type openVideo, paintFrame } from '../../video/open-video.svelte.ts';
  import { type Figure, SelectTool } from './select-tool.svelte.ts';
  import type { Tagging } from './tagging.svelte.ts';

  /** With `film`, the people are shown over their video, and otherwise on the plan. */
  let { tagging, film }: { tagging: Tagging; film?: ReturnType<typeof openVideo> } = $props();

  /** Screen pixels. */
  const [SMALLEST_RADIUS, VIDEO_RADIUS] = [4, 6];
  const tracks = $derived(tagging.recording?.tracks ?? []);
  // A picture can lag behind the clock, and what is drawn over it must belong to it.
  const frame = $derived(film?.frames.shown?.frame ?? clock.frame);
  const time = $derived(film ? film.video.times[frame] : clock.time);
  const figures: Figure[] = $derived(
    film
      ? film.video.people.flatMap((person) => {
          const at = person.proposed ? undefined : placeAt(person, frame, film.video.times);
          return at ? [{ id: person.id, at, box: at.box }] : [];
        })
      : tracks.flatMap((track) => {
          const at = positionAt(track, time);
          return at ? [{ id: track.id, at }] : [];
        }),
  );
  const tool = new SelectTool(
    () => figures,
    () => tagging.grouping.groups,
  );

  const holdsNow = ({ start, end }: Tag): boolean => start <= time + SAME_TIME && time <= end + SAME_TIME;
  function behavioursOf(id: string): string[] {
    const { draft, open } = tagging;
    const tags = (tagging.tagsByPerson.get(id) ?? []).map((tag) => (tag === draft?.was ? draft.now : tag));
    const all = [...tags.filter(holdsNow), ...open.filter(({ person }) => person === id)];
    return [...new Set(all.map(({ behaviour }) => behaviour))];
  }

  function paintPeople(pen: CanvasRenderingContext2D, view: View, radius: number): void {
    const { colours } = theme;
    const colourOf = (name: string): string => tagging.colourOf(name);
    const places = new Map(figures.map(({ id, at }) => [id, at]));
    const groups = tagging.grouping.groups.map((ids) => ids.flatMap((id) => places.get(id) ?? []));
    paintGroups(pen, view, groups, colours.person, 2 * radius + 12);
    const drawn = figures.map(({ id, at, box }) => {
      const names = behavioursOf(id);
      if (box) paintBox(pen, view, box, names.length > 0 ? colourOf(names[0]) : colours.ghost, 1.5);
      const suggested = (tagging.marksByPerson.get(id) ?? [])
        .filter(holdsNow)
        .map(({ behaviour }) => colourOf(behaviour));
      const label = tagging.selected.includes(id) ? `${id} ${names.join(', ')}`.trim() : undefined;
      return { at, tagged: names.map(colourOf), suggested, label };
    });
    const rim = film ? INK : colours.stage;
    paintTaggedPeople(pen, view, drawn, { radius, rim, untagged: colours.ghost, selected: colours.highlight });
  }

  const overVideo: Painter = (pen, view) => {
    paintFrame(pen, view, film?.frames.shown);
    paintPeople(pen, view, VIDEO_RADIUS);
  };
  const ground: Painter = (pen, view) => {
    if (display.paths) paintPaths(pen, view, tracks, theme.colours.ghost, 0.14);
  };
  const onPlan: Painter = (pen, view) => {
    const { colours } = theme;
    paintObstacles(pen, view, tagging.recording?.obstacles ?? [], colours.obstacle, time);
    paintPaths(
      pen,
      view,
      tracks.filter(({ id }) => tagging.selected.includes(id)),
      colours.highlight,
      0.8,
    );
    paintCrowd(pen, view, tracks, time, { colour: colours.ghost, trail: trailSeconds() });
    paintPeople(pen, view, Math.max(SMALLEST_RADIUS, BODY_RADIUS * view.scale));
  };
</script>

{#if film}
  <Stage
    isVideo
    scene="pixels {film.video.id}"
    bounds={{ minX: 0, minY: 0, maxX: film.video.size.width, maxY: film.video.size.height }}
    moving={overVideo}
    overlay={tool.paint}
    {tool}
    describe={({ x, y }) => `${x.toFixed(0)}, ${y.toFixed(0)} px`}
  />
{:else}
  <Stage scene={tagging.item.id} bounds={boundsOf(tracks)} {ground} moving={onPlan} overlay={tool.paint} {tool} />
{/if}
