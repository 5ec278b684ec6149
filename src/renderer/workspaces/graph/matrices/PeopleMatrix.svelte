<script lang="ts">
  import { strokePath } from '../../../../core/drawing/pen.ts';
  import type { Point } from '../../../../core/geometry/point.ts';
  import { theme } from '../../../state/theme.svelte.ts';
  import type { PlotFrame } from '../parts/plot-frame.ts';
  import Plot from '../parts/Plot.svelte';
  import type { Comparison } from './comparison.svelte.ts';
  import { matrixPainter } from './matrix-picture.ts';

  let { comparison }: { comparison: Comparison } = $props();
  const { names, matrix, scale } = $derived(comparison);
  const paintCells = $derived(matrixPainter(matrix, scale));

  function paint(pen: CanvasRenderingContext2D, frame: PlotFrame): void {
    paintCells(pen, frame);
    const [row, column] = comparison.chosen.people;
    strokePath(pen, theme.colours.highlight, 2, () =>
      pen.rect(frame.xOf(column), frame.yOf(row), frame.width / names.length, frame.height / names.length),
    );
  }

  function describe({ x, y }: Point): string {
    const [row, column] = [y, x].map(Math.floor);
    return `${names[row]} and ${names[column]}: ${matrix.values[row * names.length + column].toFixed(3)}`;
  }
</script>

<Plot
  title="Person against person"
  x={{ label: 'Person', from: 0, to: names.length, names }}
  y={{ label: 'Person', from: names.length, to: 0, names }}
  {scale}
  {paint}
  {describe}
  pick={({ x, y }) => comparison.choosePeople(Math.floor(y), Math.floor(x))}
/>
