<script lang="ts">
  import { type Snippet, untrack } from 'svelte';
  import { writeText } from '../../core/drawing/pen.ts';
  import { clockText } from '../../core/facts.ts';
  import { clamp } from '../../core/statistics.ts';
  import type { TimeSpan } from '../../core/trajectories/recording.ts';
  import { screenPoint } from '../stage/gestures.svelte.ts';
  import { sharpPen } from '../stage/sharp-canvas.ts';
  import { clock } from '../state/clock.svelte.ts';
  import { selection } from '../state/selection.svelte.ts';
  import { theme } from '../state/theme.svelte.ts';
  import type { Lane } from './lanes.ts';
  import { paintRuler, RULER_HEIGHT } from './ruler.ts';
  import Transport from './Transport.svelte';

  /** `children` stand at the right of the transport: a legend for the lanes, usually. */
  let { lanes, children }: { lanes: Lane[]; children?: Snippet } = $props();

  /** Screen pixels. */
  const [GUTTER, MARGIN, LANE_HEIGHT] = [52, 14, 13];
  /** Seconds across the timeline at the closest zoom. */
  const CLOSEST = 0.5;
  let width = $state(0);
  let height = $state(0);
  /** Pixels of lanes above the top. */
  let scroll = $state(0);
  /** Undefined shows the whole span. */
  let zoomed = $state.raw<TimeSpan>();
  let isScrubbing = false;

  const whole = $derived({ start: clock.span.start, end: Math.max(clock.span.end, clock.span.start + CLOSEST) });
  const shown = $derived(zoomed && zoomed.start >= whole.start && zoomed.end <= whole.end ? zoomed : whole);
  const pixelsPerSecond = $derived(Math.max(1, width - GUTTER - MARGIN) / (shown.end - shown.start));
  const xOf = (time: number): number => GUTTER + (time - shown.start) * pixelsPerSecond;
  const timeAt = (x: number): number => shown.start + (x - GUTTER) / pixelsPerSecond;
  const room = $derived(height - RULER_HEIGHT);
  const top = $derived(clamp(scroll, 0, Math.max(0, lanes.length * LANE_HEIGHT - room)));

  function show(start: number, length: number): void {
    const kept = clamp(length, CLOSEST, whole.end - whole.start);
    const from = clamp(start, whole.start, whole.end - kept);
    zoomed = { start: from, end: Math.min(whole.end, from + kept) };
  }

  /** The selected person's lane, or else that of whoever entered last, so that the lanes follow the clock. */
  const followed = $derived.by(() => {
    const selected = lanes.findIndex(({ id }) => id === selection.person);
    return selected >= 0 ? selected : lanes.findLastIndex(({ start }) => start <= clock.time);
  });
  $effect(() => {
    const laneTop = Math.max(0, followed) * LANE_HEIGHT;
    if (room > 0 && !isScrubbing)
      scroll = clamp(
        untrack(() => top),
        laneTop + 2 * LANE_HEIGHT - room,
        laneTop,
      );
  });
  $effect(() => {
    const { time } = clock;
    untrack(() => {
      if (time < shown.start || time > shown.end) show(time - (shown.end - shown.start) / 4, shown.end - shown.start);
    });
  });

  function draw(canvas: HTMLCanvasElement): void {
    if (!width) return;
    const pen = sharpPen(canvas, width, height);
    const { colours } = theme;
    paintRuler(pen, shown, xOf, height, colours);
    pen.beginPath();
    pen.rect(0, RULER_HEIGHT, width, room);
    pen.clip();
    for (let index = Math.floor(top / LANE_HEIGHT); index < lanes.length && index * LANE_HEIGHT < top + room; index++) {
      const lane = lanes[index];
      const y = RULER_HEIGHT + index * LANE_HEIGHT - top;
      const isSelected = lane.id === selection.person;
      pen.fillStyle = colours['accent-wash'];
      if (isSelected) pen.fillRect(0, y, width, LANE_HEIGHT);
      lane.paint({ pen, xOf, top: y, height: LANE_HEIGHT });
      pen.fillStyle = isSelected ? colours['accent-wash'] : colours.stage;
      pen.fillRect(0, y, GUTTER - 5, LANE_HEIGHT);
      // Long ids mostly differ at their end.
      const label = lane.id.length > 6 ? `${lane.id[0]}…${lane.id.slice(-4)}` : lane.id;
      writeText(pen, label, { x: GUTTER - 9, y: y + 10.5 }, isSelected ? colours.accent : colours.quiet, 'right');
    }
    const share = room / (lanes.length * LANE_HEIGHT);
    pen.fillStyle = colours.border;
    if (share < 1)
      pen.fillRect(width - 6, RULER_HEIGHT + Math.min(top * share, room - 12), 4, Math.max(12, room * share));
  }

  function onpointerdown(event: PointerEvent & { currentTarget: HTMLElement }): void {
    if (event.button !== 0) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    const { x, y } = screenPoint(event);
    const lane = y > RULER_HEIGHT ? lanes[Math.floor((y - RULER_HEIGHT + top) / LANE_HEIGHT)] : undefined;
    const isOnLane = lane && x >= xOf(lane.start) - 4 && x <= xOf(lane.end) + 4;
    if (lane && (x < GUTTER - 5 || isOnLane)) selection.person = lane.id;
    isScrubbing = x >= GUTTER - 5;
    if (isScrubbing) clock.seek(timeAt(x));
    else if (lane && (clock.time < lane.start || clock.time > lane.end)) clock.seek(lane.start);
  }

  function onpointermove(event: PointerEvent): void {
    if (isScrubbing) clock.seek(clamp(timeAt(screenPoint(event).x), shown.start, shown.end));
  }

  function onwheel(event: WheelEvent): void {
    event.preventDefault();
    const { x, y } = screenPoint(event);
    const length = shown.end - shown.start;
    if (event.shiftKey || Math.abs(event.deltaX) > Math.abs(event.deltaY))
      show(shown.start + (event.deltaX || event.deltaY) / pixelsPerSecond, length);
    else if (event.ctrlKey || event.metaKey || y < RULER_HEIGHT) {
      const factor = Math.max(Math.exp(event.deltaY / 400), CLOSEST / length);
      show(timeAt(x) - (timeAt(x) - shown.start) * factor, length * factor);
    } else scroll = top + event.deltaY / 2;
  }
