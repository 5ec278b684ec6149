import { countUpTo } from '../statistics.ts';

/** How many of the ascending values are below `limit`, which is above 0. */
function countBelow(ascending: Float64Array, limit: number): number {
  return countUpTo(ascending, limit * (1 - Number.EPSILON));
}

/** Strangeness below this is a rounding error. */
const NONE = 1e-9;

/**
 * The place of a strangeness among the reference's own, from 0 to below 100. It rises strictly, even past the
 * reference's strangest segment, so that the worst findings keep their order.
 */
export function percentile(scale: Float64Array, strangeness: number): number {
  if (strangeness < NONE) return 0;
  const rank = countBelow(scale, strangeness);
  const below = scale[rank - 1] ?? 0;
  const share =
    rank < scale.length ? (strangeness - below) / (scale[rank] - below) : 1 - (below + 1) / (strangeness + 1);
  return (100 * (rank + share)) / (scale.length + 1);
}

/** Equation 5.6: the share of the reference that is at least as strange. */
export function pValue(scale: Float64Array, strangeness: number): number {
  return strangeness < NONE ? 1 : 1 - countBelow(scale, strangeness) / scale.length;
}
