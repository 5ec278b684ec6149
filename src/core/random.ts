/** Gives numbers in [0, 1). */
export type Random = () => number;

/** Each `stream` is a sequence of its own, so that one agent's draws never depend on another's. */
export function seededRandom(seed: number, stream = 0): Random {
  let state = streamState(seed, stream);
  return () => drawAt((state = (state + INCREMENT) | 0));
}

/** Where a stream begins, for those who keep many of them in one array… */
export function streamState(seed: number, stream: number): number {
  return scramble(scramble(seed) + Math.imul(stream, 0x9e3779b9));
}

/** …and the next number of one of those. */
export function drawFrom(states: Int32Array, stream: number): number {
  return drawAt((states[stream] = (states[stream] + INCREMENT) | 0));
}

/** Mulberry32. */
const INCREMENT = 0x6d2b79f5;

function drawAt(state: number): number {
  let mixed = Math.imul(state ^ (state >>> 15), state | 1);
  mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
  return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
}

function scramble(value: number): number {
  let mixed = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  mixed = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
  return mixed ^ (mixed >>> 16);
}

export function uniform(random: Random, low: number, high: number): number {
  return low + random() * (high - low);
}

/** Box-Muller. */
export function normal(random: Random, mean = 0, deviation = 1): number {
  return mean + deviation * Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());
}

/** An index, drawn in proportion to the weights. At least one must be above 0. */
export function weightedIndex(random: Random, weights: readonly number[]): number {
  let left = random() * weights.reduce((sum, weight) => sum + weight, 0);
  const index = weights.findIndex((weight) => (left -= weight) < 0);
  return index >= 0 ? index : weights.findLastIndex((weight) => weight > 0);
}

/** A shuffled copy, by Fisher and Yates. */
export function shuffled<T>(random: Random, items: readonly T[]): T[] {
  const result = [...items];
  for (let i = result.length - 1; i > 0; i--) {
    const other = Math.floor(random() * (i + 1));
    [result[i], result[other]] = [result[other], result[i]];
  }
  return result;
}

/** A stream number for a name, so that editing one element of a scenario leaves the draws of the others alone. */
export function streamNamed(name: string): number {
  let hash = 0;
  for (let i = 0; i < name.length; i++) hash = scramble(hash + name.charCodeAt(i));
  return hash;
}
