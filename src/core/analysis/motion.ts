import { magnitude } from '../geometry/point.ts';
import type { Track } from '../trajectories/recording.ts';
import { resample, type SampledStretch } from '../trajectories/resample.ts';
import { MEASURING_STEP } from '../trajectories/summary.ts';

/** Metres. Anyone farther away is no neighbour. */
export const FAR = 5;

/** A stretch of a track every 0.4 s, whatever its own rate, so that recordings compare fairly. */
export interface Motion extends SampledStretch {
  /** Metres to the nearest other person at each sample, at most FAR. */
  nearest: Float64Array;
}

export function motionsOf(tracks: readonly Track[]): Motion[] {
  const motions = resample(tracks, MEASURING_STEP).map((stretch) => ({
    ...stretch,
    nearest: new Float64Array(stretch.x.length).fill(FAR),
  }));
  const present = new Map<number, Motion[]>();
  for (const motion of motions) {
    for (let step = motion.firstStep; step < motion.firstStep + motion.x.length; step++) {
      const others = present.get(step);
      if (others) others.push(motion);
      else present.set(step, [motion]);
    }
  }
  for (const [step, together] of present) measureSpacing(together, step);
  return motions;
}

/** Sweeps along x, and stops looking once x alone is farther than the nearest so far. */
function measureSpacing(together: Motion[], step: number): void {
  const people = together
    .map((motion) => ({ motion, x: motion.x[step - motion.firstStep], y: motion.y[step - motion.firstStep] }))
    .sort((a, b) => a.x - b.x);
  people.forEach(({ motion, x, y }, own) => {
    let nearest = FAR;
    for (const direction of [-1, 1]) {
      for (
        let other = own + direction;
        other >= 0 && other < people.length && Math.abs(people[other].x - x) < nearest;
        other += direction
      ) {
        nearest = Math.min(nearest, magnitude(people[other].x - x, people[other].y - y));
      }
    }
    motion.nearest[step - motion.firstStep] = nearest;
  });
}
