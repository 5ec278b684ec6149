import { type Graph, WALKING_SPEED } from '../graph/graph.ts';
import type { Speed } from '../scenario/format.ts';
import { clamp, quantileOfSorted, sorted } from '../statistics.ts';

/** Standard deviations. The tails of a normal distribution hold speeds at which nobody walks. */
const FARTHEST = 2.5;
/** The share of the examples' people, at the slow end, who mostly shuffle about and set no example of a pace. */
const DAWDLERS = 0.1;

/** Turns how brisk a party is, in standard deviations, into their pace in m/s. */
export type Pacer = (briskness: number, speed?: Speed) => number;

/** Where no speed is given, the pace is that of a person in the examples who ranks the same for briskness. */
export function pacerFor(graph: Graph, usual: Speed | undefined): Pacer {
  let examplePaces: Float64Array | undefined;
  return (briskness, speed = usual) => {
    const deviations = clamp(briskness, -FARTHEST, FARTHEST);
    if (speed) return Math.max(Math.min(WALKING_SPEED, speed.mean), speed.mean + deviations * speed.spread);
    examplePaces ??= pacesOf(graph);
    // The logistic curve is within 0.01 of the normal distribution function.
    const rank = 1 / (1 + Math.exp(-1.702 * deviations));
    return quantileOfSorted(examplePaces, DAWDLERS + (1 - DAWDLERS) * rank) || WALKING_SPEED;
  };
}

/** The mean speed of each person in the examples while they walked, ascending. */
function pacesOf({ examples: { speed, recording, track } }: Graph): Float64Array {
  const people = new Map<number, { sum: number; steps: number }>();
  speed.forEach((value, example) => {
    if (value < WALKING_SPEED) return;
    const key = recording[example] * 2 ** 32 + track[example];
    const { sum, steps } = people.get(key) ?? { sum: 0, steps: 0 };
    people.set(key, { sum: sum + value, steps: steps + 1 });
  });
  return sorted([...people.values()].map(({ sum, steps }) => sum / steps));
}
