<script lang="ts">
  import { fitView } from '../../../../core/drawing/pen.ts';
  import { paintGrid, paintScaleBar } from '../../../../core/drawing/plan.ts';
  import { paintAgents, paintFloor, paintPlaces, paintPlanObstacles } from '../../../../core/drawing/scenario-plan.ts';
  import { boundsOfScenario, floorOf } from '../../../../core/scenario/editing/figures.ts';
  import type { Scenario } from '../../../../core/scenario/format.ts';
  import { sharpPen } from '../../../stage/sharp-canvas.ts';
  import { theme } from '../../../state/theme.svelte.ts';

  let { scenario }: { scenario: Scenario | undefined } = $props();
  const HEIGHT = 250;
  let width = $state(0);

  function draw(canvas: HTMLCanvasElement): void {
    const pen = sharpPen(canvas, width, HEIGHT);
    if (!scenario || !width) return;
    const view = fitView(boundsOfScenario(scenario), { width, height: HEIGHT, yUp: true }, 24);
    paintGrid(pen, view, theme.palette);
    paintFloor(pen, view, floorOf(scenario.floor), theme.colours.obstacle);
    paintPlanObstacles(pen, view, scenario.obstacles, theme.colours.obstacle);
    paintPlaces(pen, view, scenario, theme.colours);
    paintAgents(pen, view, scenario);
    paintScaleBar(pen, view, theme.palette);
  }
</script>

<div role="img" aria-label="Preview of the plan" bind:clientWidth={width}>
  <canvas style:height="{HEIGHT}px" {@attach draw}></canvas>
</div>

<style>
  div {
    overflow: hidden;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--stage);
  }
  canvas {
    display: block;
    width: 100%;
  }
</style>
