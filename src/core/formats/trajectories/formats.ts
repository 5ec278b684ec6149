import { registered } from '../../input-error.ts';
import { faultAt, type Line, piecesOf, quoted, type Text } from '../lines.ts';
import { tableOf } from '../tables/table.ts';
import { csv } from './csv.ts';
import { dut } from './dut.ts';
import { eth } from './eth.ts';
import type { FormatName, Source, TrajectoryFormat } from './format.ts';
import { juelich } from './juelich.ts';
import { jupedsim } from './jupedsim.ts';
import { otherTable } from './mapped-table.ts';
import { mot } from './mot.ts';
import { ngsim } from './ngsim.ts';
import { sdd } from './sdd.ts';
import { socialGan } from './social-gan.ts';
import { trajnet } from './trajnet.ts';
import { ucy } from './ucy.ts';
import { vadere } from './vadere.ts';

/** The first that recognises a file reads it, so the more particular come first. */
export const textFormats: Record<string, TrajectoryFormat> = {
  trajnet,
  ucy,
  vadere,
  dut,
  ngsim,
  sdd,
  mot,
  csv,
  juelich,
  eth,
  'social-gan': socialGan,
  table: otherTable,
};

/** The one format that is not text. `main/project/jupedsim-file.ts` has its SQL. */
export const DATABASE_FORMAT = 'jupedsim';

export const importFormats: Record<string, FormatName> = { csv, ...textFormats, [DATABASE_FORMAT]: jupedsim };

export const exportFormats: Record<string, FormatName> = Object.fromEntries(
  Object.entries(importFormats).filter(([name]) => name === DATABASE_FORMAT || textFormats[name].write),
);

/** The key in `formats` for a name that the user gave. */
export function formatKey(formats: Record<string, FormatName>, name: string): string {
  const key = name === 'pedpy' ? 'juelich' : name;
  registered(formats, key, 'format');
  return key;
}

const HEAD_LINES = 100;
/** Characters. No layout shows itself further along a line. */
const HEAD_WIDTH = 20_000;

export function sourceOf(text: Text): Source {
  const [piece = ''] = piecesOf(text);
  const lines: Line[] = [];
  for (let start = 0, number = 1; start < piece.length && lines.length < HEAD_LINES; number++) {
    const end = piece.indexOf('\n', start) + 1 || piece.length;
    // Not trimmed: a tab at the start of a line ends an empty cell.
    const line = piece.slice(start, Math.min(end, start + HEAD_WIDTH)).trimEnd();
    if (line) lines.push({ number, text: /^\s*#/.test(line) ? line.trimStart() : line });
    start = end;
  }
  if (lines.length === 0) throw faultAt(1, 'the file is empty; choose one that holds tracks.');
  return { text, head: lines.map(({ number, text }) => ({ number, text: text.trim() })), table: tableOf(lines) };
}

/** Once the user has named columns, only a format that takes them will do. */
export function recogniseFormat(source: Source, isMapped = false): string {
  const [name] =
    Object.entries(textFormats).find(([, format]) => (!isMapped || format.isMapped) && format.recognises(source)) ?? [];
  if (name) return name;
  const [{ number, text }] = source.head;
  throw faultAt(
    number,
    `${quoted(text)} does not begin a file of tracks; give a table with an id, a time, x and y in each row, such as CSV with the header id,t,x,y.`,
  );
}
