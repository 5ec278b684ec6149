import { countUpTo, sorted } from '../../statistics.ts';

/** As many as a byte can number. */
export const BINS = 256;

/** One feature of all rows, by rank. A tree then finds its best split by counting, where it would have to sort. */
export interface BinnedFeature {
  /** Ascending. A row's bin is the number of cuts that are at most its value. */
  cuts: number[];
  bins: Uint8Array;
}

export function binFeature(values: readonly number[]): BinnedFeature {
  const ascending = sorted(values);
  const cuts: number[] = [];
  for (let row = 1, lastCut = 0; row < ascending.length; row++) {
    if (ascending[row] === ascending[row - 1]) continue;
    // The rows that are left share the bins that are left, so a value that many rows have uses up only one.
    if (row - lastCut < Math.floor((ascending.length - lastCut) / (BINS - cuts.length))) continue;
    cuts.push((ascending[row - 1] + ascending[row]) / 2);
    lastCut = row;
  }
  return { cuts, bins: Uint8Array.from(values, (value) => countUpTo(cuts, value)) };
}
