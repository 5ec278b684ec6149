<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { heatColour } from '../../../../core/drawing/heat.ts';
  import { withOpacity } from '../../../../core/drawing/pen.ts';
  import { clockText } from '../../../../core/facts.ts';
  import { clamp } from '../../../../core/statistics.ts';
  import CommandButton from '../../../controls/CommandButton.svelte';
  import { clock } from '../../../state/clock.svelte.ts';
  import { type Command, commands } from '../../../state/commands.svelte.ts';
  import { paintBar, trackLanes } from '../../../timeline/lanes.ts';
  import Timeline from '../../../timeline/Timeline.svelte';
  import type { Judgement } from './judgement.svelte.ts';
  import { viewer } from './viewer.svelte.ts';

  let { judgement }: { judgement: Judgement } = $props();

  const THRESHOLDS = [0, 50, 75, 90, 95, 98, 99, 99.5, 99.8, 99.9];
  /** Seconds. */
  const BRIEFEST_WINDOW = 1;
  const window = $derived(viewer.window ?? clock.span);

  const lanes = $derived(
    trackLanes(judgement.tracks, (strip, track) => {
      for (const { own, score } of judgement.byTrack.get(track) ?? []) {
        const isInWindow = own.end > window.start && own.start < window.end;
        withOpacity(strip.pen, isInWindow ? 1 : 0.2, () =>
          paintBar(strip, own, heatColour(score), score > viewer.threshold ? 0.85 : 0.35),
        );
      }
    }),
  );

  /** The other end gives way. */
  function moveEnd(which: 'start' | 'end', time: number): void {
    const { span } = clock;
    const start = which === 'start' ? time : Math.min(window.start, time - BRIEFEST_WINDOW);
    const end = which === 'end' ? time : Math.max(window.end, time + BRIEFEST_WINDOW);
    const isWhole = start <= span.start && end >= span.end;
    viewer.window = isWhole ? undefined : { start: Math.max(start, span.start), end: Math.min(end, span.end) };
  }

  function stepThreshold(steps: number): void {
    viewer.threshold = THRESHOLDS[clamp(THRESHOLDS.indexOf(viewer.threshold) + steps, 0, THRESHOLDS.length - 1)];
  }

  const group = 'Heatmap';
  const wholeTime: Command = {
    group,
    title: 'Clear the time window',
    enabled: () => Boolean(viewer.window),
    run: () => (viewer.window = undefined),
  };
  commands.use(() => [
    { group, title: 'Start the time window here', keys: ['i'], run: () => moveEnd('start', clock.time) },
    { group, title: 'End the time window here', keys: ['o'], run: () => moveEnd('end', clock.time) },
    wholeTime,
    { group, title: 'Raise the threshold', run: () => stepThreshold(1) },
    { group, title: 'Lower the threshold', run: () => stepThreshold(-1) },
  ]);
  const shareAt = (time: number): number =>
    (100 * (time - clock.span.start)) / (clock.span.end - clock.span.start || 1);
</script>

<Timeline {lanes}>
  <label class="row" title="Segments above this score count as strange">
    <span class="quiet">Threshold</span>
    <input
      type="range"
      class="threshold"
      aria-label="Threshold"
      aria-valuetext={String(viewer.threshold)}
      max={THRESHOLDS.length - 1}
      bind:value={() => THRESHOLDS.indexOf(viewer.threshold), (index) => (viewer.threshold = THRESHOLDS[index])}
    />
    <span class="value">{viewer.threshold}%</span>
  </label>
  <span class="quiet">Window</span>
  <span class="window" style:--from="{shareAt(window.start)}%" style:--to="{shareAt(window.end)}%">
    {#each ['start', 'end'] as const as which (which)}
      <input
        type="range"
        aria-label="Window {which}"
        aria-valuetext={clockText(window[which], 0)}
        min={Math.floor(clock.span.start)}
        max={Math.ceil(clock.span.end)}
        value={Math[which === 'start' ? 'floor' : 'ceil'](window[which])}
        oninput={({ currentTarget }) => moveEnd(which, currentTarget.valueAsNumber)}
      />
    {/each}
  </span>
  <span>{clockText(window.start, 0)}–{clockText(window.end, 0)}</span>
  <CommandButton command={wholeTime} icon={X} />
</Timeline>

<style>
  input {
    border: 0;
  }
  .threshold {
    width: 96px;
  }
  .value {
    width: 48px;
  }
  .window {
    position: relative;
    flex: 0 1 150px;
    height: 18px;
    background: linear-gradient(
        to right,
        var(--border) var(--from),
        var(--accent-fill) var(--from) var(--to),
        var(--border) var(--to)
      )
      center / calc(100% - 16px) 6px no-repeat;
  }
  /* Two sliders lie on one track, and only their thumbs take the pointer. */
  .window input {
    position: absolute;
    inset: 0;
    appearance: none;
    background: none;
    accent-color: var(--accent-fill);
    pointer-events: none;
  }
  .window input::-webkit-slider-thumb {
    pointer-events: auto;
  }
  .window input::-moz-range-thumb {
    pointer-events: auto;
  }
</style>
