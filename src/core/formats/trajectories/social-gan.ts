import { decimal } from '../lines.ts';
import type { TrajectoryFormat } from './format.ts';
import { leadingRows, readNumberTable } from './number-table.ts';
import { benchmarkRows } from './numbered-tracks.ts';

const COLUMNS = ['frame', 'id', 'x', 'y'];

export const socialGan: TrajectoryFormat = {
  label: 'Social-GAN text',
  extension: 'txt',
  countsFrames: true,
  recognises: (head) => leadingRows(head)[0]?.length === COLUMNS.length,
  read: (text) => ({ ...readNumberTable(text, COLUMNS), unit: { value: 'm', source: 'as this format always is' } }),
  write(recording, fps) {
    const { rows, notes } = benchmarkRows(recording.tracks, fps);
    return { text: rows.map(({ frame, id, x, y }) => `${frame}\t${id}\t${decimal(x, 6)}\t${decimal(y, 6)}\n`), notes };
  },
};
