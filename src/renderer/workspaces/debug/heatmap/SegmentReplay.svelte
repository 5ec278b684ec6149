<script lang="ts">
  import { paintCrowd } from '../../../../core/drawing/crowd.ts';
  import { traceTrack } from '../../../../core/drawing/paths.ts';
  import { fitView, strokePath } from '../../../../core/drawing/pen.ts';
  import { paintGrid, paintObstacles } from '../../../../core/drawing/plan.ts';
  import type { Bounds } from '../../../../core/geometry/point.ts';
  import type { Recording, TimeSpan } from '../../../../core/trajectories/recording.ts';
  import { sharpPen } from '../../../stage/sharp-canvas.ts';
  import { theme } from '../../../state/theme.svelte.ts';

  interface Props {
    label: string;
    detail: string;
    recording: Recording;
    segment: TimeSpan & { track: number };
    bounds: Bounds;
    /** Seconds since the start of the segment. */
    elapsed: number;
    colour: string;
  }

  let { label, detail, recording, segment, bounds, elapsed, colour }: Props = $props();
  let size = $state(0);

  function draw(canvas: HTMLCanvasElement): void {
    if (!size) return;
    const [pen, view] = [sharpPen(canvas, size, size), fitView(bounds, { width: size, height: size, yUp: true }, 6)];
    const [time, track] = [Math.min(segment.start + elapsed, segment.end), recording.tracks[segment.track]];
    paintGrid(pen, view, theme.palette);
    paintObstacles(pen, view, recording.obstacles, theme.colours.obstacle, time);
    paintCrowd(pen, view, recording.tracks, time, { colour: theme.colours.ghost, trail: 1, ghost: true });
    strokePath(pen, colour, 2, () => traceTrack(pen, view, track, segment));
    paintCrowd(pen, view, [track], time, { colour, trail: 0 });
  }
</script>

<figure>
  <div role="img" aria-label="{label}, {detail}" bind:clientWidth={size}><canvas {@attach draw}></canvas></div>
  <figcaption title={label}>
    <p class="clip">{label}</p>
    <p class="clip quiet" title={detail}>{detail}</p>
  </figcaption>
</figure>

<style>
  figure {
    flex: 1;
    min-width: 0;
  }
  div {
    position: relative;
    aspect-ratio: 1;
    border-radius: var(--radius);
    outline: 1px solid var(--border);
    background: var(--stage);
  }
  canvas {
    position: absolute;
    width: 100%;
    height: 100%;
  }
  figcaption {
    margin-top: 3px;
    font-size: 11px;
    line-height: 1.3;
  }
</style>
