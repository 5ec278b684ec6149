import { magnitude } from '../geometry/point.ts';
import { endOf, SAME_TIME, startOf, stretchesOf, type Track } from '../trajectories/recording.ts';

/** m/s. Below this the direction of a step is tracking noise. */
export const WALKING = 0.3;
/** Metres. Whoever stays this near to where they were first seen never moves. */
const ON_THE_SPOT = 0.5;
/** Metres. A row this near to the last is the tracker's jitter, and adds nothing to the path. */
const JITTER = 0.03;

/**
 * An unbroken stretch of a track in equal steps, whatever its own rate, so that recordings compare fairly. The steps
 * count from its own first row: a clock shared by all would fall between some people's rows, and smooth only them.
 */
export interface Motion {
  /** Index into the recording's tracks. */
  track: number;
  /** Seconds: sample i is at start + i × step, and step i leads from it to the next. */
  start: number;
  step: number;
  /** For each sample. */
  x: Float64Array;
  y: Float64Array;
  /** For each step, in m/s. */
  vx: Float64Array;
  vy: Float64Array;
  speed: Float64Array;
  /** For each step: metres along the track's own rows, which may zigzag within it. */
  walked: Float64Array;
  /** Degrees anticlockwise from step i − 1 to step i; 0 unless the person walks in both. */
  turn: Float64Array;
  neverMoves: boolean;
}

/** A stretch that is shorter than one step has no motion. */
export function motionsOf(tracks: readonly Track[], step: number): Motion[] {
  return tracks.flatMap((track, index) => {
    const neverMoves = !track.x.some((x, row) => magnitude(x - track.x[0], track.y[row] - track.y[0]) > ON_THE_SPOT);
    return stretchesOf(track)
      .filter((stretch) => endOf(stretch) - startOf(stretch) + SAME_TIME >= step)
      .map((stretch) => ({ track: index, neverMoves, ...stepsOf(stretch, step) }));
  });
}

function stepsOf(stretch: Track, step: number): Omit<Motion, 'track' | 'neverMoves'> {
  const start = startOf(stretch);
  const steps = Math.floor((endOf(stretch) - start + SAME_TIME) / step);
  const [x, y] = [new Float64Array(steps + 1), new Float64Array(steps + 1)];
  const [vx, vy, speed, walked, turn] = Array.from({ length: 5 }, () => new Float64Array(steps));
  const { t } = stretch;
  x[0] = stretch.x[0];
  y[0] = stretch.y[0];
  for (let i = 0, row = 1; i < steps; i++) {
    const time = start + (i + 1) * step;
    let lastX = x[i];
    let lastY = y[i];
    for (; row < t.length - 1 && t[row] < time; row++) {
      const leg = magnitude(stretch.x[row] - lastX, stretch.y[row] - lastY);
      if (leg < JITTER) continue;
      walked[i] += leg;
      lastX = stretch.x[row];
      lastY = stretch.y[row];
    }
    const share = Math.min(1, (time - t[row - 1]) / (t[row] - t[row - 1]));
    x[i + 1] = stretch.x[row - 1] + share * (stretch.x[row] - stretch.x[row - 1]);
    y[i + 1] = stretch.y[row - 1] + share * (stretch.y[row] - stretch.y[row - 1]);
    walked[i] += magnitude(x[i + 1] - lastX, y[i + 1] - lastY);
    vx[i] = (x[i + 1] - x[i]) / step;
    vy[i] = (y[i + 1] - y[i]) / step;
    speed[i] = magnitude(vx[i], vy[i]);
    if (i > 0 && Math.min(speed[i - 1], speed[i]) >= WALKING) turn[i] = angleFrom(vx[i - 1], vy[i - 1], vx[i], vy[i]);
  }
  return { start, step, x, y, vx, vy, speed, walked, turn };
}

/** Degrees anticlockwise from direction a to direction b, within ±180. */
export function angleFrom(ax: number, ay: number, bx: number, by: number): number {
  return (Math.atan2(ax * by - ay * bx, ax * bx + ay * by) * 180) / Math.PI;
}
