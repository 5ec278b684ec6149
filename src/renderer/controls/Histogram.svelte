<script lang="ts">
  import { multiples, roundStep } from '../../core/drawing/plan.ts';
  import { count } from '../../core/facts.ts';
  import { saveFile } from '../dialogs/files.ts';
  import { attempt } from '../state/notices.svelte.ts';
  import { svgFile } from './svg-file.ts';

  /** `counts[n]` is how many have the value n. */
  let { counts, xLabel, yLabel }: { counts: number[]; xLabel: string; yLabel: string } = $props();

  const [WIDTH, HEIGHT, LEFT, BOTTOM, TOP] = [270, 130, 46, 98, 8];
  const highest = $derived(Math.max(1, ...counts));
  const barWidth = $derived((WIDTH - LEFT - 6) / Math.max(1, counts.length));
  const yOf = (value: number): number => BOTTOM - ((BOTTOM - TOP) * value) / highest;
  let plot: SVGSVGElement;
</script>

<svg bind:this={plot} viewBox="0 0 {WIDTH} {HEIGHT}" role="img" aria-label="{yLabel} by {xLabel}">
  {#each multiples(roundStep(Math.max(1, highest / 3)), 0, highest) as tick (tick)}
    <line x1={LEFT} x2={WIDTH - 6} y1={yOf(tick)} y2={yOf(tick)} />
    <text x={LEFT - 5} y={yOf(tick) + 3} text-anchor="end">{count(tick)}</text>
  {/each}
  {#each counts as value, n (n)}
    <rect x={LEFT + n * barWidth} y={yOf(value)} width={barWidth * 0.85} height={BOTTOM - yOf(value)}>
      <title>{n}: {count(value)}</title>
    </rect>
  {/each}
  {#each multiples(roundStep(Math.max(1, counts.length / 6)), 0, counts.length - 1) as tick (tick)}
    <text x={LEFT + (tick + 0.42) * barWidth} y={BOTTOM + 13} text-anchor="middle">{tick}</text>
  {/each}
  <text x={(LEFT + WIDTH) / 2} y={HEIGHT - 3} text-anchor="middle">{xLabel}</text>
  <text transform="translate(9 {(BOTTOM + TOP) / 2}) rotate(-90)" text-anchor="middle">{yLabel}</text>
</svg>
<button onclick={() => attempt(() => saveFile(`${xLabel}.svg`, () => svgFile(plot)))}>Save as a picture…</button>

<style>
  text {
    fill: var(--quiet);
    font-size: 10px;
  }
  line {
    stroke: var(--border);
  }
  rect {
    fill: var(--person);
  }
</style>
