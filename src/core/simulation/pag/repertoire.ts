import { magnitude } from '../../geometry/point.ts';
import { headingAfter } from '../../perception/heading.ts';
import { type Graph, NONE } from '../../graph/graph.ts';
import { countUpTo } from '../../statistics.ts';

/** Seconds of an example's future by which it is judged, and the number of points that sample them. */
export const OUTLOOK = 2;
export const OUTLOOK_POINTS = 5;

/** What the model works out from a graph once, to weigh its examples quickly. */
export class Repertoire {
  /** Seconds from now to each point of an outlook. The first is the end of the action. */
  readonly times: Float64Array;
  /** For each example, where its person was at those times: forward and left in metres, point by point. */
  readonly outlooks: Float32Array;
  /** The same points as metres away and radians to the left. */
  readonly bearings: Float32Array;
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
    this.times = Float64Array.from(marks, (mark) => mark * step);
    this.outlooks = new Float32Array(next.length * OUTLOOK_POINTS * 2);
    this.bearings = new Float32Array(this.outlooks.length);
    const turns = forward.map((_, example) => headingAfter(0, forward[example] / step, left[example] / step));
    for (let start = 0, cell = 0; start < next.length; start++) {
      let [x, y, moveX, moveY, heading] = [0, 0, 0, 0, 0];
      for (let taken = 1, example = start; taken <= steps; taken++) {
        // Past the end of a track, its last move is repeated.
        if (example !== NONE) {
          const [cos, sin] = [Math.cos(heading), Math.sin(heading)];
          moveX = forward[example] * cos - left[example] * sin;
          moveY = forward[example] * sin + left[example] * cos;
          heading += turns[example];
          example = next[example];
        }
        x += moveX;
        y += moveY;
        if (!marks.includes(taken)) continue;
        this.bearings[cell] = magnitude(x, y);
        this.outlooks[cell++] = x;
        this.bearings[cell] = Math.atan2(y, x);
        this.outlooks[cell++] = y;
      }
    }
    this.bySpeed = next.map((_, example) => example).sort((a, b) => speed[a] - speed[b] || a - b);
    this.speeds = speed.toSorted();
  }

  /** An example among the `spread` share that are nearest in speed. `draw` is from 0 to 1. */
  ofLikeSpeed(speed: number, spread: number, draw: number): number {
    const count = this.bySpeed.length;
    const width = Math.max(1, spread * count);
    const first = Math.max(0, Math.min(count - width, countUpTo(this.speeds, speed) - width / 2));
    return this.bySpeed[Math.floor(first + draw * width)];
  }
}
