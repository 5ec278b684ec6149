import type { Progress } from '../../progress.ts';
import type { Dyads } from './dyads.ts';

/** Whether the dyad at offset `a` of `these` is nowhere larger than the one at `b` of `those`, and somewhere smaller. */
export function dominates(these: Float64Array, a: number, those: Float64Array, b: number, size: number): boolean {
  let isSmaller = false;
  for (let axis = 0; axis < size; axis++) {
    if (these[a + axis] > those[b + axis]) return false;
    if (these[a + axis] < those[b + axis]) isSmaller = true;
  }
  return isSmaller;
}

/**
 * The Pareto fronts, shallowest first, each as offsets into the dyads' values in lexicographic order. In that order a
 * dyad can only be dominated by an earlier one, and a binary search finds the first front that does not dominate it.
 */
export function paretoFronts({ values, size }: Dyads, progress: Progress): number[][] {
  const offsets = Array.from({ length: values.length / size }, (_, n) => n * size).sort((a, b) => {
    let axis = 0;
    while (axis < size - 1 && values[a + axis] === values[b + axis]) axis++;
    return values[a + axis] - values[b + axis];
  });
  const isDominatedBy = (front: number[], dyad: number): boolean => {
    // With two criteria the front is a staircase, and only its last step can dominate.
    const earliest = size <= 2 ? front.length - 1 : 0;
    for (let n = front.length - 1; n >= earliest; n--) if (dominates(values, front[n], values, dyad, size)) return true;
    return false;
  };
  const fronts: number[][] = [];
  offsets.forEach((dyad, n) => {
    if (n % 1024 === 0) progress(n / offsets.length, 'Sorting dyads into fronts');
    let [low, high] = [0, fronts.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (isDominatedBy(fronts[middle], dyad)) low = middle + 1;
      else high = middle;
    }
    (fronts[low] ??= []).push(dyad);
  });
  return fronts;
}
