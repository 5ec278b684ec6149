<script lang="ts">
  import { clockText, count, percent } from '../../../../core/facts.ts';
  import { type Coverage, type Excursion, GAPS, sharesOverTime } from '../../../../core/graph/explore/coverage.ts';
  import type { Trace } from '../../../../core/simulation/trace.ts';
  import Section from '../../../controls/Section.svelte';
  import { sumOf } from '../../../../core/statistics.ts';
  import { clock } from '../../../state/clock.svelte.ts';
  import { commands } from '../../../state/commands.svelte.ts';
  import { selection } from '../../../state/selection.svelte.ts';
  import type { PlotFrame } from '../parts/plot-frame.ts';
  import Plot from '../parts/Plot.svelte';
  import { GAP_COLOURS } from './traced-run.svelte.ts';

  let { trace, coverage, onvisit }: { trace: Trace; coverage: Coverage; onvisit: () => void } = $props();
  const [BINS, LISTED] = [36, 10];
  const steps = $derived(trace.time.length);
  const shareOf = (some: number): string => percent(some / (steps || 1));
  const { span } = $derived(clock);
  const shares = $derived(sharesOverTime(trace, coverage.gaps, span, BINS));
  const worst = $derived(coverage.excursions.slice(0, LISTED));
  const isCurrent = ({ person, start, end }: Excursion): boolean =>
    trace.people[person] === selection.person && clock.time >= start && clock.time <= end;

  function paint(pen: CanvasRenderingContext2D, frame: PlotFrame): void {
    const width = frame.width / BINS;
    shares.forEach((parts, bin) =>
      parts.forEach((share, gap) => {
        const below = sumOf(parts.slice(0, gap));
        const [bottom, top] = [below, below + share].map((level) => frame.yOf(100 * level));
        pen.fillStyle = GAP_COLOURS[gap];
        pen.fillRect(frame.left + bin * width, top, width - 1, bottom - top);
      }),
    );
  }

  function visit(excursion: Excursion): void {
    clock.pause();
    clock.seek(trace.time[excursion.worst]);
    selection.person = trace.people[excursion.person];
    onvisit();
  }

  commands.use(() => [
    {
      group: 'Graph',
      title: 'Go to the next moment beyond the examples',
      keys: ['n'],
      enabled: () => worst.length > 0,
      run: () =>
        visit(coverage.excursions[(coverage.excursions.findIndex(isCurrent) + 1) % coverage.excursions.length]),
    },
  ]);
</script>

<Section title="Beyond the examples">
  <p><b>{shareOf(sumOf(coverage.counts))}</b> of {count(steps)} steps left what the graph covers.</p>
  <ul>
    {#each GAPS as { label, help }, gap (label)}
      <li class="row" title={help}>
        <span class="dot" style:background={GAP_COLOURS[gap]}></span>
        <span class="grow quiet">{label}</span>{shareOf(coverage.counts[gap])}
      </li>
    {/each}
  </ul>
  <p class="quiet">Real people have no like example 5% of the time.</p>
  {#if worst.length > 0}
    <Plot
      title="Over the run"
      x={{ label: 'Time (s)', from: span.start, to: span.end }}
      y={{ label: 'Steps (%)', from: 0, to: 110 * Math.max(...shares.map(sumOf)) }}
      height={120}
      {paint}
      pick={({ x }) => clock.seek(x)}
    />
    <p class="quiet">The longest stretches. N goes to the next.</p>
    <ol aria-label="Worst moments">
      {#each worst as excursion, index (index)}
        {@const { person, start, end } = excursion}
        {@const gap = coverage.gaps[excursion.worst]}
        <li>
          <button
            class="line"
            title={GAPS[gap].label}
            aria-current={isCurrent(excursion)}
            onclick={() => visit(excursion)}
          >
            <span class="dot" style:background={GAP_COLOURS[gap]}></span>
            <span class="grow clip">Agent {trace.people[person]}</span>
            {clockText(start)}, for {(end - start).toFixed(1)} s
          </button>
        </li>
      {/each}
    </ol>
  {/if}
</Section>

<style>
  .dot {
    flex: none;
    width: 10px;
    height: 10px;
    border-radius: 50%;
  }
</style>
