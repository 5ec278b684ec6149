import { decimal } from '../lines.ts';
import type { Table } from '../tables/table.ts';
import type { WritableFormat } from './format.ts';
import { hasColumns, readNumberTable, requireTable, statedRate, statedUnit } from './number-table.ts';
import { framed } from './numbered-tracks.ts';

const COLUMNS = ['id', 'frame', 'x', 'y', 'z'];

/** Whether the comments above the rows are PeTrack's or PedPy's. */
export function namesJuelich({ header, preamble }: Table): boolean {
  return !header && preamble.some(({ text }) => /^#.*(petrack|id\s+fr(ame)?\s+x)/i.test(text));
}

export const juelich: WritableFormat = {
  label: 'Jülich or PedPy text',
  extension: 'txt',
  countsFrames: true,
  recognises: ({ table }) => hasColumns(table, COLUMNS) || (table !== undefined && namesJuelich(table)),
  read(source, facts) {
    const table = requireTable(source);
    // The height is optional, and PeTrack can add columns such as a marker's id.
    const columns = Array.from({ length: Math.max(4, table.width) }, (_, n) => COLUMNS[n] ?? `column${n + 1}`);
    return { ...readNumberTable(source, facts, columns), fps: statedRate(table), unit: statedUnit(table) };
  },
  write(recording, fps) {
    const { byPerson, notes } = framed(recording, fps, 1);
    function* text(): Generator<string> {
      // PedPy takes the first number on a line with "framerate", and the unit from "x/m".
      yield `# framerate: ${fps} fps\n# id frame x/m y/m z/m\n`;
      for (const { id, frame, x, y } of byPerson) yield `${id}\t${frame}\t${decimal(x, 6)}\t${decimal(y, 6)}\t0\n`;
    }
    return { text: text(), notes };
  },
};
