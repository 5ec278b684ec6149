import { magnitude } from '../../geometry/point.ts';
import { median } from '../../statistics.ts';
import type { Track } from '../../trajectories/recording.ts';
import { faultAt, type Line, parseNumber, quoted } from '../lines.ts';
import { rolesNamed } from '../tables/column-names.ts';
import type { Row } from '../tables/row.ts';
import { type Dialect, eachRow, type Table } from '../tables/table.ts';
import { type Unit, unitNamed } from '../units.ts';
import type { FileContent, LayoutFacts, Source, Stated } from './format.ts';
import { NO_VALUE } from './id-checks.ts';
import { type Collected, RowCollector } from './row-collector.ts';

export const ALWAYS_METRES: Stated<Unit> = { value: 'm', source: 'as this format always is' };

/** Whether a table could be these columns. Commas without a header could be anything, and a header must agree. */
export function hasColumns(table: Table | undefined, columns: readonly string[]): boolean {
  if (table?.width !== columns.length || table.delimiter === ',') return false;
  if (!table.header) return true;
  const named = rolesNamed(table.header.names);
  return !named.t && (['id', 'frame', 'x', 'y'] as const).every((role) => named[role]?.[0] === columns.indexOf(role));
}

export function requireTable({ table, head }: Source): Table {
  if (table) return table;
  throw faultAt(head[0].number, `${quoted(head[0].text)} does not begin a table of numbers; check the format.`);
}

/** Hands each row of a table to `visit`, which adds it to `rows`. */
export function collectRows(
  source: Source,
  dialect: Dialect,
  visit: (row: Row, rows: RowCollector) => void,
): Collected {
  const rows = new RowCollector();
  const { lastLine, notes } = eachRow(source.text, requireTable(source), dialect, (row) => visit(row, rows));
  const collected = rows.finish(lastLine);
  return { ...collected, notes: [...notes, ...collected.notes] };
}

/** In formats that number people, "7.0" is person 7. A name is taken as it is. */
export function idAt(row: Row, column: number): string {
  const cell = row.text(column);
  if (/^[1-9]\d*$/.test(cell)) return cell;
  const value = parseNumber(cell.normalize('NFKC'));
  if (Number.isInteger(value)) return String(value);
  if (NO_VALUE.test(cell)) throw faultAt(row.line, `the id is ${quoted(cell)}; fill it in or remove the row.`);
  if (Number.isNaN(value)) return cell;
  throw faultAt(row.line, `the id ${value} is not whole, so the columns are not this format's; name them (--columns).`);
}

/** Reads a table whose columns include frame, id, x and y. `onRow` is for a format that needs its other columns. */
export function readNumberTable(
  source: Source,
  { decimal }: LayoutFacts,
  columns: string[],
  onRow?: (row: Row, id: string) => void,
): FileContent {
  const [frame, id, x, y] = ['frame', 'id', 'x', 'y'].map((name) => columns.indexOf(name));
  const content = collectRows(source, { decimal, columns }, (row, rows) => {
    const person = idAt(row, id);
    rows.add(row.line, person, row.number(frame, 'frame'), row.number(x, 'x'), row.number(y, 'y'));
    onRow?.(row, person);
  });
  if (looksSwapped(content.tracks)) {
    const order = columns.slice(0, 4).join(' ');
    content.warnings.push(
      `The file was read as "${order}", but its ids and frames look swapped; if so, name the columns.`,
    );
  }
  return { ...content, clock: 'frames' };
}

/** With ids and frames swapped a track leaps between people, while the next track is hardly any distance from it. */
function looksSwapped(tracks: Track[]): boolean {
  const [along, across]: number[][] = [[], []];
  tracks.slice(1, 500).forEach(({ t, x, y }, before) => {
    const other = tracks[before];
    if (t.length < 2 || t[0] !== other.t[0]) return;
    along.push(magnitude(x[1] - x[0], y[1] - y[0]));
    across.push(magnitude(x[0] - other.x[0], y[0] - other.y[0]));
  });
  return along.length >= 10 && median(across) < 0.7 * median(along);
}

const IN_HEADER = 'from the header';
const textOf = (preamble: Line[]): string => preamble.map(({ text }) => text).join('\n');

export function statedRate({ preamble }: Table): Stated<number> | undefined {
  const value = parseNumber(/frame ?rate\D{0,12}?(\d+([.,]\d+)?)/i.exec(textOf(preamble))?.[1] ?? '');
  return value > 0 && Number.isFinite(value) ? { value, source: IN_HEADER } : undefined;
}

export function statedUnit({ preamble, header }: Table): Stated<Unit> | undefined {
  const text = `${textOf(preamble)}\n${header?.names.join(' ') ?? ''}`;
  const value = unitNamed(/\bx ?[/[(] ?([a-z]+)/i.exec(text)?.[1] ?? /\(in ([a-z]+)\)/i.exec(text)?.[1] ?? '');
  return value && { value, source: IN_HEADER };
}
