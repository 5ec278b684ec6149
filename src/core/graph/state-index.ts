import type { Progress } from '../progress.ts';
import type { StateIndex } from './graph.ts';

/** Any direction of wide spread makes a good split, so a rough one from a sample will do. */
const POWER_ITERATIONS = 8;
const SAMPLE_SIZE = 512;

/**
 * Halves the examples along their principal direction, again and again, into groups of about `groupSize`.
 * Reorders `members`; the `first` of the result counts positions in it.
 */
export function indexStates(
  states: Float32Array,
  length: number,
  members: Int32Array,
  groupSize: number,
  progress: Progress,
): StateIndex {
  const groups = Math.max(1, Math.round(members.length / groupSize));
  const first = Int32Array.from({ length: groups + 1 }, (_, group) => Math.round((group * members.length) / groups));
  const directions = new Float32Array((groups - 1) * length);
  const thresholds = new Float32Array(groups - 1);
  const projections = new Float64Array(states.length / length);

  const split = (low: number, high: number): void => {
    if (high - low < 2) return progress(high / groups, 'Grouping like situations');
    const middle = (low + high) >> 1;
    const part = members.subarray(first[low], first[high]);
    directions.set(principalDirection(states, length, part), (middle - 1) * length);
    for (const member of part)
      projections[member] = dot(states, member * length, directions, (middle - 1) * length, length);
    part.sort((a, b) => projections[a] - projections[b] || a - b);
    thresholds[middle - 1] = (projections[members[first[middle] - 1]] + projections[members[first[middle]]]) / 2;
    split(low, middle);
    split(middle, high);
  };
  split(0, groups);
  return { first, directions, thresholds };
}

/** The group for the state at `offset`. */
export function findGroup(
  { first, directions, thresholds }: StateIndex,
  states: Float32Array,
  offset: number,
  length: number,
): number {
  let low = 0;
  let high = first.length - 1;
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (dot(states, offset, directions, (middle - 1) * length, length) < thresholds[middle - 1]) high = middle;
    else low = middle;
  }
  return low;
}

/** Power iteration on the covariance, which is never formed. */
export function principalDirection(states: Float32Array, length: number, members: Int32Array): Float32Array {
  const count = Math.min(members.length, SAMPLE_SIZE);
  const centred = new Float32Array(count * length);
  const centre = new Float64Array(length);
  for (let row = 0; row < count; row++) {
    const offset = members[Math.floor((row * members.length) / count)] * length;
    centred.set(states.subarray(offset, offset + length), row * length);
    for (let i = 0; i < length; i++) centre[i] += states[offset + i] / count;
  }
  for (let cell = 0; cell < centred.length; cell++) centred[cell] -= centre[cell % length];

  const direction = Float32Array.from({ length }, (_, i) => Math.cos(i));
  const product = new Float64Array(length);
  for (let iteration = 0; iteration < POWER_ITERATIONS; iteration++) {
    product.fill(0);
    for (let row = 0; row < count; row++) {
      const projection = dot(centred, row * length, direction, 0, length);
      for (let i = 0; i < length; i++) product[i] += projection * centred[row * length + i];
    }
    const norm = Math.hypot(...product);
    if (norm === 0) break;
    for (let i = 0; i < length; i++) direction[i] = product[i] / norm;
  }
  return direction;
}

function dot(a: Float32Array, aOffset: number, b: Float32Array, bOffset: number, length: number): number {
  let sum = 0;
  for (let i = 0; i < length; i++) sum += a[aOffset + i] * b[bOffset + i];
  return sum;
}
