import { magnitude } from '../../geometry/point.ts';
import { headingAfter } from '../../perception/heading.ts';
import { type Graph, NONE } from '../../graph/graph.ts';
import { countUpTo } from '../../statistics.ts';
import { Screen } from './screen.ts';
import { OUTLOOK_POINTS, ROW } from './screen-layout.ts';

/** Seconds of an example's future by which it is judged. */
export const OUTLOOK = 2;

/** What the model works out from a graph once, to weigh its examples quickly. */
export class Repertoire {
  /** Its table has where each example's person was at its `times`, the first of which is the end of the action. */
  readonly screen: Screen;
  /** The examples from slowest to fastest. */
  private readonly bySpeed: Int32Array;
  private readonly speeds: Float32Array;

  constructor({ examples, settings: { step } }: Graph) {
    const { forward, left, next, speed } = examples;
    const steps = Math.max(OUTLOOK_POINTS, Math.round(OUTLOOK / step));
    const marks = Array.from(
      { length: OUTLOOK_POINTS },
      (_, i) => 1 + Math.round((i * (steps - 1)) / (OUTLOOK_POINTS - 1)),
    );
    const { table, times } = (this.screen = new Screen(next.length));
    times.set(marks.map((mark) => mark * step));
    const turns = forward.map((_, example) => headingAfter(0, forward[example] / step, left[example] / step));
    const [turnCos, turnSin] = [turns.map(Math.cos), turns.map(Math.sin)];
    for (let start = 0; start < next.length; start++) {
      let [x, y, moveX, moveY, cos, sin] = [0, 0, 0, 0, 1, 0];
      table[start * ROW] = speed[start];
      for (let taken = 1, point = 0, example = start; taken <= steps; taken++) {
        // Past the end of a track, its last move is repeated.
        if (example !== NONE) {
          moveX = forward[example] * cos - left[example] * sin;
          moveY = forward[example] * sin + left[example] * cos;
          const turnedCos = cos * turnCos[example] - sin * turnSin[example];
          sin = sin * turnCos[example] + cos * turnSin[example];
          cos = turnedCos;
          example = next[example];
        }
        x += moveX;
        y += moveY;
        if (taken !== marks[point]) continue;
        const cell = start * ROW + 1 + 2 * point++;
        table[cell] = x;
        table[cell + 1] = y;
        table[cell + 2 * OUTLOOK_POINTS] = magnitude(x, y);
        table[cell + 2 * OUTLOOK_POINTS + 1] = Math.atan2(y, x);
      }
    }
    this.bySpeed = next.map((_, example) => example).sort((a, b) => speed[a] - speed[b] || a - b);
    this.speeds = speed.toSorted();
  }

  /** How many examples are no faster. */
  rankOf(speed: number): number {
    return countUpTo(this.speeds, speed);
  }

  /** An example among the `spread` share that are nearest in speed to that rank. `draw` is from 0 to 1. */
  ofLikeSpeed(rank: number, spread: number, draw: number): number {
    const count = this.bySpeed.length;
    const width = Math.max(1, spread * count);
    const first = Math.max(0, Math.min(count - width, rank - width / 2));
    return this.bySpeed[Math.floor(first + draw * width)];
  }
}
