import type { Cell } from '../table.ts';
import {
  axes,
  type Axis,
  inkOf,
  label,
  LETTER,
  type Look,
  picture,
  pixels,
  placeOn,
  type Plot,
  shortened,
  tag,
  WIDTH,
} from './svg.ts';

export interface PlotPoint {
  x: number;
  y: number;
  /** The spread around y. */
  low?: number;
  high?: number;
}

export interface Series {
  name: string;
  /** For `inkOf`. */
  ink: number;
  points: PlotPoint[];
}

/** A point in pixels. Without a spread, `low` and `high` are y. */
type Placed = Required<PlotPoint>;
type Mark = (points: Placed[], ink: { colour: string; dash: string }, floor: number) => string;

const at = (x: number, y: number): string => `${pixels(x)},${pixels(y)}`;
/** Leaves out what falls on the same spot, which is most of a large crowd. */
const distinct = (parts: string[]): string => parts.filter((part, i) => part !== parts[i - 1]).join(' ');

const line: Mark = (points, { colour, dash }) =>
  tag('polyline', {
    points: distinct(points.map(({ x, y }) => at(x, y))),
    fill: 'none',
    stroke: colour,
    'stroke-width': 1.6,
    'stroke-dasharray': dash,
    'stroke-linejoin': 'round',
  });
const stairs = (points: Placed[]): Placed[] =>
  points.flatMap((point, i) => (i ? [{ ...point, y: points[i - 1].y }, point] : [point]));
const wash = (corners: string[], colour: string): string =>
  tag('polygon', { points: distinct(corners), fill: colour, opacity: 0.11 });
const dots = (points: Placed[], colour: string, width: number, opacity: number): string =>
  tag('path', {
    d: points.map(({ x, y }) => `M${at(x, y)}h0`).join(''),
    stroke: colour,
    'stroke-width': width,
    'stroke-linecap': 'round',
    opacity,
  });

const MARKS = {
  /** Each point holds until the next. */
  steps: (points, ink, floor) => line(stairs(points), ink, floor),
  /** The same with the area beneath, for a histogram. */
  bars(points, ink, floor) {
    const outline = stairs(points);
    const corners = [
      at(points[0].x, floor),
      ...outline.map(({ x, y }) => at(x, y)),
      at(outline[outline.length - 1].x, floor),
    ];
    return wash(corners, ink.colour) + line(outline, ink, floor);
  },
  band(points, ink, floor) {
    const edges = [...points.map(({ x, low }) => at(x, low)), ...points.map(({ x, high }) => at(x, high)).reverse()];
    return wash(edges, ink.colour) + line(points, ink, floor) + dots(points, ink.colour, 3.5, 1);
  },
  whiskers(points, ink, floor) {
    const d = points.map(({ x, low, high }) => `M${at(x - 3, low)}h6h-3V${pixels(high)}h-3h6`).join('');
    return (
      line(points, ink, floor) + tag('path', { d, stroke: ink.colour, fill: 'none' }) + dots(points, ink.colour, 6, 1)
    );
  },
  dots: (points, { colour }) => dots(points, colour, 4, 0.65),
} satisfies Record<string, Mark>;

export interface LinePlot {
  title: string;
  /** With their units. */
  xTitle: string;
  yTitle: string;
  mark: keyof typeof MARKS;
  series: Series[];
  /** Names for x = 0, 1, 2… */
  categories?: string[];
  /** Both axes get one range, and the line on which they are equal is drawn. */
  diagonal?: boolean;
  /** The axes show the range of the values, where otherwise y includes 0. */
  zoomed?: boolean;
  /** The most that y can be, as 100 for a share in per cent. */
  ceiling?: number;
}

const AREA = { left: 56, right: WIDTH - 16, top: 32, bottom: 182 };
/** Pixels. */
const LEGEND_LINE = 15;

export function linePlot(plot: LinePlot): Plot {
  const { title, xTitle, yTitle, categories } = plot;
  const series = plot.series.map((one) => ({ ...one, points: one.points.filter(({ y }) => Number.isFinite(y)) }));
  const hasSpread = series.some(({ points }) => points.some(({ low }) => low !== undefined));
  const row = (name: string, { x, y, low = NaN, high = NaN }: PlotPoint): Cell[] => [
    name,
    categories?.[x] ?? x,
    y,
    ...(hasSpread ? [low, high] : []),
  ];
  return {
    title,
    svg: (look) => draw({ ...plot, series }, look),
    table: () => ({
      title,
      columns: ['Series', xTitle, yTitle, ...(hasSpread ? ['Low', 'High'] : [])],
      rows: series.flatMap(({ name, points }) => points.map((point) => row(name, point))),
    }),
  };
}

/** With a margin of this share of its width, except at 0. */
function rangeOf(values: number[], margin: number): { low: number; high: number } {
  const finite = values.filter(Number.isFinite);
  const low = finite.reduce((least, value) => Math.min(least, value), finite[0] ?? 0);
  const high = finite.reduce((most, value) => Math.max(most, value), low);
  const room = high - low > 1e-9 ? margin * (high - low) : Math.abs(low) / 20 || 1;
  return { low: low === 0 ? 0 : low - room, high: high + room };
}

function draw(plot: LinePlot, look: Look): string {
  const { title, xTitle, yTitle, mark, series, categories, diagonal, zoomed, ceiling = Infinity } = plot;
  const all = series.flatMap(({ points }) => points);
  const xs = all.map(({ x }) => x);
  const ys = all.flatMap(({ y, low = y, high = y }) => [y, low, high]).concat(zoomed ? [] : [0], diagonal ? xs : []);
  const yRange = rangeOf(ys, 0.06);
  if (ys.every((value) => value <= ceiling)) yRange.high = Math.min(yRange.high, ceiling);
  const xRange = categories
    ? { low: -0.5, high: categories.length - 0.5 }
    : diagonal
      ? yRange
      : rangeOf(xs, zoomed ? 0.06 : 0);
  const x: Axis = { title: xTitle, ...xRange, from: AREA.left, to: AREA.right, categories };
  const y: Axis = { title: yTitle, ...yRange, from: AREA.bottom, to: AREA.top };
  const place = ({ x: across, y: up, low = up, high = up }: PlotPoint): Placed => ({
    x: placeOn(x, across),
    y: placeOn(y, up),
    low: placeOn(y, low),
    high: placeOn(y, high),
  });
  const parts = [axes(x, y, look)];
  if (diagonal)
    parts.push(
      tag('line', { x1: x.from, y1: y.from, x2: x.to, y2: y.to, stroke: look.text, 'stroke-dasharray': '3 3' }),
    );
  for (const { points, ink } of series)
    if (points.length) parts.push(MARKS[mark](points.map(place), inkOf(ink, look), y.from));
  if (all.length === 0)
    parts.push(label('Nothing to show', (x.from + x.to) / 2, (y.from + y.to) / 2, { 'text-anchor': 'middle' }));

  let [left, baseline] = [10, AREA.bottom + 48];
  for (const { name, ink } of series) {
    const text = shortened(name, 50);
    const width = 32 + text.length * LETTER;
    if (left > 10 && left + width > WIDTH) [left, baseline] = [10, baseline + LEGEND_LINE];
    const { colour, dash } = inkOf(ink, look);
    const swatch = {
      d: `M${at(left, baseline - 3.5)}h16`,
      stroke: colour,
      'stroke-width': 2.5,
      'stroke-dasharray': dash,
    };
    parts.push(tag('path', swatch), label(text, left + 21, baseline));
    left += width;
  }
  return picture(title, baseline + 10, look, parts);
}
