import { countUpTo, sorted } from '../../statistics.ts';
import type { Dyads } from './dyads.ts';
import { dominates } from './fronts.ts';

/** The first front, from 1, that holds a dyad which the one at offset `at` dominates; one past the last if none does. */
export type Depth = (dyads: Float64Array, at: number) => number;

export function depthAmong(dyads: Dyads, fronts: number[][]): Depth {
  return dyads.size <= 2 ? depthOnStaircases(dyads, fronts) : depthByBitSets(dyads, withoutTwins(dyads, fronts));
}

/** Equal dyads lie side by side in a front, and a uniform crowd has little else. */
function withoutTwins({ values, size }: Dyads, fronts: number[][]): number[][] {
  const differ = (a: number, b: number): boolean =>
    values.subarray(a, a + size).some((value, axis) => value !== values[b + axis]);
  return fronts.map((front) => front.filter((dyad, n) => n === 0 || differ(dyad, front[n - 1])));
}

/** Along a front of two criteria the first rises and the second falls, so one binary search settles each front. */
function depthOnStaircases({ values, size }: Dyads, fronts: number[][]): Depth {
  const firstFrom = (front: number[], least: number): number => {
    let [low, high] = [0, front.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (values[front[middle]] < least) low = middle + 1;
      else high = middle;
    }
    return low;
  };
  return (dyads, at) => {
    // A front that dominates the dyad holds none that the dyad dominates, and nor do the fronts before it.
    let [depth, high] = [0, fronts.length];
    while (depth < high) {
      const middle = (depth + high) >>> 1;
      const before = firstFrom(fronts[middle], dyads[at]) - 1;
      if (before >= 0 && dominates(values, fronts[middle][before], dyads, at, size)) depth = middle + 1;
      else high = middle;
    }
    for (; depth < fronts.length; depth++) {
      const after = firstFrom(fronts[depth], dyads[at]);
      if (after < fronts[depth].length && dominates(dyads, at, values, fronts[depth][after], size)) break;
    }
    return depth + 1;
  };
}

/** Each criterion is cut at this many of its quantiles. */
const LEVELS = 64;

/**
 * For each criterion and level there is a bit for each dyad that reaches the level, in the order of the fronts. Those
 * that a dyad dominates are among the bits that its levels have in common, which are sifted 32 at a time.
 */
function depthByBitSets({ values, size }: Dyads, fronts: number[][]): Depth {
  const offsets = Int32Array.from(fronts.flat());
  const depths = Int32Array.from(fronts.flatMap((front, depth) => front.map(() => depth + 1)));
  const words = Math.ceil(offsets.length / 32);
  const bits = new Int32Array(size * (LEVELS + 1) * words);
  const cuts = Array.from({ length: size }, (_, axis) => {
    const ascending = sorted(Array.from(offsets, (offset) => values[offset + axis]));
    // Closer together towards the top, where a strange dyad's value rules out nearly all.
    return Float64Array.from(
      { length: LEVELS },
      (_, n) => ascending[Math.floor((1 - (1 - n / LEVELS) ** 2) * offsets.length)],
    );
  });
  const rowOf = (axis: number, value: number): number => (axis * (LEVELS + 1) + countUpTo(cuts[axis], value)) * words;
  offsets.forEach((offset, n) => {
    for (let axis = 0; axis < size; axis++) {
      for (let row = rowOf(axis, values[offset + axis]); row >= axis * (LEVELS + 1) * words; row -= words)
        bits[row + (n >>> 5)] |= 1 << (n & 31);
    }
  });
  const rows = new Int32Array(size);
  return (dyads, at) => {
    for (let axis = 0; axis < size; axis++) rows[axis] = rowOf(axis, dyads[at + axis]);
    for (let word = 0; word < words; word++) {
      let common = bits[rows[0] + word] & bits[rows[1] + word] & bits[rows[2] + word];
      for (let axis = 3; axis < size && common !== 0; axis++) common &= bits[rows[axis] + word];
      for (; common !== 0; common &= common - 1) {
        const n = word * 32 + 31 - Math.clz32(common & -common);
        if (dominates(dyads, at, values, offsets[n], size)) return depths[n];
      }
    }
    return fronts.length + 1;
  };
}
