import { decimal } from '../../../formats/lines.ts';
import {
  type Axis,
  inkOf,
  label,
  LETTER,
  type Look,
  picture,
  placeOn,
  type Plot,
  shortened,
  tag,
  ticksOf,
  WIDTH,
} from './svg.ts';

/** Plots with a named row for each thing, and one axis of values across. */
interface Rows {
  title: string;
  /** What the rows are, and the axis with its unit. */
  rowTitle: string;
  valueTitle: string;
  rows: string[];
}

/** Pixels, and characters of a row's name. */
const TOP = 30;
const LONGEST_NAME = 34;

/** Gives the axis, the parts that frame the rows, and the y at which they end. */
function frame({ rows, valueTitle }: Rows, most: number, rowHeight: number, look: Look): [Axis, string[], number] {
  const names = rows.map((name) => shortened(name, LONGEST_NAME));
  const from = 18 + Math.max(...names.map((name) => name.length)) * (LETTER - 0.6);
  const axis = { title: valueTitle, low: 0, high: most || 1, from, to: WIDTH - 18 };
  const bottom = TOP + rows.length * rowHeight;
  const middle = { 'text-anchor': 'middle' };
  const ticks = ticksOf(axis, 36).map(([value, text]) => {
    const at = placeOn(axis, value);
    return (
      tag('line', { x1: at, x2: at, y1: TOP, y2: bottom + 3, stroke: look.grid }) + label(text, at, bottom + 15, middle)
    );
  });
  const headings = names.map((name, row) =>
    label(name, from - 6, TOP + (row + 0.5) * rowHeight + 3.5, { 'text-anchor': 'end' }),
  );
  return [axis, [...ticks, ...headings, label(valueTitle, (from + axis.to) / 2, bottom + 30, middle)], bottom + 38];
}

/** A bar of each series in each row. `ink` is for `inkOf`. One series needs no legend. */
export function barPlot(plot: Rows & { series: { name: string; ink: number; values: number[] }[] }): Plot {
  const { title, rowTitle, valueTitle, rows, series } = plot;
  const thickness = 11;
  const rowHeight = series.length * thickness + (series.length > 1 ? 10 : 5);
  const svg = (look: Look): string => {
    const most = 1.15 * Math.max(...series.flatMap(({ values }) => values.filter(Number.isFinite)), 0);
    const [axis, parts, end] = frame(plot, most, rowHeight, look);
    series.forEach(({ name, ink, values }, place) => {
      const fill = inkOf(ink, look).colour;
      values.forEach((value, row) => {
        if (!Number.isFinite(value)) return;
        const y = TOP + (row + 0.5) * rowHeight + (place - series.length / 2) * thickness;
        const tip = placeOn(axis, value);
        parts.push(
          tag('rect', { x: axis.from, y: y + 0.5, width: tip - axis.from, height: thickness - 1, fill }),
          label(value.toFixed(1), tip + 3, y + 8.7, { 'font-size': 9 }),
        );
      });
      if (series.length === 1) return;
      const y = end + 15 * place;
      parts.push(tag('rect', { x: 10, y, width: 9, height: 9, fill }), label(shortened(name, 56), 24, y + 8));
    });
    return picture(title, end + (series.length > 1 ? 15 * series.length + 4 : 0), look, parts);
  };
  const columns = [rowTitle, ...series.map(({ name }) => (series.length > 1 ? `${name}: ${valueTitle}` : valueTitle))];
  return {
    title,
    svg,
    table: () => ({
      title,
      columns,
      rows: rows.map((name, row) => [name, ...series.map(({ values }) => values[row])]),
    }),
  };
}

/** Each box holds five ascending values, none negative: a whisker's end, the box with its middle, and the other end. */
export function boxPlot(plot: Rows & { marks: readonly number[]; boxes: number[][]; colours: string[] }): Plot {
  const { title, rowTitle, valueTitle, rows, marks, boxes, colours } = plot;
  const rowHeight = 17;
  const svg = (look: Look): string => {
    const [axis, parts, end] = frame(plot, 1.03 * Math.max(...boxes.flat()), rowHeight, look);
    boxes.forEach((box, row) => {
      const [least, low, middle, high, most] = box.map((value) => placeOn(axis, value));
      const y = TOP + (row + 0.5) * rowHeight;
      parts.push(
        tag('line', { x1: least, x2: most, y1: y, y2: y, stroke: colours[row], 'stroke-width': 1.5 }),
        tag('rect', { x: low, y: y - 5, width: high - low, height: 10, rx: 1.5, fill: colours[row] }),
        tag('line', { x1: middle, x2: middle, y1: y - 6, y2: y + 6, stroke: look.text, 'stroke-width': 1.5 }),
      );
    });
    return picture(title, end, look, parts);
  };
  const columns = [rowTitle, ...marks.map((share) => `${valueTitle} at ${decimal(100 * share, 1)}%`)];
  return { title, svg, table: () => ({ title, columns, rows: rows.map((name, row) => [name, ...boxes[row]]) }) };
}
