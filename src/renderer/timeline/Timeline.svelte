<script lang="ts">
  import { type Snippet, untrack } from 'svelte';
  import { writeText } from '../../core/drawing/pen.ts';
  import { clockText } from '../../core/facts.ts';
  import type { Point } from '../../core/geometry/point.ts';
  import { clamp, countUpTo } from '../../core/statistics.ts';
  import type { TimeSpan } from '../../core/trajectories/recording.ts';
  import { screenPoint } from '../stage/gestures.svelte.ts';
  import { sharpPen } from '../stage/sharp-canvas.ts';
  import { clock } from '../state/clock.svelte.ts';
  import { selection } from '../state/selection.svelte.ts';
  import { theme } from '../state/theme.svelte.ts';
  import { type Lane, LANE_HEIGHT, type LaneGrip } from './lanes.ts';
  import { paintRuler, RULER_HEIGHT } from './ruler.ts';
  import Transport from './Transport.svelte';

  interface Props {
    lanes: Lane[];
    /** Shift and a click add a person to the selection. */
    selectsSeveral?: boolean;
    /** These stand at the right of the transport: a legend for the lanes, usually. */
    children?: Snippet;
  }

  let { lanes, selectsSeveral, children }: Props = $props();

  /** Screen pixels. */
  const [GUTTER, MARGIN, CLICK_SLACK] = [52, 14, 3];
  /** Seconds across the timeline at the closest zoom. */
  const CLOSEST = 0.5;
  let width = $state(0);
  let height = $state(0);
  /** Pixels of lanes above the top. */
  let scroll = $state(0);
  /** Undefined shows the whole span. */
  let zoomed = $state.raw<TimeSpan>();
  let isScrubbing = false;
  let held: { grip: LaneGrip; x: number; hasMoved: boolean } | undefined;
  let cursor = $state<string>();

  const whole = $derived({ start: clock.span.start, end: Math.max(clock.span.end, clock.span.start + CLOSEST) });
  const shown = $derived(zoomed && zoomed.start >= whole.start && zoomed.end <= whole.end ? zoomed : whole);
  const pixelsPerSecond = $derived(Math.max(1, width - GUTTER - MARGIN) / (shown.end - shown.start));
  const xOf = (time: number): number => GUTTER + (time - shown.start) * pixelsPerSecond;
  const timeAt = (x: number): number => shown.start + (x - GUTTER) / pixelsPerSecond;
  const room = $derived(height - RULER_HEIGHT);
  /** Pixels from the top of the first lane to that of each, and last to the end of them all. */
  const tops = $derived.by(() => {
    let sum = 0;
    return [0, ...lanes.map((lane) => (sum += lane.height ?? LANE_HEIGHT))];
  });
  const top = $derived(clamp(scroll, 0, Math.max(0, tops[lanes.length] - room)));

  /** Seconds. */
  export function show(start: number, length: number): void {
    const kept = clamp(length, CLOSEST, whole.end - whole.start);
    const from = clamp(start, whole.start, whole.end - kept);
    zoomed = { start: from, end: Math.min(whole.end, from + kept) };
  }

  const selectedLane = $derived.by(() => {
    const { person } = selection;
    return person === undefined ? -1 : lanes.findIndex(({ id }) => id === person);
  });
  /** The selected person's lane, or else that of whoever entered last, so that the lanes follow the clock. */
  const followed = $derived.by(() => {
    if (selectedLane >= 0) return selectedLane;
    const { time } = clock;
    return lanes.findLastIndex(({ start }) => start <= time);
  });
  $effect(() => {
    const index = Math.max(0, followed);
    if (room > 0 && !isScrubbing && !held)
      untrack(() => (scroll = clamp(top, (tops[index + 1] ?? 0) + LANE_HEIGHT - room, tops[index])));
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
    for (let index = countUpTo(tops, top) - 1; index < lanes.length && tops[index] < top + room; index++) {
      const lane = lanes[index];
      const [y, tall] = [RULER_HEIGHT + tops[index] - top, tops[index + 1] - tops[index]];
      const isSelected = selection.people.includes(lane.id);
      pen.fillStyle = colours['accent-wash'];
      if (isSelected) pen.fillRect(0, y, width, tall);
      lane.paint({ pen, xOf, top: y, height: tall });
      pen.fillStyle = isSelected ? colours['accent-wash'] : colours.stage;
      pen.fillRect(0, y, GUTTER - 5, tall);
      // Long ids mostly differ at their end.
      const label = lane.id.length > 6 ? `${lane.id[0]}…${lane.id.slice(-4)}` : lane.id;
      writeText(pen, label, { x: GUTTER - 9, y: y + 10.5 }, isSelected ? colours.accent : colours.quiet, 'right');
    }
    const share = room / tops[lanes.length];
    pen.fillStyle = colours.border;
    if (share < 1)
      pen.fillRect(width - 6, RULER_HEIGHT + Math.min(top * share, room - 12), 4, Math.max(12, room * share));
  }

  function under({ x, y }: Point): { lane?: Lane; grip?: LaneGrip } {
    const index = y > RULER_HEIGHT ? countUpTo(tops, y - RULER_HEIGHT + top) - 1 : -1;
    const lane: Lane | undefined = lanes[index];
    return {
      lane,
      grip: x < GUTTER - 5 ? undefined : lane?.gripAt?.({ x, y: y - RULER_HEIGHT + top - tops[index] }, xOf),
    };
  }

  function onpointerdown(event: PointerEvent & { currentTarget: HTMLElement }): void {
    if (event.button !== 0) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    const { x, y } = screenPoint(event);
    const { lane, grip } = under({ x, y });
    if (lane && selectsSeveral && event.shiftKey) return selection.toggle(lane.id);
    held = grip && { grip, x, hasMoved: false };
    if (grip) return grip.press();
    const isOnLane = lane && x >= xOf(lane.start) - 4 && x <= xOf(lane.end) + 4;
    if (lane && (x < GUTTER - 5 || isOnLane)) selection.person = lane.id;
    isScrubbing = x >= GUTTER - 5;
    if (isScrubbing) clock.seek(timeAt(x));
    else if (lane && (clock.time < lane.start || clock.time > lane.end)) clock.seek(lane.start);
  }

  function onpointermove(event: PointerEvent): void {
    const at = screenPoint(event);
    if (isScrubbing) clock.seek(clamp(timeAt(at.x), shown.start, shown.end));
    else if (!held) cursor = under(at).grip?.cursor;
    else if ((held.hasMoved ||= Math.abs(at.x - held.x) > CLICK_SLACK))
      held.grip.drag?.move((at.x - held.x) / pixelsPerSecond);
  }

  function release(how: 'end' | 'cancel'): void {
    if (held?.hasMoved) held.grip.drag?.[how]();
    else if (held && how === 'end') clock.seek(timeAt(held.x));
    [held, isScrubbing] = [undefined, false];
  }

  /** Before any command: Escape must roll a drag back, and do nothing else. */
  function cancelOnEscape(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || !held) return;
    release('cancel');
    event.preventDefault();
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

<svelte:window onkeydowncapture={cancelOnEscape} />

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
  style:cursor
  onpointerup={() => release('end')}
  onlostpointercapture={() => release('cancel')}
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
