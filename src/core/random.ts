/** Gives numbers in [0, 1). */
export type Random = () => number;

/** Mulberry32. Each `stream` is a sequence of its own, so that one agent's draws never depend on another's. */
export function seededRandom(seed: number, stream = 0): Random {
  let state = scramble(scramble(seed) + Math.imul(stream, 0x9e3779b9));
  return () => {
    state = (state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(state ^ (state >>> 15), state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  };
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
