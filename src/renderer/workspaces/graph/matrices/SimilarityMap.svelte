<script lang="ts">
  import { fillPath, strokePath, traceDisc } from '../../../../core/drawing/pen.ts';
  import { ramp } from '../../../../core/drawing/ramp.ts';
  import { between, distance, type Point, shareAlong } from '../../../../core/geometry/point.ts';
  import type { Link } from '../../../../core/graph/explore/matrices.ts';
  import { theme } from '../../../state/theme.svelte.ts';
  import type { PlotFrame } from '../parts/plot-frame.ts';
  import Plot from '../parts/Plot.svelte';
  import type { Comparison } from './comparison.svelte.ts';

  let { comparison }: { comparison: Comparison } = $props();
  /** More would hide each other. */
  const LINKS_FOR_EACH_PERSON = 2;
  const { moments, people, names } = $derived(comparison);
  const links = $derived(comparison.links.slice(0, LINKS_FOR_EACH_PERSON * people.length));
  const distances = $derived(links.map((link) => link.distance));
  const scale = $derived(ramp('Distance', Math.max(...distances) + 0.01, Math.min(...distances)));
  const spans = $derived(
    people.map((person) => [moments.first[person], moments.first[person + 1] - 1].map((row) => moments.time[row])),
  );

  const endsOf = ({ people: lanes, rows }: Link, frame: PlotFrame): Point[] =>
    rows.map((row, side) => ({ x: frame.xOf(moments.time[row]), y: frame.yOf(lanes[side] + 0.5) }));

  function paint(pen: CanvasRenderingContext2D, frame: PlotFrame): void {
    strokePath(pen, theme.colours.ghost, 2, () =>
      spans.forEach((span, lane) =>
        frame.traceLine(
          pen,
          span.map((x) => ({ x, y: lane + 0.5 })),
        ),
      ),
    );
    const paintLink = (link: Link, colour: string, width: number): void => {
      const ends = endsOf(link, frame);
      strokePath(pen, colour, width, () => ends.forEach(({ x, y }) => pen.lineTo(x, y)));
      fillPath(pen, colour, () => ends.forEach((end) => traceDisc(pen, end, width + 1.5)));
    };
    for (const link of links.toReversed()) paintLink(link, scale.colour(link.distance), 1);
    paintLink(comparison.chosen, theme.colours.highlight, 2);
  }

  function pick({ x, y }: Point, frame: PlotFrame): void {
    const at = { x: frame.xOf(x), y: frame.yOf(y) };
    const away = links.map((link) => {
      const [from, to] = endsOf(link, frame);
      return distance(at, between(from, to, shareAlong(at, from, to)));
    });
    comparison.choosePeople(...links[away.indexOf(Math.min(...away))].people);
  }
</script>

<Plot
  title="Similarity map: the most alike moments of the {links.length} closest pairs"
  x={{ label: 'Time (s)', from: Math.min(...spans.flat()) - 1, to: Math.max(...spans.flat()) + 1 }}
  y={{ label: 'Person', from: names.length, to: 0, names }}
  {scale}
  {paint}
  {pick}
/>
