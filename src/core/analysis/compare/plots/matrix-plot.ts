import { count } from '../../../facts.ts';
import { sumOf } from '../../../statistics.ts';
import { inkOf, label, LETTER, type Look, picture, pixels, type Plot, shortened, tag, WIDTH } from './svg.ts';

interface Matrix {
  title: string;
  rowTitle: string;
  columnTitle: string;
  /** Of the rows, and of the columns too. */
  names: string[];
  counts: number[][];
}

/** Pixels. */
const TOP = 30;
const ROW = 24;
/** The darkest shade on which the text of either theme can still be read. */
const FULL_SHADE = 0.6;

/** Each cell shows its count, and is shaded by its share of the row. */
export function matrixPlot({ title, rowTitle, columnTitle, names, counts }: Matrix): Plot {
  const shown = names.map((name) => shortened(name, 18));
  const longest = Math.max(...shown.map((name) => name.length)) * LETTER;
  const left = 30 + longest;
  const width = (WIDTH - 14 - left) / names.length;
  const bottom = TOP + names.length * ROW;
  const foot = bottom + 30 + longest / 2;
  const [middle, end] = [{ 'text-anchor': 'middle' }, { 'text-anchor': 'end' }];
  const turned = (x: number, y: number, degrees: number): { transform: string } => ({
    transform: `translate(${pixels(x)} ${pixels(y)}) rotate(${degrees})`,
  });
  const svg = (look: Look): string => {
    const fill = inkOf(0, look).colour;
    const shade = (x: number, y: number, size: { width: number; height: number }, share: number): string =>
      tag('rect', { x, y, ...size, fill, 'fill-opacity': FULL_SHADE * share, stroke: look.grid });
    const cells = counts.flatMap((row, r) => {
      const total = sumOf(row) || 1;
      return row.map((value, c) => {
        const [x, y] = [left + c * width, TOP + r * ROW];
        return (
          shade(x, y, { width, height: ROW }, value / total) + label(count(value), x + width / 2, y + 15.5, middle)
        );
      });
    });
    const legend = [0, 0.5, 1].map((share, n) => {
      const x = 104 + 56 * n;
      return shade(x, foot + 11, { width: 12, height: 10 }, share) + label(`${100 * share}%`, x + 16, foot + 20);
    });
    return picture(title, foot + 30, look, [
      ...cells,
      ...shown.map((name, r) => label(name, left - 6, TOP + r * ROW + 15.5, end)),
      ...shown.map((name, c) => label(name, 0, 0, { ...end, ...turned(left + (c + 0.7) * width, bottom + 12, -30) })),
      label(rowTitle, 0, 0, { ...middle, ...turned(17, (TOP + bottom) / 2, -90) }),
      label(columnTitle, (left + WIDTH - 14) / 2, foot, middle),
      label('Share of the row', 10, foot + 20),
      ...legend,
    ]);
  };
  const columns = [rowTitle, ...names.map((name) => `${columnTitle} ${name}`)];
  return { title, svg, table: () => ({ title, columns, rows: names.map((name, row) => [name, ...counts[row]]) }) };
}
