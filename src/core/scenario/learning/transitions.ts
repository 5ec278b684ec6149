import { distance } from '../../geometry/point.ts';
import { clamp, mean, standardDeviation } from '../../statistics.ts';
import type { Condition, Range, Route, Speed } from '../format.ts';
import type { Phases } from './marked-events.ts';
import { type Call, type LearnedRegion, type Regions, tidy } from './regions.ts';

/** m/s: what a scenario allows. */
const SPEED_LIMITS = { slowest: 0.05, fastest: 10, spread: 5 };
/** Metres. A shorter leg says nothing of anyone's pace. */
const SHORTEST_LEG = 0.5;
const ALWAYS: Condition = { during: [], outside: [] };

/** The routes out of a region. Each weight is the number of people who were seen to take it. */
export function routesFrom({ region, calls }: LearnedRegion, { ofCall }: Regions, phases: Phases): Omit<Route, 'id'>[] {
  const destinationOf = ({ next }: Call): LearnedRegion | undefined => next && ofCall.get(next);
  const leaving = calls.filter(destinationOf);
  const speeds = new Map([...Map.groupBy(leaving, destinationOf)].map(([to, alike]) => [to, speedFrom(alike)]));
  const routesOf = (seen: Call[], condition: Condition): Omit<Route, 'id'>[] =>
    [...Map.groupBy(seen, destinationOf)].flatMap(([to, { length: weight }]) => {
      if (!to) return [];
      const speed = speeds.get(to);
      const name = `${region.name} to ${to.region.name}`;
      return [{ name, from: region.id, to: to.region.id, weight, ...(speed && { speed }), ...condition }];
    });

  const { awaited } = calls[0];
  if (awaited) return routesOf(leaving, { during: [awaited], outside: [] });
  const byPhase = Map.groupBy(leaving, ({ departure }) => phases.at(departure));
  if (byPhase.size < 2) return routesOf(leaving, ALWAYS);
  // In a phase in which nobody was seen here, people do as in all the others; with no route they would wait.
  return phases.all.flatMap((phase) => routesOf(byPhase.get(phase) ?? leaving, phase.condition));
}

/** A normal distribution of the speeds on the legs that start at these calls. */
export function speedFrom(calls: readonly Call[]): Speed | undefined {
  const speeds = calls.flatMap((call) => {
    const { next, departure } = call;
    const isLeg = next && next.arrival > departure && distance(call, next) >= SHORTEST_LEG;
    return isLeg ? [distance(call, next) / (next.arrival - departure)] : [];
  });
  if (speeds.length === 0) return undefined;
  return {
    mean: tidy(clamp(mean(speeds), SPEED_LIMITS.slowest, SPEED_LIMITS.fastest)),
    spread: tidy(Math.min(standardDeviation(speeds), SPEED_LIMITS.spread)),
  };
}

/** The even range with the stays' mean and, if it can be had above zero, their deviation. An event ends a wait for it. */
export function stayAt({ calls }: LearnedRegion): Range {
  if (calls[0].awaited) return { min: 0, max: 0 };
  const stays = calls.map(({ arrival, departure }) => departure - arrival);
  const reach = Math.min(mean(stays), Math.sqrt(3) * standardDeviation(stays));
  return { min: tidy(mean(stays) - reach), max: tidy(mean(stays) + reach) };
}
