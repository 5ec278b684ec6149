import type { Point } from '../geometry/point.ts';
import { endOf, SAME_TIME, startOf, stretchesOf, type Track } from './recording.ts';
import type { Stay } from './sweep.ts';

/** An unbroken part of a track on a shared clock: sample i is at (firstStep + i) × step seconds. */
export interface SampledStretch {
  /** Index into the tracks that were given. */
  track: number;
  firstStep: number;
  x: Float64Array;
  y: Float64Array;
}

/** Puts everyone on one clock. No position is invented in a gap or beyond a track's ends. */
export function resample(tracks: readonly Track[], step: number): SampledStretch[] {
  return tracks.flatMap((track, index) =>
    stretchesOf(track)
      .map((stretch) => sampleStretch(stretch, index, step))
      .filter((sampled) => sampled.x.length > 0),
  );
}

/** From the first sample to the last. */
export function stayOf({ firstStep, x }: SampledStretch): Stay {
  return { firstStep, steps: x.length };
}

/** m/s over the step before, or for someone who has just come, the step after. */
export function velocityAtSample({ x, y }: SampledStretch, sample: number, step: number): Point {
  const after = Math.min(Math.max(1, sample), x.length - 1);
  const before = Math.max(0, after - 1);
  return { x: (x[after] - x[before]) / step, y: (y[after] - y[before]) / step };
}

function sampleStretch(stretch: Track, track: number, step: number): SampledStretch {
  const { t } = stretch;
  const firstStep = Math.ceil((startOf(stretch) - SAME_TIME) / step) + 0; // + 0 turns -0 into 0
  const count = Math.max(0, Math.floor((endOf(stretch) + SAME_TIME) / step) - firstStep + 1);
  const x = new Float64Array(count);
  const y = new Float64Array(count);
  for (let i = 0, row = 0; i < count; i++) {
    const time = (firstStep + i) * step;
    while (row + 2 < t.length && t[row + 1] <= time) row++;
    const next = Math.min(row + 1, t.length - 1);
    const share = next === row ? 0 : Math.min(1, Math.max(0, (time - t[row]) / (t[next] - t[row])));
    x[i] = stretch.x[row] + share * (stretch.x[next] - stretch.x[row]);
    y[i] = stretch.y[row] + share * (stretch.y[next] - stretch.y[row]);
  }
  return { track, firstStep, x, y };
}
