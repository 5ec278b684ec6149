<script lang="ts">
  import { paintCrowd, paintPaths } from '../../../../core/drawing/crowd.ts';
  import { fitView, withOpacity } from '../../../../core/drawing/pen.ts';
  import { paintGrid, paintObstacles, paintScaleBar } from '../../../../core/drawing/plan.ts';
  import { colourOf, paintDots, PLACE_COLOURS } from '../../../../core/drawing/scenario-plan.ts';
  import { fillShapes, strokeShapes } from '../../../../core/drawing/scenario-shapes.ts';
  import { counted } from '../../../../core/facts.ts';
  import type { Scenario } from '../../../../core/scenario/format.ts';
  import { boundsOf, type Recording } from '../../../../core/trajectories/recording.ts';
  import Legend from '../../../controls/Legend.svelte';
  import { sharpPen } from '../../../stage/sharp-canvas.ts';
  import { theme } from '../../../state/theme.svelte.ts';

  /** A region with this many people is drawn at full strength. */
  const BUSY = 25;

  /** The recording's people are shown where they are at `time`. */
  let { recording, scenario, time }: { recording?: Recording; scenario?: Scenario; time: number } = $props();
  let [width, height] = $state([0, 0]);

  const view = $derived(fitView(boundsOf(recording?.tracks ?? []), { width, height, yUp: true }, 26));
  // Turns lie all over the scene, and would hide the rest.
  const shown = $state<Record<string, boolean>>({ entrance: true, turn: false, stop: true, exit: true });
  const layers = $derived(
    scenario
      ? [
          { word: 'entrance', regions: [...scenario.sources, ...scenario.fills], colour: colourOf(scenario, {}) },
          { word: 'turn', regions: scenario.waypoints, colour: PLACE_COLOURS.waypoints },
          { word: 'stop', regions: scenario.waitingAreas, colour: PLACE_COLOURS.waitingAreas },
          { word: 'exit', regions: scenario.exits, colour: PLACE_COLOURS.exits },
        ]
      : [],
  );

  function drawRegions(canvas: HTMLCanvasElement): void {
    if (!recording || !width) return;
    const pen = sharpPen(canvas, width, height);
    paintGrid(pen, view, theme.palette);
    paintPaths(pen, view, recording.tracks, theme.colours.ghost, 0.18);
    paintObstacles(pen, view, recording.obstacles, theme.colours.obstacle);
    for (const { regions, colour } of layers.filter(({ word }) => shown[word])) {
      for (const { area, density } of regions) {
        const points = density?.points ?? [];
        const strength = Math.min(1, 0.15 + points.length / BUSY);
        fillShapes(pen, view, [area], colour, 0.18 * strength);
        withOpacity(pen, strength, () => strokeShapes(pen, view, [area], colour, 1.5));
        paintDots(pen, view, points, colour, 1.6);
      }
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
<div class="row layers">
  {#each layers as { word, regions, colour } (word)}
    <label class="row">
      <input type="checkbox" style:accent-color={colour} bind:checked={shown[word]} />{counted(regions.length, word)}
    </label>
  {/each}
  <span class="grow"></span>
  <Legend entries={[{ label: 'Real people', colour: theme.colours.text }]} />
</div>

<style>
  .layers {
    gap: 14px;
  }
  [role='img'] {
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
