<script lang="ts">
  import { strokePath } from '../../../../core/drawing/pen.ts';
  import { percent } from '../../../../core/facts.ts';
  import type { GraphSettings } from '../../../../core/graph/parameters.ts';
  import { smoothedByDct } from '../../../../core/perception/inverse-dct.ts';
  import { mean } from '../../../../core/statistics.ts';
  import Field from '../../../controls/Field.svelte';
  import Legend from '../../../controls/Legend.svelte';
  import { theme } from '../../../state/theme.svelte.ts';
  import PatternStrip from '../parts/PatternStrip.svelte';
  import type { PlotFrame } from '../parts/plot-frame.ts';
  import Plot from '../parts/Plot.svelte';

  /** `patterns` are of visibility, newest first. */
  let { patterns, settings }: { patterns: Float64Array[]; settings: GraphSettings } = $props();
  const { rays, fieldOfView, sightRadius, coefficients } = $derived(settings);
  let kept = $derived(coefficients);
  const rebuilt = $derived(patterns.map((pattern) => smoothedByDct(pattern, kept)));
  /** Root mean square, as a share of the sight radius. */
  const error = $derived(
    Math.sqrt(
      mean(patterns.flatMap((pattern, age) => [...pattern].map((seen, ray) => (seen - rebuilt[age][ray]) ** 2))),
    ),
  );

  function paint(pen: CanvasRenderingContext2D, frame: PlotFrame): void {
    const line = (pattern: Float64Array, colour: string): void => {
      const points = Array.from(pattern, (nearness, ray) => ({
        x: ((ray + 0.5) / rays - 0.5) * fieldOfView,
        y: (1 - nearness) * sightRadius,
      }));
      strokePath(pen, colour, 1.5, () => frame.traceLine(pen, points));
    };
    line(patterns[0], theme.colours.highlight);
    line(rebuilt[0], theme.colours.person);
  }
</script>

<PatternStrip label="As seen, heading up" {patterns} {settings} untimed />
<PatternStrip label="Rebuilt from its DCT" patterns={rebuilt} {settings} colour={theme.colours.person} />
<Field label="Coefficients" help="Try another number here. The graph keeps {coefficients} of each pattern.">
  <input type="range" aria-label="Coefficients shown" min="1" max={rays} bind:value={kept} />
  <span class="kept">{kept} of {rays}</span>
</Field>
<p>Error {(error * sightRadius).toFixed(2)} m <span class="quiet">rms, {percent(error)} of the sight radius</span></p>
<details>
  <summary>The newest pattern, ray by ray</summary>
  <div class="stack">
    <Plot
      title="Visibility pattern"
      x={{ label: 'Bearing, to the left (°)', from: fieldOfView / 2, to: -fieldOfView / 2 }}
      y={{ label: 'Distance (m)', from: 0, to: 1.2 * sightRadius }}
      height={130}
      {paint}
    />
    <Legend
      entries={[
        { label: 'Seen', colour: theme.colours.highlight },
        { label: 'Rebuilt', colour: theme.colours.person },
      ]}
    />
  </div>
</details>

<style>
  input {
    border: 0;
  }
  .kept {
    flex: none;
    min-width: 52px;
    text-align: right;
  }
</style>
