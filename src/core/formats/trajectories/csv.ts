import Papa from 'papaparse';
import type { Recording } from '../../trajectories/recording.ts';
import { decimal, faultAt, firstLines, numberAt, quoted } from '../lines.ts';
import { cellText, csvCell } from '../spreadsheet.ts';
import { unitNamed } from '../units.ts';
import { type Column, type CsvHeader, findHeader } from './csv-header.ts';
import type { FileContent, TrajectoryFormat } from './format.ts';
import { RowCollector } from './row-collector.ts';

const DEGREE = Math.PI / 180;
const SECONDS_PER_UNIT = new Map([
  ['s', 1],
  ['sec', 1],
  ['seconds', 1],
  ['ms', 0.001],
  ['min', 60],
]);

export const csv: TrajectoryFormat = {
  label: 'CSV',
  extension: 'csv',
  // PeTrack names its columns too, in a comment.
  recognises: (head) => findHeader(head.filter((line) => !line.text.startsWith('#'))) !== undefined,
  read,
  write: (recording) => ({ text: csvText(recording), notes: [] }),
};

function read(text: string): FileContent {
  const head = firstLines(text, 30);
  const header = findHeader(head.filter((line) => !line.text.startsWith('#')));
  if (!header) throw faultAt(head[0]?.number ?? 1, 'no header names the columns; begin the file with "id,t,x,y".');
  const { id, t, frame, x, y, kind, facing, length, width } = header.columns;
  const time = t ?? frame;
  if (header.repeated) throw faultAt(header.line, `two columns stand for ${header.repeated}; rename one.`);
  if (!id || !time || !x || !y) {
    const missing = Object.entries({ id, t: time, x, y }).flatMap(([name, column]) => (column ? [] : [name]));
    throw faultAt(header.line, `the header has no column ${missing.join(' or ')}; it needs id, t, x and y.`);
  }
  if (x.unit !== y.unit) throw faultAt(header.line, 'x and y have different units; give both in one.');
  const timeScale = t ? SECONDS_PER_UNIT.get(t.unit ?? 's') : 1;
  if (!timeScale) throw faultAt(header.line, `time is in ${quoted(time.unit ?? '')}; give it in s, ms or min.`);

  const rows = new RowCollector();
  const lastLine = eachRow(text, header, (line, cells) => {
    const cell = (column?: Column): string => (column ? cells[column.index].trim() : '');
    if (!cell(id)) throw faultAt(line, 'the id is missing; fill it in or remove the row.');
    const isGap = !cell(x) && !cell(y);
    rows.add(
      line,
      cellText(cell(id)),
      numberAt(line, t ? 't' : 'frame', cell(time)) * timeScale,
      isGap ? NaN : numberAt(line, 'x', cell(x)),
      isGap ? NaN : numberAt(line, 'y', cell(y)),
      cell(facing) ? numberAt(line, 'facing', cell(facing)) * DEGREE : NaN,
      cellText(cell(kind)),
      cell(length) && cell(width)
        ? { length: numberAt(line, 'length', cell(length)), width: numberAt(line, 'width', cell(width)) }
        : undefined,
    );
  });
  const { tracks, notes } = rows.finish(lastLine);
  const total = tracks.find((track) => track.t.length === 1 && /^(grand )?(totals?|sum|average|mean)$/i.test(track.id));
  if (total)
    throw faultAt(lastLine, `the row ${quoted(total.id)} is a spreadsheet's summary and not a person; remove it.`);
  const unit = unitNamed(x.unit ?? 'm');
  const source = x.unit ? 'from the header' : 'as CSV is unless its header says otherwise';
  return { tracks, notes, clock: t ? 'seconds' : 'frames', unit: unit && { value: unit, source } };
}

/** Visits the rows below the header, and gives the number of the last line. */
function eachRow(text: string, header: CsvHeader, visit: (line: number, cells: string[]) => void): number {
  let start = 0;
  for (let line = 1; line < header.line; line++) start = text.indexOf('\n', start) + 1;
  let width = 0;
  let line = header.line - 1;
  let nextLine = header.line;
  Papa.parse<string[]>(text.slice(start), {
    delimiter: header.delimiter,
    newline: '\n',
    step({ data: cells, errors }) {
      const rowLine = nextLine++;
      for (const cell of cells) if (cell.includes('\n')) nextLine += cell.split('\n').length - 1;
      if (errors.length)
        throw faultAt(rowLine, 'a quotation mark is not closed where its cell ends; close or remove it.');
      if (cells.every((cell) => !cell.trim())) return;
      line = rowLine;
      if (line === header.line) {
        width = cells.findLastIndex((cell) => cell.trim()) + 1;
        return;
      }
      if (cells.length < width) {
        throw faultAt(
          line,
          `expected ${width} values but found ${cells.length}; the file may be cut short, so complete or remove the row.`,
        );
      }
      if (cells.length > width && cells.slice(width).some((cell) => cell.trim())) {
        throw faultAt(
          line,
          `expected ${width} values but found ${cells.length}; put quotes around a value that holds "${header.delimiter}".`,
        );
      }
      visit(line, cells);
    },
  });
  return line;
}

function* csvText({ tracks }: Recording): Generator<string> {
  const hasKind = tracks.some((track) => track.kind);
  const hasFacing = tracks.some((track) => track.facing);
  const hasSize = tracks.some((track) => track.size);
  const cell = (value: number, places: number): string => (Number.isNaN(value) ? '' : decimal(value, places));
  yield `id,t,x,y${hasKind ? ',kind' : ''}${hasFacing ? ',facing' : ''}${hasSize ? ',length,width' : ''}\n`;
  for (const { id, kind, size, t, x, y, facing } of tracks) {
    const idCell = csvCell(id);
    const kindCell = hasKind ? `,${csvCell(kind ?? '')}` : '';
    const sizeCells = hasSize ? `,${cell(size?.length ?? NaN, 4)},${cell(size?.width ?? NaN, 4)}` : '';
    yield Array.from(t, (time, row) => {
      const facingCell = hasFacing ? `,${cell((facing?.[row] ?? NaN) / DEGREE, 2)}` : '';
      return `${idCell},${cell(time, 9)},${cell(x[row], 6)},${cell(y[row], 6)}${kindCell}${facingCell}${sizeCells}\n`;
    }).join('');
  }
}
