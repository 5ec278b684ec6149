import { counted } from '../../facts.ts';
import { KINDS as TRACKED_KINDS } from '../../tracking/person.ts';
import { kindNamed } from '../../trajectories/kinds.ts';
import { KIND_OF_CLASS, NOTE } from '../boxes/mot.ts';
import { faultAt } from '../lines.ts';
import { anyNumber } from '../tables/numerals.ts';
import type { Table } from '../tables/table.ts';
import type { TrajectoryFormat } from './format.ts';
import { namesJuelich } from './juelich.ts';
import { withGaps } from './gaps.ts';
import { collectRows, idAt, requireTable } from './number-table.ts';

const COLUMNS = ['frame', 'id', 'left', 'top', 'width', 'height', 'confidence', 'x', 'y', 'z'];

export const mot: TrajectoryFormat = {
  label: 'MOT boxes',
  extension: 'txt',
  recognises({ table }) {
    if (!table || table.width < 6 || table.width > COLUMNS.length) return false;
    if (table.header) return /^frame.*,.*id,.*left,.*top,.*width,.*height/i.test(table.header.names.join());
    if (namesJuelich(table)) return false;
    // ETH's and Jülich's files can be as wide. They have spaces, and ETH's fourth column is 0.
    if (/\s/.test(table.delimiter) && (table.width < 9 || table.preamble.length > 0)) return false;
    if (table.sample.every((cells) => anyNumber(cells[3] ?? '') === 0) && table.width === 8) return false;
    const isBox = ([frame, id, , , width, height]: number[]): boolean =>
      Number.isInteger(frame) && Number.isInteger(id) && width >= 4 && height >= 4;
    return table.sample.filter((cells) => isBox(cells.map(anyNumber))).length > 0.8 * table.sample.length;
  },
  read(source, { decimal, inPixels }) {
    const table = requireTable(source);
    const columns = COLUMNS.slice(0, Math.max(6, table.width));
    const onGround = !inPixels && hasGround(table);
    let ignored = 0;
    const content = collectRows(source, { decimal, columns }, (row, rows) => {
      const value = (column: number): number => row.number(column, columns[column]);
      const id = idAt(row, 1);
      if (id === '-1') throw faultAt(row.line, 'the id is -1; import a file of tracks, not of detections.');
      // With ten columns, the eighth is a position in the world, not a class.
      const motClass = columns.length === 8 || columns.length === 9 ? value(7) : -1;
      if (motClass > 7 || (columns.length > 6 && value(6) === 0 && motClass <= 1)) return void ignored++;
      const [x, y] = onGround ? [value(7), value(8)] : [value(2) + value(4) / 2, value(3) + value(5)];
      if (onGround && x === -1 && y === -1)
        throw faultAt(row.line, 'this box has no ground position (-1, -1); give a homography to place the boxes.');
      rows.add(row.line, id, value(0) - 1, x, y);
      const noted = NOTE.exec(row.text(9));
      const kind = kindNamed((noted ? TRACKED_KINDS[Number(noted[1])] : KIND_OF_CLASS[motClass]) ?? '');
      if (kind !== 'walker') rows.describe(kind);
    });
    content.notes.push(
      `MOT's frame 1 is at 0 s${onGround ? '' : ", and a position is the middle of a box's lower edge"}.`,
    );
    if (ignored)
      content.notes.push(`Left out because the file marks them to be ignored: ${counted(ignored, 'box', 'boxes')}.`);
    const unit = onGround ? ({ value: 'm', source: "from the file's ground columns" } as const) : undefined;
    return { ...content, tracks: withGaps(content.tracks), clock: 'frames', unit, yDown: !onGround };
  },
};

/** Where there is no ground position, trackers fill the last three columns with -1 or a class. */
function hasGround({ width, sample }: Table): boolean {
  if (width !== COLUMNS.length || NOTE.test(sample[0]?.[9] ?? '')) return false;
  return sample.some((cells) => cells.slice(7, 9).some((cell) => !Number.isInteger(anyNumber(cell))));
}
