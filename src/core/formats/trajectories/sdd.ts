import { counted } from '../../facts.ts';
import { countUpTo, median } from '../../statistics.ts';
import { kindNamed, kindOf, KINDS } from '../../trajectories/kinds.ts';
import type { Size, Track } from '../../trajectories/recording.ts';
import { travelHeadings } from '../../trajectories/travel-headings.ts';
import { faultAt } from '../lines.ts';
import { anyNumber } from '../tables/numerals.ts';
import type { TrajectoryFormat } from './format.ts';
import { withGaps } from './gaps.ts';
import { unknownKinds } from './mapped-table.ts';
import { collectRows, idAt } from './number-table.ts';

const COLUMNS = ['id', 'xmin', 'ymin', 'xmax', 'ymax', 'frame', 'lost', 'occluded', 'generated', 'label'];

type Box = [frame: number, width: number, height: number];

export const sdd: TrajectoryFormat = {
  label: 'SDD annotations',
  extension: 'txt',
  recognises: ({ table }) =>
    table?.width === COLUMNS.length &&
    table.sample.some(
      (cells) => /^[01]{3}$/.test(cells.slice(6, 9).join('')) && cells[9] && Number.isNaN(anyNumber(cells[9])),
    ),
  read(source, { decimal }) {
    const boxes = new Map<string, Box[]>();
    const everyone = new Set<string>();
    let lostRows = 0;
    const content = collectRows(source, { decimal, columns: COLUMNS }, (row, rows) => {
      const [left, top, right, bottom, frame, lost] = [1, 2, 3, 4, 5, 6].map((column) =>
        row.number(column, COLUMNS[column]),
      );
      const id = idAt(row, 0);
      everyone.add(id);
      if (lost !== 0 && lost !== 1) throw faultAt(row.line, `lost is ${lost}; make it 0 or 1.`);
      if (lost) return void lostRows++;
      const kind = kindNamed(row.text(9)) ?? row.text(9);
      rows.add(row.line, id, frame, (left + right) / 2, (top + bottom) / 2);
      rows.describe(kind);
      if (!fillsItsBox(kind)) return;
      if (!boxes.has(id)) boxes.set(id, []);
      boxes.get(id)?.push([frame, right - left, bottom - top]);
    });
    const tracks = withGaps(content.tracks);
    for (const track of tracks) {
      const size = sizeFromBoxes(track, boxes.get(track.id) ?? []);
      if (size) track.size = size;
    }
    const never = everyone.size - tracks.length;
    const unseen = never ? `, and with them ${counted(never, 'person', 'people')} never in it` : '';
    if (lostRows) content.notes.push(`Left out as lost from the picture: ${counted(lostRows, 'row')}${unseen}.`);
    if (boxes.size)
      content.notes.push('Vehicles are sized by their boxes where those show it, and all others by their kind.');
    content.notes.push(...unknownKinds(tracks));
    return { ...content, tracks, clock: 'frames', fps: { value: 30, source: "SDD's rate" }, yDown: true };
  },
};

/** The box of someone who walks or rides is about twice their size, so they keep their kind's usual one. */
function fillsItsBox(kind: string): boolean {
  return ['tricycle', 'car'].includes(KINDS[kindOf({ kind })].movesLike);
}

/** The sine of 10°. */
const ALIGNED = 0.17;
/** Pixels. */
const HEADING_REACH = 20;

/** The boxes are upright, so they show a length and a width only while the vehicle goes along an edge of the picture. */
function sizeFromBoxes(track: Track, boxes: Box[]): Size | undefined {
  const headings = travelHeadings(track, HEADING_REACH);
  const sizes = boxes.flatMap(([frame, width, height]) => {
    const heading = headings[countUpTo(track.t, frame) - 1];
    if (Math.abs(Math.sin(heading)) < ALIGNED) return [[width, height]];
    return Math.abs(Math.cos(heading)) < ALIGNED ? [[height, width]] : [];
  });
  const [length, width] = [0, 1].map((side) => median(sizes.map((size) => size[side])));
  return sizes.length >= 10 && width > 0 && length > width ? { length, width } : undefined;
}
