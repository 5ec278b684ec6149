import { Matrix, solve } from 'ml-matrix';
import { magnitude } from '../../geometry/point.ts';
import { clamp } from '../../statistics.ts';

const MOST_ROUNDS = 20;
/** A round that gains less than this share of the cost is the last. */
const WORTH_A_ROUND = 5e-4;
/** The change by which a slope is measured. It is wide, because a walker who flips sides makes the misses jump. */
const PROBE = 0.05;
const LONGEST_MOVE = 0.7;
const DAMPINGS = [0.003, 0.03, 0.3, 3, 30];
/** Metres. Shorter misses count as squares, and longer ones as lengths, so that a few large ones do not rule. */
const SMALL_MISS = 0.01;
/** The share of the first cost that it costs to move one unknown by 1, so that those the data say nothing of stay. */
const ANCHOR = 0.002;

export interface Problem {
  /** Unknowns for which 1 is a large change, such as logarithms. */
  start: number[];
  low: number[];
  high: number[];
  /** Misses on the floor: x, y, x, y… */
  missesAt(unknowns: number[]): number[];
}

interface Trial {
  unknowns: number[];
  misses: number[];
  cost: number;
}

/** The length of each miss, rounded off below `least`. */
export function lengthsOf(misses: readonly number[], least = 0): number[] {
  return Array.from({ length: misses.length / 2 }, (_, i) =>
    magnitude(least, magnitude(misses[2 * i], misses[2 * i + 1])),
  );
}

/** Makes the sum of the misses' lengths least, by Levenberg and Marquardt's method with reweighting. */
export function leastDistance({ start, low, high, missesAt }: Problem, progress: (done: number) => void): number[] {
  const total = (misses: number[]): number => lengthsOf(misses, SMALL_MISS).reduce((sum, length) => sum + length, 0);
  const first = missesAt(start);
  const anchor = ANCHOR * total(first);
  const tryOut = (unknowns: number[], misses = missesAt(unknowns)): Trial => ({
    unknowns,
    misses,
    cost: total(misses) + anchor * unknowns.reduce((sum, value, i) => sum + (value - start[i]) ** 2, 0),
  });
  let best = tryOut(start, first);
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const { unknowns, misses, cost } = best;
    const lengths = lengthsOf(misses, SMALL_MISS);
    const slopes = unknowns.map((value, i) => {
      progress(1 - 0.8 ** (round + i / unknowns.length));
      const probe = value + PROBE > high[i] || (round % 2 === 1 && value - PROBE >= low[i]) ? -PROBE : PROBE;
      return missesAt(unknowns.with(i, value + probe)).map((miss, row) => (miss - misses[row]) / probe);
    });
    const weighed = (a: number[], b: number[]): number =>
      a.reduce((sum, v, row) => sum + (v * b[row]) / lengths[row >> 1], 0);
    const curvature = slopes.map((a, i) => slopes.map((b, j) => weighed(a, b) + (i === j ? 2 * anchor : 0)));
    const downhill = slopes.map((slope, i) => -weighed(slope, misses) - 2 * anchor * (unknowns[i] - start[i]));
    for (const damping of DAMPINGS) {
      const damped = curvature.map((row, i) => row.with(i, row[i] * (1 + damping)));
      const move = solve(new Matrix(damped), Matrix.columnVector(downhill)).to1DArray();
      // Reweighting and the jumps both overstate the curvature, so a move that gains is lengthened while it does.
      for (let stretch = 1; stretch <= 16; stretch *= 2) {
        const limited = move.map((change) => clamp(stretch * change, -LONGEST_MOVE, LONGEST_MOVE));
        const trial = tryOut(unknowns.map((value, i) => clamp(value + limited[i], low[i], high[i])));
        if (trial.cost >= best.cost) break;
        best = trial;
      }
      if (best.cost < cost) break;
    }
    if (best.cost > cost * (1 - WORTH_A_ROUND)) break;
  }
  return best.unknowns;
}
