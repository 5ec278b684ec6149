import type { Obstacle } from '../../geometry/obstacle.ts';
import { wrapAngle } from '../../geometry/point.ts';
import { positionAt, SAME_TIME, type Track } from '../../trajectories/recording.ts';
import { decimal, faultAt, fieldsOf, type Line, linesOf, numbersAt, type Text } from '../lines.ts';
import { RADIANS_PER_UNIT } from '../units.ts';
import type { FileContent, Source, WritableFormat } from './format.ts';
import { numberedTracks } from './numbered-tracks.ts';
import { RowCollector } from './row-collector.ts';

const DEGREE = RADIANS_PER_UNIT.deg;
/** A gaze of 0° looks up the picture, along +y. */
const GAZE_ZERO = 90;

export const ucy: WritableFormat = {
  label: 'UCY splines',
  extension: 'vsp',
  countsFrames: true,
  recognises({ head }) {
    const counts = head.map(withoutComment).filter(isNumeric).slice(0, 2);
    return counts.length > 0 && counts.every(({ text }) => /^\d+$/.test(text));
  },
  read,
  write(recording, fps) {
    const { tracks, notes } = numberedTracks(recording);
    if (tracks.some(({ id }, index) => id !== String(index + 1)))
      notes.push('Splines have no ids: people count from 1 in their order.');
    if (tracks.some(({ t }) => t.some((time) => Math.abs(time - Math.round(time * fps) / fps) > SAME_TIME)))
      notes.push('Rows that fall between frames are moved along their track to the nearest frame.');
    notes.push(`Positions are in metres, at ${fps} frames/s; this format has no place to state either.`);
    return {
      text: [`${tracks.length} - the number of splines\n`, ...tracks.map((track) => splineText(track, fps))],
      notes,
    };
  },
};

function withoutComment({ number, text }: Line): Line {
  return { number, text: text.replace(/\s([-–—](\s.*)?|\(.*)$/, '').trimEnd() };
}

function isNumeric({ text }: Line): boolean {
  return /^[-+−\d.]/.test(text);
}

/** Hands out the lines in order. The counts in the file say how many must follow. */
class Cursor {
  readonly #lines: Line[];
  #next: number;
  line = 1;

  /** The last line of words above the first number. */
  readonly title?: Line;

  constructor(text: Text) {
    this.#lines = [...linesOf(text)].filter((line) => !line.text.startsWith('#')).map(withoutComment);
    this.#next = Math.max(0, this.#lines.findIndex(isNumeric));
    this.title = this.#lines[this.#next - 1];
  }

  get ended(): boolean {
    return this.#next === this.#lines.length;
  }

  numbers(what: string, names: string[]): number[] {
    if (this.ended) throw faultAt(this.line, `the file ends before ${what}; it is cut short, so get it again.`);
    const line = this.#lines[this.#next++];
    this.line = line.number;
    if (names.length === 1 && fieldsOf(line.text).length > 1)
      throw faultAt(this.line, `expected ${what}; correct the count above it.`);
    return numbersAt(line, names);
  }

  count(what: string): number {
    const [count] = this.numbers(what, [what]);
    if (!Number.isInteger(count) || count < 0) throw faultAt(this.line, `${what} is ${count}; make it a whole number.`);
    return count;
  }
}

function read({ text }: Source): FileContent {
  const cursor = new Cursor(text);
  const rows = new RowCollector();
  const people = cursor.count('the number of splines');
  for (let person = 1; person <= people; person++) {
    const points = cursor.count(`the number of points of spline ${person} of ${people}`);
    for (let point = 1; point <= points; point++) {
      const [x, y, frame, gaze] = cursor.numbers(`point ${point} of ${points} of spline ${person}`, [
        'x',
        'y',
        'frame',
        'gaze',
      ]);
      rows.add(cursor.line, String(person), frame, x, y, wrapAngle((gaze + GAZE_ZERO) * DEGREE));
    }
  }
  const obstacles = [...readWalls(cursor), ...readCircles(cursor)];
  if (!cursor.ended)
    throw faultAt(cursor.line + 1, 'there is more after the last obstacle; correct the counts or remove the rest.');
  const { tracks, notes, warnings } = rows.finish(cursor.line);
  if (cursor.title) notes.push(`Everything up to line ${cursor.title.number} was taken as a heading.`);
  if (tracks.length < people) notes.push(`${people - tracks.length} splines have no points and were left out.`);
  const fps = { value: 25, source: 'the rate of all published UCY files' };
  return { tracks, obstacles, notes, warnings, clock: 'frames', fps, facingInPixels: true };
}

function* readWalls(cursor: Cursor): Generator<Obstacle> {
  const count = cursor.ended ? 0 : cursor.count('the number of line obstacles');
  for (let n = 1; n <= count; n++) {
    const [x1, y1, x2, y2] = cursor.numbers(`line obstacle ${n} of ${count}`, ['x1', 'y1', 'x2', 'y2', 'type']);
    yield {
      shape: 'wall',
      points: [
        { x: x1, y: y1 },
        { x: x2, y: y2 },
      ],
    };
  }
}

function* readCircles(cursor: Cursor): Generator<Obstacle> {
  const count = cursor.ended ? 0 : cursor.count('the number of round obstacles');
  for (let n = 1; n <= count; n++) {
    const what = `round obstacle ${n} of ${count}`;
    const [x, y] = cursor.numbers(what, ['x', 'y']);
    const [radius] = cursor.numbers(what, ['radius', 'type', 'id']);
    if (radius < 0) throw faultAt(cursor.line, `the radius is ${radius}; make it 0 or more.`);
    const [from, until] = cursor.numbers(what, ['start', 'end']);
    // "0 0" marks one that is always there.
    yield { shape: 'circle', centre: { x, y }, radius, ...(until > from ? { from, until } : {}) };
  }
}

function splineText(track: Track, fps: number): string {
  const { t, x, y, facing } = track;
  const byFrame = new Map<number, string>();
  t.forEach((time, row) => {
    const to = Math.min(row + 1, t.length - 1);
    const from = Math.max(to - 1, 0);
    const known = facing && !Number.isNaN(facing[row]);
    const gaze = (known ? facing[row] : Math.atan2(y[to] - y[from], x[to] - x[from])) / DEGREE - GAZE_ZERO;
    const frame = Math.round(time * fps);
    const place = positionAt(track, frame / fps) ?? { x: x[row], y: y[row] };
    byFrame.set(frame, `${decimal(place.x, 6)} ${decimal(place.y, 6)} ${frame} ${decimal(gaze, 3)}\n`);
  });
  return `${byFrame.size} - Num of control points\n${[...byFrame.values()].join('')}`;
}
