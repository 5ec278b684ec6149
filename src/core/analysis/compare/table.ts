import { csvCell } from '../../formats/spreadsheet.ts';
import { type Figure, figureText } from './figures.ts';

/** Text; a number; or a number for files with its text for readers. A number that does not apply is NaN. */
export type Cell = string | number | { value: number; text: string };

export interface Table {
  title: string;
  columns: string[];
  /** The first cell of each is its heading. */
  rows: Cell[][];
  /** A line of explanation for each row. Files leave it out. */
  help?: string[];
}

export function figureCell(figure: Pick<Figure, 'unit' | 'digits'>, value: number): Cell {
  return { value, text: figureText(figure, value) };
}

export function shownText(cell: Cell): string {
  return typeof cell === 'object' ? cell.text : fileText(cell);
}

function fileText(cell: Cell): string {
  const value = typeof cell === 'object' ? cell.value : cell;
  if (typeof value === 'string') return value;
  if (!Number.isFinite(value)) return '';
  return String(Number.isInteger(value) ? value : Number(value.toPrecision(9)));
}

export function tableCsv({ columns, rows }: Table): string {
  return [columns, ...rows].map((row) => `${row.map((cell) => csvCell(fileText(cell))).join(',')}\n`).join('');
}

/** In aligned columns, for a terminal. */
export function tableText({ columns, rows }: Table): string {
  const lines = [columns, ...rows.map((row) => row.map(shownText))];
  const widths = columns.map((_, column) => lines.reduce((widest, line) => Math.max(widest, line[column].length), 0));
  return lines
    .map((line) =>
      line
        .map((text, column) => text[column ? 'padStart' : 'padEnd'](widths[column]))
        .join('  ')
        .trimEnd(),
    )
    .join('\n');
}
