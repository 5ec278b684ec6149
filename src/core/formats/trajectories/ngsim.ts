import type { KindName } from '../../trajectories/kinds.ts';
import type { Track } from '../../trajectories/recording.ts';
import { travelHeadings } from '../../trajectories/travel-headings.ts';
import { faultAt, quoted } from '../lines.ts';
import type { Table } from '../tables/table.ts';
import { csv } from './csv.ts';
import type { TrajectoryFormat } from './format.ts';
import { hasNames, requireNames } from './named-columns.ts';
import { collectRows, idAt, requireTable } from './number-table.ts';

/** The columns that we read, with their places in the files that have no header. */
const COLUMNS = {
  Vehicle_ID: 0,
  Frame_ID: 1,
  Total_Frames: 2,
  Local_X: 4,
  Local_Y: 5,
  v_Length: 8,
  v_Width: 9,
  v_Class: 10,
};
const NAMES = Object.keys(COLUMNS);
/** The motorways have 18 columns, and the streets 24. */
const WIDTHS = [18, 24];
const KIND_OF_CLASS: Record<number, KindName | undefined> = { 1: 'motorcycle', 2: 'car', 3: 'truck' };
/** Feet: well above the jitter of a vehicle that stands. */
const HEADING_REACH = 8;
const ALWAYS = 'as NGSIM always is';

/** The fourth column is milliseconds since 1970, and the data is from 2005 and 2006. */
function isNative(table: Table | undefined): boolean {
  if (table?.header) return hasNames(table, ['Vehicle_ID', 'Local_X', 'Local_Y']);
  return table !== undefined && WIDTHS.includes(table.width) && /^1[\d.,]{4,}/.test(table.sample[0][3] ?? '');
}

export const ngsim: TrajectoryFormat = {
  label: 'NGSIM',
  extension: 'txt',
  recognises: ({ table }) => isNative(table),
  read(source, facts) {
    const table = requireTable(source);
    // Excerpts go round as plain CSV in metres.
    if (table.header && !isNative(table)) return csv.read(source, facts);
    if (!table.header && !WIDTHS.includes(table.width))
      throw faultAt(
        table.firstLine,
        `expected ${WIDTHS.join(' or ')} values but found ${table.width}; check the format.`,
      );
    const [id, ...columns] = table.header ? requireNames(table, NAMES) : Object.values(COLUMNS);
    const firstSeen = new Map<string, { line: number; frames: number }>();
    // The government's own CSV sets thousands apart with commas.
    const decimal =
      facts.decimal ?? (table.sample.flat().some((cell) => /^-?\d+\.\d+$/.test(cell)) ? 'point' : undefined);
    const content = collectRows(source, { decimal }, (row, rows) => {
      const [frame, frames, x, y, length, width, type] = columns.map((column, n) => row.number(column, NAMES[n + 1]));
      const vehicle =
        decimal === 'point' && row.text(id).includes(',') ? String(row.number(id, 'the id')) : idAt(row, id);
      const first = firstSeen.get(vehicle);
      if (!first) firstSeen.set(vehicle, { line: row.line, frames });
      else if (first.frames !== frames) {
        const clash = `${quoted(vehicle)} is another vehicle than on line ${first.line}, by its Total_Frames`;
        throw faultAt(row.line, `${clash}; NGSIM uses ids again, so keep one site and period in a file.`);
      }
      const kind = KIND_OF_CLASS[type];
      if (!kind) throw faultAt(row.line, `v_Class is ${type}; make it 1 (motorcycle), 2 (car) or 3 (truck).`);
      rows.add(row.line, vehicle, frame, x, y);
      rows.describe(kind, { length, width });
    });
    content.tracks.forEach(centre);
    content.notes.push("NGSIM gives a vehicle's front; positions were moved back to its centre, along its way.");
    return { ...content, clock: 'frames', fps: { value: 10, source: ALWAYS }, unit: { value: 'ft', source: ALWAYS } };
  },
};

function centre(track: Track): void {
  const back = (track.size?.length ?? 0) / 2;
  // One that never moves is taken to point along the road.
  track.facing = travelHeadings(track, HEADING_REACH).map((angle) => (Number.isNaN(angle) ? Math.PI / 2 : angle));
  track.facing.forEach((angle, row) => {
    track.x[row] -= back * Math.cos(angle);
    track.y[row] -= back * Math.sin(angle);
  });
}
