<script lang="ts">
  import { paintPaths } from '../../core/drawing/crowd.ts';
  import { paintDestinations } from '../../core/drawing/destinations.ts';
  import { fitView } from '../../core/drawing/pen.ts';
  import { paintGrid, paintObstacles, paintScaleBar } from '../../core/drawing/plan.ts';
  import { boundsOf, type Recording } from '../../core/trajectories/recording.ts';
  import { theme } from '../state/theme.svelte.ts';
  import { sharpPen } from './sharp-canvas.ts';

  interface Props {
    recording?: Recording;
    /** False while the positions are not yet metres. */
    toScale: boolean;
    placeholder: string;
    /** Pixels. */
    height?: number;
  }

  let { recording, toScale, placeholder, height: outerHeight = 300 }: Props = $props();
  let width = $state(0);
  let height = $state(0);

  function draw(canvas: HTMLCanvasElement): void {
    if (!recording || !width) return;
    const pen = sharpPen(canvas, width, height);
    const view = fitView(boundsOf(recording.tracks), { width, height, yUp: true }, 20);
    if (toScale) paintGrid(pen, view, theme.palette);
    paintObstacles(pen, view, recording.obstacles, theme.colours.obstacle);
    paintDestinations(pen, view, recording.destinations ?? [], theme.colours.quiet);
    paintPaths(pen, view, recording.tracks, theme.colours.person, 0.55);
    if (toScale) paintScaleBar(pen, view, theme.palette);
  }
</script>

<div
  role="img"
  aria-label="Preview of the tracks"
  style:height="{outerHeight}px"
  bind:clientWidth={width}
  bind:clientHeight={height}
>
  {#if recording}<canvas {@attach draw}></canvas>{:else}<span class="quiet">{placeholder}</span>{/if}
</div>

<style>
  div {
    position: relative;
    display: grid;
    place-items: center;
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
