<script lang="ts">
  import { sharpPen } from '../../../stage/sharp-canvas.ts';
  import type { Painter } from '../../../stage/tool.ts';

  /** A small square picture. Its view has the origin in the middle, and `reach` metres from there to each side. */
  let { label, reach, paint }: { label: string; reach: number; paint: Painter } = $props();
  let size = $state(0);

  function draw(canvas: HTMLCanvasElement): void {
    if (!size) return;
    const middle = size / 2;
    const view = {
      width: size,
      height: size,
      scale: (middle - 2) / reach,
      offsetX: middle,
      offsetY: middle,
      yUp: true,
    };
    paint(sharpPen(canvas, size, size), view);
  }
</script>

<span role="img" aria-label={label} bind:clientWidth={size}><canvas {@attach draw}></canvas></span>

<style>
  span {
    position: relative;
    display: block;
    width: 100%;
    aspect-ratio: 1;
    border-radius: var(--radius);
    outline: 1px solid var(--border);
    outline-offset: -1px;
    background: var(--stage);
  }
  canvas {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
  }
</style>
