import type { NumberParameter } from '../../parameters.ts';
import { clamp, countUpTo, mean, sorted } from '../../statistics.ts';
import type { Examples } from './detector.ts';

export const kParameter = {
  label: 'Neighbours',
  unit: '',
  default: 0,
  min: 0,
  max: 200,
  whole: true,
  advanced: true,
  help: 'k: how many of the most alike people each segment is compared with. 0 chooses it by connectivity.',
} satisfies NumberParameter;

/** Clustered values never connect, and the search ends here. */
const LARGEST_K = 20;

/**
 * The least k at which the graph that joins each value to its k nearest is connected. On a line that is when every
 * gap is crossed, and the first to cross a gap is one of the two values beside it.
 */
export function connectingK(ascending: Float64Array): number {
  let k = 1;
  for (let left = 0; left + 1 < ascending.length; left++) {
    const gap = ascending[left + 1] - ascending[left];
    if (gap === 0) continue;
    const nearerOnTheLeft = left - countUpTo(ascending, ascending[left] - gap);
    const nearerOnTheRight = countUpTo(ascending, ascending[left + 1] + gap) - left - 2;
    k = Math.max(k, 1 + Math.min(nearerOnTheLeft, nearerOnTheRight));
  }
  return k;
}

/** The k of each axis: `wished`, or by connectivity if that is 0. */
export function kOfEachAxis({ points, people }: Examples, wished: number): number[] {
  const others = new Set(people).size - 1;
  return Array.from(points[0], (_, axis) => {
    if (wished) return Math.min(wished, others);
    const k = connectingK(sorted(points.map((point) => point[axis])));
    // In a small crowd, more than a third of the people are no longer the ones who are alike.
    return clamp(k, 1, Math.min(LARGEST_K, Math.ceil(others / 3)));
  });
}

/** Equation 5.7. */
export function kOfAllAxes(examples: Examples, wished: number): number {
  return Math.ceil(mean(kOfEachAxis(examples, wished)));
}
