import { magnitude } from '../../geometry/point.ts';
import { median } from '../../statistics.ts';
import type { FrameSpan, FrameTimes, Kind } from '../person.ts';
import { addToRuns, type Check } from './check.ts';
import type { Path } from './path.ts';

/** Seconds over which speed is taken. From one frame to the next, a pixel of jitter would be a sprint. */
const WINDOW = 0.2;
/** A jump is this many times the person's usual speed, and more than is ordinary for their kind (m/s). */
const TIMES_USUAL = 2.5;
const ORDINARY: Partial<Record<Kind, number>> = { walker: 4, cyclist: 10, skater: 10, cart: 10 };
const ORDINARY_FOR_VEHICLES = 25;
/** The usual speed is the median of at most this many samples, which saves sorting them all. */
const SAMPLES = 500;

export const speedJump: Check = {
  label: 'Speed jump',
  ofPerson(path, { times, solved }) {
    const speeds = speedsAlong(path, times);
    const stride = Math.ceil(speeds.length / SAMPLES);
    const usual = median(speeds.filter((speed, i) => i % stride === 0 && speed >= 0));
    const limit = Math.max(TIMES_USUAL * usual, ORDINARY[path.person.kind] ?? ORDINARY_FOR_VEHICLES);
    const runs: FrameSpan[] = [];
    for (let i = 0; i < speeds.length; i++) if (speeds[i] > limit) addToRuns(runs, path.first + i, times);
    return runs.map((run) => {
      let [peak, longest] = [0, run.first - path.first];
      for (let i = longest; i <= run.last - path.first; i++) {
        if (speeds[i] > peak) peak = speeds[i];
        if (metresBetween(path, i - 1, i) > metresBetween(path, longest - 1, longest)) longest = i;
      }
      const speed = `${solved ? '' : 'about '}${peak.toFixed(1)} m/s`;
      const message = `Person ${path.person.id} moves at ${speed}, against their usual ${usual.toFixed(1)} m/s.`;
      return { ...run, frame: path.first + longest, message };
    });
  },
};

/** Over the window that ends at each frame, or as much of it as follows a gap or the start. NaN where unseen. */
function speedsAlong(path: Path, times: FrameTimes): Float32Array {
  const { first, x } = path;
  const speeds = new Float32Array(x.length).fill(NaN);
  for (let from = 0, i = 1; i < x.length; i++) {
    if (Number.isNaN(x[i - 1])) from = i;
    while (from < i - 1 && times[first + i] - times[first + from + 1] >= WINDOW - 1e-6) from++;
    if (from < i) speeds[i] = metresBetween(path, from, i) / Math.max(WINDOW, times[first + i] - times[first + from]);
  }
  return speeds;
}

function metresBetween({ x, y, metre }: Path, i: number, j: number): number {
  return magnitude(x[j] - x[i], y[j] - y[i]) / Math.max(metre[i], metre[j]);
}
