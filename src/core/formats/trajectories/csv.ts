import type { Recording } from '../../trajectories/recording.ts';
import { decimal } from '../lines.ts';
import { csvCell } from '../spreadsheet.ts';
import { rolesNamed } from '../tables/column-names.ts';
import { RADIANS_PER_UNIT } from '../units.ts';
import type { WritableFormat } from './format.ts';
import { hasPlainPositions, readMappedTable } from './mapped-table.ts';
import { requireTable } from './number-table.ts';

export const csv: WritableFormat = {
  label: 'CSV',
  extension: 'csv',
  isMapped: true,
  recognises: ({ table }) =>
    table?.delimiter !== ' ' && Object.keys(rolesNamed(table?.header?.names ?? [])).length >= 2,
  read(source, facts) {
    const content = readMappedTable(source, facts);
    if (content.unit || !hasPlainPositions(requireTable(source), facts)) return content;
    return { ...content, unit: { value: 'm', source: 'as CSV is unless its header says otherwise' } };
  },
  write: (recording) => ({ text: csvText(recording), notes: [] }),
};

function* csvText({ tracks }: Recording): Generator<string> {
  const hasKind = tracks.some((track) => track.kind ?? track.size);
  const hasFacing = tracks.some((track) => track.facing);
  const hasSize = tracks.some((track) => track.size);
  const cell = (value: number, places: number): string => (Number.isNaN(value) ? '' : decimal(value, places));
  yield `id,t,x,y${hasKind ? ',kind' : ''}${hasFacing ? ',facing' : ''}${hasSize ? ',length,width' : ''}\n`;
  for (const { id, kind, size, t, x, y, facing } of tracks) {
    const idCell = csvCell(id);
    const kindCell = hasKind ? `,${csvCell(kind ?? '')}` : '';
    const sizeCells = hasSize ? `,${cell(size?.length ?? NaN, 4)},${cell(size?.width ?? NaN, 4)}` : '';
    yield Array.from(t, (time, row) => {
      const facingCell = hasFacing ? `,${cell((facing?.[row] ?? NaN) / RADIANS_PER_UNIT.deg, 2)}` : '';
      return `${idCell},${cell(time, 9)},${cell(x[row], 6)},${cell(y[row], 6)}${kindCell}${facingCell}${sizeCells}\n`;
    }).join('');
  }
}
