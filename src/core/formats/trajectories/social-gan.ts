import { decimal } from '../lines.ts';
import type { WritableFormat } from './format.ts';
import { ALWAYS_METRES, hasColumns, readNumberTable, requireTable, statedUnit } from './number-table.ts';
import { benchmarkRows } from './numbered-tracks.ts';

const COLUMNS = ['frame', 'id', 'x', 'y'];

export const socialGan: WritableFormat = {
  label: 'Social-GAN text',
  extension: 'txt',
  countsFrames: true,
  recognises: ({ table }) => hasColumns(table, COLUMNS),
  read: (source, facts) => ({
    ...readNumberTable(source, facts, COLUMNS),
    unit: statedUnit(requireTable(source)) ?? ALWAYS_METRES,
  }),
  write(recording, fps) {
    const { rows, notes } = benchmarkRows(recording, fps);
    function* text(): Generator<string> {
      for (const { frame, id, x, y } of rows) yield `${frame}\t${id}\t${decimal(x, 6)}\t${decimal(y, 6)}\n`;
    }
    return { text: text(), notes };
  },
};
