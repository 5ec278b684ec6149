import { kindNamed } from '../../trajectories/kinds.ts';
import type { TrajectoryFormat } from './format.ts';
import { unknownKinds } from './mapped-table.ts';
import { columnNamed, hasNames, requireNames } from './named-columns.ts';
import { ALWAYS_METRES, collectRows, idAt, requireTable } from './number-table.ts';

const NAMES = ['id', 'frame', 'label', 'x_est', 'y_est'];

export const dut: TrajectoryFormat = {
  label: 'DUT',
  extension: 'csv',
  recognises: ({ table }) => hasNames(table, NAMES),
  read(source, { decimal }) {
    const table = requireTable(source);
    const [id, frame, label, x, y] = requireNames(table, NAMES);
    const heading = columnNamed(table, 'psi_est');
    const content = collectRows(source, { decimal }, (row, rows) => {
      const isGap = row.isEmpty(x) && row.isEmpty(y);
      rows.add(
        row.line,
        idAt(row, id),
        row.number(frame, 'frame'),
        isGap ? NaN : row.number(x, 'x_est'),
        isGap ? NaN : row.number(y, 'y_est'),
        heading < 0 || row.isEmpty(heading) ? NaN : row.number(heading, 'psi_est'),
      );
      rows.describe(kindNamed(row.text(label)) ?? row.text(label));
    });
    content.notes.push(...unknownKinds(content.tracks));
    const fps = { value: 23.98, source: "DUT's rate (CITR has the same layout, at 29.97)" };
    return { ...content, clock: 'frames', fps, unit: ALWAYS_METRES, yDown: true };
  },
};
