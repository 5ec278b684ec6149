import type { InputError } from '../../input-error.ts';
import { sumOf } from '../../statistics.ts';
import { faultAt, type Line, piecesOf, type Text } from '../lines.ts';
import { rolesNamed } from './column-names.ts';
import { anyNumber, type DecimalMark, Numerals } from './numerals.ts';
import { cellsOf, type Delimiter, DELIMITERS, Row } from './row.ts';

/** The layout of a table, as its first lines show it. */
export interface Table {
  delimiter: Delimiter;
  width: number;
  /** Absent when no line names the columns. */
  header?: { line: number; names: string[] };
  /** The rows begin on this line or below it. */
  firstLine: number;
  /** The comments and titles above the rows. */
  preamble: Line[];
  /** The cells of the first rows. */
  sample: string[][];
}

interface Split extends Line {
  cells: string[];
  numbers: number;
}

const UNIT_CELL = /^[([]?(?:([cmk]?m|ft|px|m?s|sec|min|deg|rad|°|(?:c?m|ft|km)\/[sh]\S?)|[-–#]?)[)\]]?$/i;

const isComment = ({ text }: Line): boolean => text.startsWith('#');

/** `head` is the first lines that are not blank, untrimmed. Undefined if they are no table. */
export function tableOf(head: Line[]): Table | undefined {
  const lines = head.filter((line) => !isComment(line));
  const candidates = DELIMITERS.flatMap((delimiter) => {
    const row = new Row(delimiter);
    const splits = lines.map((line) => splitLine(row, line)).filter(({ cells }) => cells.length > 0);
    const numbers = sumOf(splits.map((split) => split.numbers));
    const most = Math.max(...splits.map((split) => split.numbers));
    // A first row with one spoilt value is still a row, so that it is refused and not taken for a title.
    const isRow = (split: Split): boolean =>
      split.numbers >= Math.max(2, most / 2) || (split.numbers > 1 && split.numbers === split.cells.length);
    const firstRow = splits.find(isRow);
    const above = splits.filter(({ number }) => number < (firstRow?.number ?? Infinity));
    const { header, roles } = headerAmong(above, delimiter, firstRow);
    if (!header && !firstRow) return [];
    const units = header && unitsBelow(header, above);
    const names = header?.cells.map((name, column) => withUnit(name, units?.cells[column])) ?? [];
    const firstLine = header ? (units ?? header).number + 1 : (firstRow?.number ?? 1);
    const sample = splits.filter(({ number }) => number >= firstLine).map(({ cells }) => cells);
    const table: Table = {
      delimiter,
      width: header?.cells.length ?? commonest(sample.map(({ length }) => length)),
      ...(header && { header: { line: header.number, names } }),
      firstLine,
      preamble: head.filter(({ number }) => number < (header?.number ?? firstLine)),
      sample,
    };
    // Under a header an empty cell means something, which spaces cannot show.
    const isNamed = delimiter !== ' ' && (roles >= 2 || (header !== undefined && table.width >= 4));
    return [{ table, rank: [Number(isNamed), roles, numbers] }];
  });
  candidates.sort((a, b) => b.rank.map((value, n) => value - a.rank[n]).find(Boolean) ?? 0);
  return candidates[0]?.table;
}

function splitLine(row: Row, line: Line): Split {
  const cells = cellsOf(row, line.text);
  return { ...line, cells, numbers: cells.filter((cell) => !Number.isNaN(anyNumber(cell))).length };
}

/** The line with most names that we know, or else the one just above the rows if it is as wide as they are. */
function headerAmong(above: Split[], delimiter: Delimiter, firstRow?: Split): { header?: Split; roles: number } {
  const fits = ({ cells }: Split): boolean => cells.length === firstRow?.cells.length;
  const [best] = above
    .filter((line) => delimiter !== ' ' || fits(line))
    .map((header) => ({ header, roles: Object.keys(rolesNamed(header.cells)).length }))
    .reverse()
    .sort((a, b) => b.roles - a.roles);
  if (best && best.roles >= (firstRow && !fits(best.header) ? 3 : 2)) return best;
  const last = above.at(-1);
  return { header: last && fits(last) && last.numbers === 0 ? last : undefined, roles: 0 };
}

/** Loggers put a row of units under the header. */
function unitsBelow(header: Split, above: Split[]): Split | undefined {
  const next = above[above.indexOf(header) + 1];
  return next?.numbers === 0 && next.cells.every((cell) => UNIT_CELL.test(cell)) ? next : undefined;
}

function withUnit(name: string, cell = ''): string {
  const unit = UNIT_CELL.exec(cell)?.[1];
  return unit ? `${name} (${unit})` : name;
}

function commonest(values: number[]): number {
  return [...Map.groupBy(values, (value) => value).values()].sort((a, b) => b.length - a.length)[0][0];
}

export interface Dialect {
  decimal?: DecimalMark;
  /** What the format has in each column, for a table that does not say. */
  columns?: readonly string[];
}

/** Visits each row that has the table's width, and refuses any other. Gives the last line, and notes on those passed over. */
export function eachRow(
  text: Text,
  table: Table,
  { decimal, columns }: Dialect,
  visit: (row: Row) => void,
): { lastLine: number; notes: string[] } {
  const numerals = new Numerals(decimal);
  const row = new Row(table.delimiter, numerals);
  const width = columns?.length ?? table.width;
  const names = table.header?.names;
  const title = table.preamble.findLast((line) => !isComment(line));
  const notes = new Set(title ? [`Everything up to line ${title.number} was taken as a heading.`] : []);
  let lastLine = table.header?.line ?? table.firstLine;
  for (const piece of piecesOf(text)) {
    for (let at = 0; at < piece.length;) {
      const isMarked = piece[at] === '#';
      // Under a header "#7" may be someone's id, but only in a row of the right width.
      if (row.nextLine < table.firstLine || (isMarked && !(names && looksLikeRow(piece, at, table)))) {
        at = row.skip(piece, at);
        continue;
      }
      at = row.take(piece, at);
      const { filled } = row;
      if (filled === 0) continue;
      lastLine = row.line;
      if (row.count < width || filled > width) {
        // A comment, or the fence round text that was copied from a page.
        if (/^(#|```$)/.test(row.text(0))) continue;
        throw wrongWidth(row, width, table.delimiter, columns);
      }
      if (names && row.text(0) === names[0] && names.every((name, column) => row.text(column) === name))
        notes.add('The header comes again further down, as in files that were joined, and was passed over.');
      else visit(row);
    }
  }
  numerals.refuseDoubt();
  return { lastLine, notes: [...notes] };
}

function looksLikeRow(piece: string, at: number, { delimiter, width }: Table): boolean {
  const line = piece.slice(at, piece.indexOf('\n', at) + 1 || undefined);
  return delimiter !== ' ' && line.split(delimiter).length >= width;
}

function wrongWidth(row: Row, width: number, delimiter: Delimiter, columns?: readonly string[]): InputError {
  const excess = columns ? 'check the format' : `put quotes around a value that holds "${delimiter}"`;
  const cure = row.count < width ? 'the file may be cut short, so complete or remove the row' : excess;
  const names = columns && columns.length <= 10 ? ` (${columns.join(' ')})` : '';
  return faultAt(row.line, `expected ${width} values${names} but found ${row.count}; ${cure}.`);
}
