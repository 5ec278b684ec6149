<script lang="ts">
  import { paintCrowd, paintPaths } from '../../../../core/drawing/crowd.ts';
  import { fitView } from '../../../../core/drawing/pen.ts';
  import { paintGrid, paintObstacles, paintScaleBar } from '../../../../core/drawing/plan.ts';
  import { colourOf, PLACE_COLOURS } from '../../../../core/drawing/scenario-plan.ts';
  import { fillShapes, strokeShapes } from '../../../../core/drawing/scenario-shapes.ts';
  import { counted } from '../../../../core/facts.ts';
  import type { Region, Scenario } from '../../../../core/scenario/format.ts';
  import { boundsOf, type Recording } from '../../../../core/trajectories/recording.ts';
  import Legend from '../../../controls/Legend.svelte';
  import { sharpPen } from '../../../stage/sharp-canvas.ts';
  import { theme } from '../../../state/theme.svelte.ts';

  /** The recording's people are shown where they are at `time`. */
  let { recording, scenario, time }: { recording?: Recording; scenario?: Scenario; time: number } = $props();
  let [width, height] = $state([0, 0]);

  const view = $derived(fitView(boundsOf(recording?.tracks ?? []), { width, height, yUp: true }, 26));
  const layers = $derived.by(() => {
    if (!scenario) return [];
    const layer = (regions: Region[], colour: string, word: string) => ({
      regions,
      colour,
      label: counted(regions.length, word),
    });
    return [
      layer([...scenario.sources, ...scenario.fills], colourOf(scenario, {}), 'entrance'),
      layer(scenario.waypoints, PLACE_COLOURS.waypoints, 'turn'),
      layer(scenario.waitingAreas, PLACE_COLOURS.waitingAreas, 'stop'),
      layer(scenario.exits, PLACE_COLOURS.exits, 'exit'),
    ];
  });

  function drawRegions(canvas: HTMLCanvasElement): void {
    if (!recording || !width) return;
    const pen = sharpPen(canvas, width, height);
    paintGrid(pen, view, theme.palette);
    paintPaths(pen, view, recording.tracks, theme.colours.ghost, 0.18);
    paintObstacles(pen, view, recording.obstacles, theme.colours.obstacle);
    for (const { regions, colour } of layers) {
      const areas = regions.map(({ area }) => area);
      fillShapes(pen, view, areas, colour, 0.14);
      strokeShapes(pen, view, areas, colour, 1.25);
    }
    paintScaleBar(pen, view, theme.palette);
  }

  function drawPeople(canvas: HTMLCanvasElement): void {
    if (!width) return;
    paintCrowd(sharpPen(canvas, width, height), view, recording?.tracks ?? [], time, {
      colour: theme.colours.text,
      trail: 1.5,
    });
  }
</script>

<div role="img" aria-label="Preview of the regions" bind:clientWidth={width} bind:clientHeight={height}>
  <canvas {@attach drawRegions}></canvas>
  <canvas {@attach drawPeople}></canvas>
</div>
<Legend entries={[...layers, { label: 'Real people', colour: theme.colours.text }]} />

<style>
  div {
    position: relative;
    height: 370px;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--stage);
  }
  canvas {
    position: absolute;
    width: 100%;
    height: 100%;
  }
</style>
