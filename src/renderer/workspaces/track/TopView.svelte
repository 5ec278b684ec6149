<script lang="ts">
  import { groundBounds } from '../../../core/calibration/visible-ground.ts';
  import { OBSTACLE_COLOUR } from '../../../core/drawing/ground-overlay.ts';
  import { fillPath, screenX, screenY, toScreen, traceDisc, withOpacity } from '../../../core/drawing/pen.ts';
  import { paintTag, personColour } from '../../../core/drawing/people-overlay.ts';
  import { paintGrid, paintObstacles } from '../../../core/drawing/plan.ts';
  import { groundObstacles } from '../../../core/tracking/ground-obstacles.ts';
  import Stage from '../../stage/Stage.svelte';
  import type { Painter } from '../../stage/tool.ts';
  import { theme } from '../../state/theme.svelte.ts';
  import { topViewOf } from '../../video/top-view.ts';
  import type { Tracking } from './tracking.svelte.ts';

  let { tracking }: { tracking: Tracking } = $props();
  const solved = $derived(tracking.video.solved);

  /** Milliseconds. Rectifying is too slow for every frame, so it waits until the picture has come to rest. */
  const REST = 120;
  let top = $state.raw<ReturnType<typeof topViewOf>>();
  $effect(() => {
    const [{ shown }, current] = [tracking.frames, solved];
    if (!shown || !current) return;
    const timer = setTimeout(() => (top = topViewOf(shown.bitmap, current)), REST);
    return () => clearTimeout(timer);
  });

  const ground: Painter = (pen, view) => {
    if (!solved) return;
    if (top) {
      const { minX, minY, maxX, maxY } = top.bounds;
      pen.drawImage(
        top.picture,
        screenX(view, minX),
        screenY(view, maxY),
        (maxX - minX) * view.scale,
        (maxY - minY) * view.scale,
      );
      withOpacity(pen, 0.3, () => paintGrid(pen, view, theme.palette));
    }
    paintObstacles(
      pen,
      view,
      tracking.video.obstacles.flatMap((obstacle) => groundObstacles(obstacle, solved)),
      OBSTACLE_COLOUR,
    );
  };
  const moving: Painter = (pen, view) => {
    for (const person of tracking.video.people) {
      const place = tracking.placeOf(person, tracking.shownFrame);
      const position = place && solved?.toGround(place);
      if (!position) continue;
      const at = toScreen(view, position);
      fillPath(pen, personColour(person.id), () => traceDisc(pen, at, 4));
      paintTag(pen, person.id, { x: at.x + 6, y: at.y - 3 }, personColour(person.id));
    }
  };
</script>

<div>
  {#if solved}
    <Stage secondary scene={tracking.video.id} bounds={groundBounds(solved)} {ground} {moving} tool={{ hint: '' }} />
  {:else}
    <p class="quiet">
      Once the calibration is complete, the floor appears here as seen from above. Its right angles should then look
      right.
    </p>
  {/if}
  <span class="caption">Top view</span>
</div>

<style>
  div {
    position: relative;
    flex: 0 0 38%;
    min-width: 0;
    border-left: 1px solid var(--border);
  }
  p {
    padding: 40px 12px;
  }
  span {
    position: absolute;
    top: 6px;
    left: 8px;
    padding: 0 4px;
    background: var(--stage);
  }
</style>
