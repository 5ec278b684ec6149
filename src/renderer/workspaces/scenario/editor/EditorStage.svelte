<script lang="ts">
  import { paintCrowd, paintSelected } from '../../../../core/drawing/crowd.ts';
  import { paintLamps, paintRoads, paintRoadside } from '../../../../core/drawing/roads.ts';
  import {
    colourOf,
    paintAgents,
    paintFloor,
    paintPlaces,
    paintPlanObstacles,
    paintRoutes,
    paintStanding,
  } from '../../../../core/drawing/scenario-plan.ts';
  import { paintStuck, populationLooks, tracksByColour } from '../../../../core/drawing/scenario-run.ts';
  import { boundsAround } from '../../../../core/geometry/area.ts';
  import { isPresent } from '../../../../core/geometry/obstacle.ts';
  import { type Bounds, type Point } from '../../../../core/geometry/point.ts';
  import { backdropCorners } from '../../../../core/scenario/editing/backdrop.ts';
  import { boundsOfScenario, floorOf } from '../../../../core/scenario/editing/figures.ts';
  import { surfaceOf } from '../../../../core/traffic/road-surface.ts';
  import { boundsOf, type Track } from '../../../../core/trajectories/recording.ts';
  import Legend from '../../../controls/Legend.svelte';
  import { trailSeconds } from '../../../stage/display.svelte.ts';
  import Stage from '../../../stage/Stage.svelte';
  import type { Painter, Tool } from '../../../stage/tool.ts';
  import { clock } from '../../../state/clock.svelte.ts';
  import { selection } from '../../../state/selection.svelte.ts';
  import { theme } from '../../../state/theme.svelte.ts';
  import { paintBackdrop } from '../backdrop-picture.ts';
  import { placeLegend } from '../place-legend.ts';
  import type { EditorTool } from '../tools/editor-tool.ts';
  import type { Editor } from './editor.svelte.ts';
  import { paintGhosts, paintProblems, paintSelection, paintSnap } from './plan-painters.ts';
  import type { Preview } from './preview.svelte.ts';
  import type { Survey } from './survey.svelte.ts';

  /** Metres: room for a station forecourt. */
  const BLANK_SHEET = { minX: 0, minY: 0, maxX: 40, maxY: 24 };

  interface Props {
    editor: Editor;
    tool: EditorTool;
    scene: number;
    preview: Preview;
    survey: Survey;
    picture: ImageBitmap | undefined;
    /** Real people, as outlines. */
    ghosts: Track[];
  }

  let { editor, tool, scene, preview, survey, picture, ghosts }: Props = $props();
  let stage = $state<Stage>();

  const { scenario, shown } = $derived(editor);
  // Each of these changes only with its own list, so a drag does not join the floors again.
  const floors = $derived(shown.floor);
  const floor = $derived(floorOf(floors));
  const passing = $derived(scenario.obstacles.filter(({ from, until }) => from !== undefined || until !== undefined));
  const populations = $derived(populationLooks(scenario));
  const crowds = $derived(tracksByColour(populations, preview.tracks));
  const person = $derived(
    selection.person === undefined ? undefined : preview.tracks.find(({ id }) => id === selection.person),
  );
  const stuck = $derived(preview.outcome.value?.stuck ?? []);
  const ghostBounds = $derived(boundsOf(ghosts));
  const bounds = $derived.by((): Bounds => {
    const corners = [boundsOfScenario(scenario), ghostBounds]
      .filter(({ minX, maxX }) => minX <= maxX)
      .flatMap(({ minX, minY, maxX, maxY }) => [
        { x: minX, y: minY },
        { x: maxX, y: maxY },
      ]);
    if (scenario.backdrop && picture) corners.push(...backdropCorners(scenario.backdrop, picture));
    return corners.length ? boundsAround(corners) : BLANK_SHEET;
  });
  const legend = $derived([
    ...populations.map(({ name, colour }) => ({ label: name, colour })),
    ...(ghosts.length ? [{ label: 'Ghosts', colour: theme.colours.ghost, hollow: true }] : []),
    ...placeLegend(scenario),
    ...(stuck.length ? [{ label: 'Stuck', colour: theme.colours.danger, hollow: true }] : []),
  ]);

  export function fit(): void {
    stage?.viewport.fit();
  }

  export function centreOn(point: Point): void {
    stage?.viewport.centreOn(point);
  }

  const ground: Painter = (pen, view) => {
    const { colours } = theme;
    paintBackdrop(pen, view, shown.backdrop, picture);
    paintFloor(pen, view, floor, colours.obstacle);
    paintRoads(pen, view, surfaceOf(shown));
    // Selected walls are drawn with the selection; drawing thousands twice would cost a frame.
    const { selected } = editor;
    paintPlanObstacles(
      pen,
      view,
      shown.obstacles.filter(({ id, shape }) => shape !== 'wall' || !selected.has(id)),
      colours.obstacle,
    );

    for (const [id, places] of preview.span ? [] : survey.standing) {
      const fill = shown.fills.find((one) => one.id === id);
      if (fill) paintStanding(pen, view, places, colourOf(shown, fill));
    }
    paintPlaces(pen, view, shown, colours, selected);
    paintRoutes(pen, view, shown, selected, colours);
    paintAgents(pen, view, shown);
    paintRoadside(pen, view, shown, colours);
    paintSelection(pen, view, editor);
  };
  const moving: Painter = (pen, view) => {
    const present = passing.filter((obstacle) => isPresent(obstacle, clock.time));
    paintPlanObstacles(
      pen,
      view,
      present.map((obstacle) => ({ ...obstacle, from: undefined, until: undefined })),
      theme.colours.obstacle,
    );
    paintLamps(pen, view, surfaceOf(shown), clock.time);
    paintGhosts(pen, view, ghosts);
    for (const [colour, tracks] of crowds) paintCrowd(pen, view, tracks, clock.time, { colour, trail: trailSeconds() });
    if (person) paintSelected(pen, view, person, clock.time, theme.colours.highlight);
  };
  const overlay: Painter = (pen, view) => {
    paintStuck(pen, view, stuck, theme.colours.danger);
    paintProblems(pen, view, survey.problems ?? []);
    tool.paint?.(pen, view);
    if (editor.snapped && editor.pointer) paintSnap(pen, view, editor.snapped);
  };

  const stageTool: Tool = $derived({
    hint: tool.hint,
    cursor: tool.cursor,
    click: (pointer) => tool.click?.(pointer),
    doubleClick: (pointer) => tool.doubleClick?.(pointer),
    drag: (start) => tool.drag?.(start),
    hover(pointer) {
      editor.pointer = pointer;
      tool.hover?.(pointer);
    },
  });
  const handles = $derived((stage && tool.handles?.(stage.viewport.view)) ?? []);
</script>

<!-- The view must not follow the plan's bounds while someone draws in it. -->
<div class="sheet" onpointerdowncapture={() => stage?.viewport.hold()}>
  <Stage bind:this={stage} {scene} {bounds} {ground} {moving} {overlay} {handles} tool={stageTool} />
  <div class="legend"><Legend entries={legend} /></div>
</div>

<style>
  .sheet {
    position: relative;
    display: flex;
    flex: 1;
    min-width: 0;
  }
  .legend {
    position: absolute;
    right: 6px;
    bottom: 6px;
    max-width: calc(100% - 190px);
    padding: 2px 6px;
    border-radius: var(--radius);
    background: color-mix(in srgb, var(--stage) 88%, transparent);
    font-size: 11px;
    pointer-events: none;
  }
  .legend :global(ul) {
    flex-wrap: wrap;
    gap: 0 12px;
  }
</style>
