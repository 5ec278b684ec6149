import { counted } from '../../facts.ts';
import { SAME_TIME } from '../../trajectories/recording.ts';
import { faultAt } from '../lines.ts';
import type { TrajectoryFormat } from './format.ts';
import { hasNames, requireNames } from './named-columns.ts';
import { ALWAYS_METRES, collectRows, idAt, requireTable } from './number-table.ts';

const NAMES = ['pedestrianId', 'simTime', 'endTime', 'startX', 'startY', 'endX', 'endY'];

export const vadere: TrajectoryFormat = {
  label: 'Vadere footsteps',
  extension: 'traj',
  recognises: ({ table }) => hasNames(table, NAMES.slice(3)),
  read(source, { decimal }) {
    const [id, ...columns] = requireNames(requireTable(source), NAMES);
    let [steps, instant] = [0, 0];
    const content = collectRows(source, { decimal }, (row, rows) => {
      const [start, end, startX, startY, endX, endY] = columns.map((column, n) => row.number(column, NAMES[n + 1]));
      if (end < start) throw faultAt(row.line, 'the step ends before it starts; correct or remove the row.');
      steps++;
      // A step mostly ends where and when the next begins.
      rows.expectRepeats();
      rows.add(row.line, idAt(row, id), start, startX, startY);
      if (end - start > SAME_TIME) rows.add(row.line, idAt(row, id), end, endX, endY);
      else instant++;
    });
    content.notes.unshift(`${counted(steps, 'footstep')}, each giving a position at its start and its end.`);
    if (instant) content.notes.push(`Only the start was read of ${counted(instant, 'footstep')} of no duration.`);
    return { ...content, clock: 'seconds', unit: ALWAYS_METRES };
  },
};
