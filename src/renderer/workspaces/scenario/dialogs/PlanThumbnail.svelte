<script lang="ts">
  import { fitView } from '../../../../core/drawing/pen.ts';
  import { paintGrid, paintScaleBar } from '../../../../core/drawing/plan.ts';
  import { paintLamps, paintRoads } from '../../../../core/drawing/roads.ts';
  import {
    paintAgents,
    paintFloor,
    paintPlanObstacles,
    paintUnnamedPlaces,
  } from '../../../../core/drawing/scenario-plan.ts';
  import { hasAnyone } from '../../../../core/scenario/bodies.ts';
  import { boundsOfScenario, floorOf } from '../../../../core/scenario/editing/figures.ts';
  import type { Scenario } from '../../../../core/scenario/format.ts';
  import { surfaceOf } from '../../../../core/traffic/road-surface.ts';
  import Legend from '../../../controls/Legend.svelte';
  import { sharpPen } from '../../../stage/sharp-canvas.ts';
  import { theme } from '../../../state/theme.svelte.ts';
  import { placeLegend } from '../place-legend.ts';

  let { scenario }: { scenario: Scenario | undefined } = $props();
  const HEIGHT = 250;
  /** Screen pixels. It keeps the plan clear of the scale bar. */
  const MARGIN = 36;
  let width = $state(0);
  const legend = $derived.by(() => {
    if (!scenario) return [];
    const present = hasAnyone(scenario) ? scenario.populations : [];
    return [...present.map(({ name, colour }) => ({ label: name, colour })), ...placeLegend(scenario)];
  });

  function draw(canvas: HTMLCanvasElement): void {
    const pen = sharpPen(canvas, width, HEIGHT);
    if (!scenario || !width) return;
    const view = fitView(boundsOfScenario(scenario), { width, height: HEIGHT, yUp: true }, MARGIN);
    paintGrid(pen, view, theme.palette);
    paintFloor(pen, view, floorOf(scenario.floor), theme.colours.obstacle);
    paintRoads(pen, view, surfaceOf(scenario));
    paintLamps(pen, view, surfaceOf(scenario), 0);
    paintPlanObstacles(pen, view, scenario.obstacles, theme.colours.obstacle);
    paintUnnamedPlaces(pen, view, scenario, theme.colours);
    paintAgents(pen, view, scenario);
    paintScaleBar(pen, view, theme.palette);
  }
</script>

<div role="img" aria-label="Preview of the plan" bind:clientWidth={width}>
  <canvas style:height="{HEIGHT}px" {@attach draw}></canvas>
</div>
{#if legend.length}<Legend entries={legend} />{/if}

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
