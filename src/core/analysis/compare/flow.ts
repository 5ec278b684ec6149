import { decimal, parseNumber } from '../../formats/lines.ts';
import { distance, type Point } from '../../geometry/point.ts';
import { InputError } from '../../input-error.ts';
import { sorted } from '../../statistics.ts';
import type { Track } from '../../trajectories/recording.ts';

/** In metres. */
export interface FlowLine {
  from: Point;
  to: Point;
}

export function parseFlowLine(text: string): FlowLine {
  const numbers = text.split(',').map((part) => parseNumber(part.trim()));
  const [x1, y1, x2, y2] = numbers;
  if (numbers.length !== 4 || !numbers.every(Number.isFinite) || (x1 === x2 && y1 === y2))
    throw new InputError(`The line cannot be "${text}"; give two different ends in metres, as x1,y1,x2,y2.`);
  return { from: { x: x1, y: y1 }, to: { x: x2, y: y2 } };
}

export function lineText({ from, to }: FlowLine): string {
  const [start, end] = [from, to].map(({ x, y }) => `(${decimal(x, 2)}, ${decimal(y, 2)})`);
  return `the line from ${start} to ${end} m`;
}

export interface Flow {
  /** Ascending: when each person first crossed. */
  times: number[];
  /** How many went to the left, as seen from the line's start. The rest went to the right. */
  leftward: number;
  /** People a second from first to last: (n − 1) ÷ time. NaN unless two cross at different times. */
  rate: number;
  /** The same for each metre of the line. */
  specificRate: number;
}

/** A person counts once, so that someone who sways on the line is not a crowd. Nobody crosses while unseen. */
export function flowThrough(tracks: readonly Track[], line: FlowLine): Flow {
  const crossings = tracks.flatMap((track) => firstCrossing(track, line) ?? []);
  const times = [...sorted(crossings.map(({ time }) => time))];
  const seconds = times[times.length - 1] - times[0];
  const rate = seconds > 0 ? (times.length - 1) / seconds : NaN;
  const leftward = crossings.filter(({ isLeftward }) => isLeftward).length;
  return { times, leftward, rate, specificRate: rate / distance(line.from, line.to) };
}

function firstCrossing({ t, x, y }: Track, { from, to }: FlowLine): { time: number; isLeftward: boolean } | undefined {
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const leftOf = (row: number): number => dx * (y[row] - from.y) - dy * (x[row] - from.x);
  // The side on which the person last was. Touching the line changes nothing until they leave it on the other.
  let side = Math.sign(leftOf(0));
  for (let row = 1; row < t.length; row++) {
    const after = leftOf(row);
    if (after === 0) continue;
    const hasChanged = side * after < 0;
    side = Math.sign(after);
    if (!hasChanged) continue;
    const share = leftOf(row - 1) / (leftOf(row - 1) - after);
    const at = (column: Float64Array): number => column[row - 1] + share * (column[row] - column[row - 1]);
    const along = ((at(x) - from.x) * dx + (at(y) - from.y) * dy) / (dx * dx + dy * dy);
    if (along >= 0 && along <= 1) return { time: at(t), isLeftward: after > 0 };
  }
  return undefined;
}
