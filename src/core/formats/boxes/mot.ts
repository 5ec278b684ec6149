import { forEachPlace } from '../../tracking/interpolation.ts';
import { markOf } from '../../tracking/marked-box.ts';
import { type Key, type Kind, KINDS, type Person, withHiddenAfter } from '../../tracking/person.ts';
import {
  type BoxedVideo,
  type BoxFormat,
  frameProblem,
  lineError,
  numericIds,
  pixelText,
  placeProblem,
  standInBox,
} from './box-format.ts';

/** MOT16's classes. Those above 7 are distractors, occluders, reflections and crowds. */
export const KIND_OF_CLASS: Record<number, Kind> = {
  1: 'walker',
  2: 'cyclist',
  3: 'car',
  4: 'cyclist',
  5: 'motorcyclist',
  6: 'cart',
  7: 'walker',
};
const CLASS_OF_KIND: Record<Kind, number> = {
  walker: 1,
  cyclist: 4,
  car: 3,
  bus: 3,
  truck: 3,
  motorcyclist: 5,
  skater: 2,
  cart: 6,
  other: 6,
};

/**
 * MOT has no keyframes, but its readers skip the tenth column. Ours holds the digits 9KKIBPCCC: kind, interpolation
 * (1 for spline), box (0 for a stand-in), placed by (an index below) and confidence in percent (999 for none).
 */
export const NOTE = /^9(\d\d)([01])([01])([012])(0\d\d|100|999)$/;
const PLACED_BY = [undefined, 'user', 'tracker'] as const;

/** A file counts as labelled every few frames only when it shows this many such steps and no shorter one. */
const STEPS_FOR_A_STRIDE = 10;

interface Row {
  line: number;
  id: string;
  traits: Pick<Person, 'kind' | 'interpolation'>;
  key: Key;
  /** What our note says of the row. Absent in the files of other programs, where every row is a key. */
  noted?: 'key' | 'interpolated';
}