</script>

<div class="row bar">
  <Transport />
  {#if shown.end - shown.start < whole.end - whole.start}<button class="flat" onclick={() => (zoomed = undefined)}>
      Show all
    </button>{/if}
  <span class="grow"></span>
  {@render children?.()}
</div>
<div
  class="lanes"
  role="slider"
  tabindex="0"
  aria-label="Timeline"
  aria-valuemin={clock.span.start}
  aria-valuemax={clock.span.end}
  aria-valuenow={clock.time}
  aria-valuetext={clockText(clock.time)}
  bind:clientWidth={width}
  bind:clientHeight={height}
  {onpointerdown}
  {onpointermove}
  onlostpointercapture={() => (isScrubbing = false)}
  {onwheel}
>
  <canvas {@attach draw}></canvas>
  <div class="playhead" style:translate="{xOf(clock.time)}px"></div>
</div>

<style>
  .bar {
    padding: 3px 12px 3px 8px;
    white-space: nowrap;
  }
  .lanes {
    position: relative;
    flex: 1;
    overflow: hidden;
    border-top: 1px solid var(--border);
    background: var(--stage);
    cursor: col-resize;
    touch-action: none;
  }
  canvas {
    position: absolute;
    width: 100%;
    height: 100%;
  }
  .playhead {
    position: absolute;
    left: -1px;
    width: 2px;
    height: 100%;
    background: var(--text);
  }
</style>
