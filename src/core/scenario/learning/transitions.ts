import { distance } from '../../geometry/point.ts';
import { clamp, mean, standardDeviation } from '../../statistics.ts';
import type { Condition, Range, Route, Speed } from '../format.ts';
import type { Phases } from './marked-events.ts';
import { type Call, type LearnedRegion, type Regions, tidy } from './regions.ts';

/** m/s: what a scenario allows. */
const SPEED_LIMITS = { slowest: 0.05, fastest: 10, spread: 5 };
/** Metres. A shorter leg says nothing of anyone's pace. */
const SHORTEST_LEG = 0.5;
/** m/s. */
const PACE_NEAR_STOPS = 0.7;
const ALWAYS: Condition = { during: [], outside: [] };

/** The routes out of a region. Each weight is the number of people who were seen to take it. */
export function routesFrom({ region, calls }: LearnedRegion, { ofCall }: Regions, phases: Phases): Omit<Route, 'id'>[] {
  const destinationOf = ({ next }: Call): LearnedRegion | undefined => next && ofCall.get(next);
  const leaving = calls.filter((call) => destinationOf(call) && destinationOf(call)?.region !== region);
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

/**
 * A normal distribution of the speeds on the legs that start at these calls. They are along the way that was walked,
 * because simulated people will have their own detours to make.
 */
export function speedFrom(calls: readonly Call[]): Speed | undefined {
  const speeds = calls.flatMap((call) => {
    const { next, departure } = call;
    const isLeg = next && next.arrival > departure && distance(call, next) >= SHORTEST_LEG;
    return isLeg ? [((next.winding ?? 1) * distance(call, next)) / (next.arrival - departure)] : [];
  });
  if (speeds.length === 0) return undefined;
  return {
    mean: tidy(clamp(mean(speeds), SPEED_LIMITS.slowest, SPEED_LIMITS.fastest)),
    spread: tidy(Math.min(standardDeviation(speeds), SPEED_LIMITS.spread)),
  };
}

/** The even range with the stays' mean and, if it can be had above zero, their deviation. An event ends a wait for it. */
export function stayAt(place: LearnedRegion, regions: Regions): Range {
  if (place.calls[0].awaited) return { min: 0, max: 0 };
  const isWithin = (call?: Call): call is Call => call !== undefined && regions.ofCall.get(call) === place;
  const stays = place.calls
    .filter(({ previous }) => !isWithin(previous))
    .map((first) => {
      let last = first;
      while (isWithin(last.next)) last = last.next;
      const coming = first.previous && first.previous.role !== 'stop' ? addedWalk(first.previous, regions) : 0;
      return last.departure - first.arrival - coming - addedWalk(last, regions);
    });
  const middle = Math.max(0, mean(stays));
  const reach = Math.min(middle, Math.sqrt(3) * standardDeviation(stays));
  return { min: tidy(middle - reach), max: tidy(middle + reach) };
}

/**
 * Seconds by which the leg from a call takes longer when it is simulated. Its two ends are then drawn independently,
 * and the steps between the stops of a slow drift, which took no time of their own, have to be walked.
 */
function addedWalk(call: Call, { ofCall }: Regions): number {
  const { next, departure } = call;
  const [from, to] = [ofCall.get(call), next && ofCall.get(next)];
  if (!next || !from || !to?.calls.includes(next)) return 0;
  const drawn = Math.hypot(distance(from.centre, to.centre), from.scatter, to.scatter);
  return (drawn - (next.arrival > departure ? distance(call, next) : 0)) / PACE_NEAR_STOPS;
}