export const mot: BoxFormat = {
  label: 'MOT',
  extension: 'txt',
  recognises(text) {
    const cells = cellsOf(
      text
        .slice(0, 2000)
        .split(/\r\n?|\n/)
        .find(isRow) ?? '',
    );
    return cells.length >= 6;
  },
  read(text, video) {
    const rowsById = new Map<string, Row[]>();
    const lines = text.split(/\r\n?|\n/);
    const first = lines.findIndex(isRow);
    lines.forEach((line, index) => {
      if (/^[\s,;]*(#|$)/.test(line) || index < first) return;
      const row = readRow(cellsOf(line), index + 1, video);
      if (row && rowsById.has(row.id)) rowsById.get(row.id)?.push(row);
      else if (row) rowsById.set(row.id, [row]);
    });
    const tracks = [...rowsById.values()].map((rows) => rows.sort((a, b) => a.key.frame - b.key.frame));
    const stride = tracks.some(([{ noted }]) => noted)
      ? 1
      : strideOf(tracks.map((rows) => rows.map(({ key }) => key.frame)));
    return tracks.map((rows) => personOf(rows, stride)).sort((a, b) => Number(a.id) - Number(b.id));
  },
  write(people, video) {
    const ids = numericIds(people);
    const rowsByFrame = Array.from(video.times, (): string[] => []);
    people.forEach((person, index) =>
      forEachPlace(person, video.times, (place, frame, previous) => {
        const { x, y, width, height } = place.box ?? standInBox(place, video);
        const box = [x, y, Math.max(width, 0.01), Math.max(height, 0.01)].map(pixelText);
        const note = noteOf(person, previous.frame === frame ? previous : undefined);
        // The seventh column stays 1: evaluators cut it to a whole number, and leave out the rows that give 0.
        rowsByFrame[frame].push(`${[frame + 1, ids[index], ...box, 1, CLASS_OF_KIND[person.kind], 1, note].join()}\n`);
      }),
    );
    return rowsByFrame.flat().join('');
  },
};

/** Where semicolons or spaces separate the cells, or a cell is quoted, a comma is a decimal comma. */
function cellsOf(line: string): string[] {
  const row = line
    .replace(/"([^"]*)"/g, (_, quoted: string) => quoted.replace(',', '.'))
    .trim()
    .replace(/[,;]$/, '');
  const separator = row.includes(';') ? ';' : /\d\s+[-+\d]/.test(row) ? /\s+/ : ',';
  return row.split(separator).map((cell) => cell.trim().normalize('NFKC').replace(',', '.').replace('−', '-'));
}

/** A title or a header may stand above the first. A row with one spoilt value is still a row, to be refused. */
function isRow(line: string): boolean {
  return (
    !line.trimStart().startsWith('#') &&
    cellsOf(line).filter((cell) => Number.isFinite(Number(cell || NaN))).length >= 3
  );
}

function noteOf({ kind, interpolation }: Person, key: Key | undefined): string {
  const percent = key?.confidence === undefined ? 999 : Math.round(100 * key.confidence);
  const flags = [interpolation === 'spline' ? 1 : 0, key?.box ? 1 : 0, PLACED_BY.indexOf(key?.by)].join('');
  return `9${String(KINDS.indexOf(kind)).padStart(2, '0')}${flags}${String(percent).padStart(3, '0')}`;
}

/** Undefined for a row that marks something to ignore. */
function readRow(cells: string[], line: number, video: BoxedVideo): Row | undefined {
  const numbers = cells.map((cell) => Number(cell || NaN));
  if (numbers.length < 6 || !numbers.slice(0, 10).every(Number.isFinite)) {
    throw lineError(line, 'is not a MOT row; give at least the numbers frame, id, left, top, width, height');
  }
  const [frame, id, x, y, width, height, score = 1] = numbers;
  if (!Number.isSafeInteger(id) || id < 0) {
    throw lineError(line, `has the id ${id}; import a file of tracks with ids from 0 up, not of detections`);
  }
  const note = NOTE.exec(cells[9] ?? '');
  // With ten columns, the eighth is a position in the world, not a class.
  const motClass = numbers.length === 8 || numbers.length === 9 ? numbers[7] : -1;
  if (motClass > 7 || (score === 0 && motClass <= 1)) return undefined;

  const box = { x, y, width, height };
  const key: Key = { frame: frame - 1, ...markOf(box, video.marking), by: 'user' };
  const problem = frameProblem(frame, 1, video) ?? placeProblem({ ...key, box });
  if (problem) throw lineError(line, problem);
  if (!note) {
    const scored: Partial<Key> = score > 0 && score < 1 ? { by: 'tracker', confidence: score } : {};
    const traits = { kind: KIND_OF_CLASS[motClass] ?? 'walker', interpolation: 'linear' } as const;
    return { line, id: String(id), traits, key: { ...key, box, ...scored } };
  }
  const [kind, spline, boxed, placedBy, percent] = note.slice(1).map(Number);
  key.by = PLACED_BY[placedBy] ?? 'user';
  if (boxed) key.box = box;
  if (percent <= 100) key.confidence = percent / 100;
  const traits = { kind: KINDS[kind] ?? 'other', interpolation: spline ? 'spline' : 'linear' } as const;
  return { line, id: String(id), traits, key, noted: placedBy > 0 ? 'key' : 'interpolated' };
}

/** The step between labelled frames. Longer steps are gaps. */
export function strideOf(tracks: number[][]): number {
  const steps = tracks.flatMap((frames) => frames.slice(1).map((frame, index) => frame - frames[index]));
  const shortest = steps.reduce((least, step) => Math.min(least, step), Infinity);
  return steps.filter((step) => step === shortest).length >= STEPS_FOR_A_STRIDE ? shortest : 1;
}

function personOf(rows: Row[], stride: number): Person {
  const [{ id, traits }] = rows;
  const stepTo = (index: number): number =>
    (rows[index]?.key.frame ?? Infinity) - (rows[index - 1]?.key.frame ?? -Infinity);
  const keys = rows.flatMap(({ line, key, noted }, index) => {
    if (stepTo(index) === 0) throw lineError(line, `gives id ${id} a second box in frame ${key.frame + 1}; remove one`);
    const [starts, ends] = [stepTo(index) > stride, stepTo(index + 1) > stride];
    return noted !== 'interpolated' || starts || ends ? [withHiddenAfter(key, ends && index < rows.length - 1)] : [];
  });
  return { id, ...traits, proposed: false, keys };
}
