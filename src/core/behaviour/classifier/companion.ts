import { magnitude } from '../../geometry/point.ts';
import { STEP, type Walk } from './walks.ts';

/** For how long, and how far, a person is in step with one other. */
export interface Bond {
  /** Index of the other's walk; -1 for someone who is never in step with anyone. */
  other: number;
  seconds: number;
  metres: number;
}

/** Two people are in step while they are within this many metres, and their velocities within this many m/s. */
const IN_STEP = { distance: 1.5, velocity: 0.6 };

/** For each walk: its bond with the one whom it walks furthest in step with. Only motion is read. */
export function companionsOf(walks: readonly Walk[]): Bond[] {
  return walks.map((walk) =>
    [...new Set(walk.nearest.flat())]
      .map((other) => ({ other, ...inStep(walk, walks[other]) }))
      .reduce((best, bond) => ((bond.metres - best.metres || bond.seconds - best.seconds) > 0 ? bond : best), {
        other: -1,
        seconds: 0,
        metres: 0,
      }),
  );
}

function inStep(a: Walk, b: Walk): Omit<Bond, 'other'> {
  const shift = a.firstStep - b.firstStep;
  let [seconds, metres] = [0, 0];
  for (let i = Math.max(0, -shift), j = i + shift; i < a.speed.length && j < b.speed.length; i++, j++) {
    if (magnitude(b.x[j] - a.x[i], b.y[j] - a.y[i]) >= IN_STEP.distance) continue;
    if (magnitude(b.vx[j] - a.vx[i], b.vy[j] - a.vy[i]) >= IN_STEP.velocity) continue;
    seconds += STEP;
    metres += a.speed[i] * STEP;
  }
  return { seconds, metres };
}
