<script lang="ts">
  import { strokePath, traceDisc } from '../../../../core/drawing/pen.ts';
  import { ramp } from '../../../../core/drawing/ramp.ts';
  import type { Point } from '../../../../core/geometry/point.ts';
  import { distanceMatrix } from '../../../../core/graph/explore/matrices.ts';
  import { quantileOfSorted, sorted } from '../../../../core/statistics.ts';
  import { theme } from '../../../state/theme.svelte.ts';
  import type { Axis, PlotFrame } from '../parts/plot-frame.ts';
  import Plot from '../parts/Plot.svelte';
  import type { Comparison } from './comparison.svelte.ts';
  import { matrixPainter } from './matrix-picture.ts';

  let { comparison }: { comparison: Comparison } = $props();
  const MOST_CELLS = 160;
  const { moments, comparing, people } = $derived(comparison);
  const { step } = $derived(comparing.settings);

  /** One person's moments on an even clock. In a gap, the moment before it stands in. */
  function sideOf(person: number): { rows: number[]; axis: Axis } {
    const { first, time } = moments;
    const [from, to] = [time[first[person]], time[first[person + 1] - 1] + step];
    const cells = Math.min(MOST_CELLS, Math.round((to - from) / step));
    let row = first[person];
    const rows = Array.from({ length: cells }, (_, cell) => {
      while (row + 1 < first[person + 1] && time[row + 1] <= from + ((cell + 0.5) * (to - from)) / cells) row++;
      return row;
    });
    return { rows, axis: { label: `Time of person ${moments.people[person]} (s)`, from, to } };
  }

  const [a, b] = $derived(comparison.chosen.people);
  const down = $derived(sideOf(people[a]));
  const across = $derived(sideOf(people[b]));
  const matrix = $derived(distanceMatrix(moments, down.rows, across.rows, comparing));
  const scale = $derived.by(() => {
    const values = sorted(matrix.values);
    return ramp('Distance', Math.max(values[0] + 0.02, quantileOfSorted(values, 0.9)), values[0]);
  });
  const paintCells = $derived(matrixPainter(matrix, scale));

  function paint(pen: CanvasRenderingContext2D, frame: PlotFrame): void {
    paintCells(pen, frame);
    const [y, x] = comparison.chosen.rows.map((row) => moments.time[row] + step / 2);
    strokePath(pen, theme.colours.highlight, 2, () => traceDisc(pen, { x: frame.xOf(x), y: frame.yOf(y) }, 6));
  }

  const cellOf = ({ rows, axis }: typeof down, time: number): number =>
    Math.floor((rows.length * (time - axis.from)) / (axis.to - axis.from));

  function describe({ x, y }: Point): string {
    const distance = matrix.values[cellOf(down, y) * matrix.columns + cellOf(across, x)];
    return `${y.toFixed(1)} s and ${x.toFixed(1)} s: ${distance.toFixed(3)}`;
  }
</script>

<Plot
  title="Distance matrix of {comparison.names[a]} and {comparison.names[b]}"
  x={across.axis}
  y={{ ...down.axis, from: down.axis.to, to: down.axis.from }}
  {scale}
  {paint}
  {describe}
  pick={({ x, y }) => comparison.chooseRows(down.rows[cellOf(down, y)], across.rows[cellOf(across, x)])}
/>
