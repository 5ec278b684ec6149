import { magnitude } from '../geometry/point.ts';
import { type Graph, WALKING_SPEED } from '../graph/graph.ts';
import type { Speed } from '../scenario/format.ts';
import { clamp, mean, median, quantileOfSorted } from '../statistics.ts';
import type { Crowd, Entrant } from './crowd.ts';
import { habitsOf } from './habits.ts';

/** Standard deviations. The tails of a normal distribution hold speeds at which nobody walks. */
const FARTHEST = 2.5;
/** The share of the examples' people, at the slow end, who mostly shuffle about and set no example of a pace. */
const DAWDLERS = 0.1;
/** One entry speed is a rough guide to a person's pace, so this share of it gives way to the crowd's median. */
const CROWD_PACE = 0.22;

/** Turns how brisk a party is, in standard deviations, into their pace in m/s. */
export type Pacer = (briskness: number, speed?: Speed, behaviour?: string) => number;

/** Where no speed is given, the pace is that of a person in the examples who ranks the same for briskness. Vehicles give their `own` paces, ascending. */
export function pacerFor(graph: Graph, usual: Speed | undefined, own?: Float64Array): Pacer {
  return (briskness, speed = usual, behaviour) => {
    const deviations = clamp(briskness, -FARTHEST, FARTHEST);
    if (speed) return Math.max(Math.min(WALKING_SPEED, speed.mean), speed.mean + deviations * speed.spread);
    const paces = own ?? habitsOf(graph, behaviour).paces;
    // The logistic curve is within 0.01 of the normal distribution function.
    const rank = 1 / (1 + Math.exp(-1.702 * deviations));
    const among = paces.length > 0 ? paces : habitsOf(graph).paces;
    return quantileOfSorted(among, DAWDLERS + (1 - DAWDLERS) * rank) || WALKING_SPEED;
  };
}

/**
 * For a model's `enter`: the m/s of someone whose pace the scenario leaves open, as a replay does. A party shares one.
 * Someone who enters standing takes the crowd's, and a crowd that does the examples'. `exampleShare` of it is always
 * the examples' median.
 */
export function openPaces(crowd: Crowd, graph: Graph, exampleShare: number): (party: number[]) => number {
  const isWalk = (speed: number): boolean => speed >= WALKING_SPEED;
  const entrySpeed = ({ velocity }: Entrant): number => magnitude(velocity.x, velocity.y);
  let usual: { examples: number; fastest: number; crowd: number } | undefined;
  const measure = (): NonNullable<typeof usual> => {
    const walks = graph.examples.speed.filter(isWalk).sort();
    const examples = quantileOfSorted(walks, 0.5);
    const speeds = crowd.agents.filter(({ size }) => !size).map(entrySpeed);
    return {
      examples,
      fastest: walks[walks.length - 1],
      crowd: median(speeds.map((speed) => (isWalk(speed) ? speed : examples))) || examples,
    };
  };
  return (party) => {
    usual ??= measure();
    const speeds = party.map((member) => entrySpeed(crowd.agents[member])).filter(isWalk);
    const own = speeds.length > 0 ? (1 - CROWD_PACE) * mean(speeds) + CROWD_PACE * usual.crowd : usual.crowd;
    return Math.min(usual.fastest, (1 - exampleShare) * own + exampleShare * usual.examples);
  };
}
