import { Zone } from '../../geometry/area.ts';
import { type Element, NEAREST_EXIT, type Scenario } from '../format.ts';
import type { Problem } from './problem.ts';

/** Ids that name nothing, or nothing of the right kind. A scenario with any of these cannot be run. */
export function danglingReferences({ scenario }: { scenario: Scenario }): Problem[] {
  const { agents, fills, sources, exits, waypoints, waitingAreas, paths, routes, recorded } = scenario;
  const problems: Problem[] = [];
  const origins = [...agents, ...fills, ...sources];
  const stops = [...waypoints, ...waitingAreas, ...paths];
  const regions = [...fills, ...sources, ...exits, ...waypoints, ...waitingAreas];

  function referenceTo(
    kind: string,
    known: { id: string }[],
  ): (owner: Partial<Element>, ...ids: (string | undefined)[]) => void {
    const knownIds = new Set(known.map(({ id }) => id));
    return (owner, ...ids) => {
      for (const id of ids) {
        if (id === undefined || knownIds.has(id)) continue;
        const route = routes.find((one) => one === owner);
        const region = regions.find((one) => [owner.id, route?.from, route?.to].includes(one.id));
        problems.push({
          severity: 'error',
          sentence: `"${owner.name}" refers to "${id}", which is not ${kind}; choose one that exists.`,
          position: region && new Zone(region.area).centre,
          element: owner.id,
        });
      }
    };
  }

  const population = referenceTo('a population', scenario.populations);
  const event = referenceTo('an event', scenario.events);
  const origin = referenceTo('an agent, fill or source', origins);
  const start = referenceTo('somewhere a route can start', [...origins, ...stops]);
  const end = referenceTo('somewhere a route can lead', [
    ...stops,
    ...exits,
    ...(exits.length ? [{ id: NEAREST_EXIT }] : []),
  ]);

  for (const one of [...origins, ...routes, ...scenario.inflows]) population(one, one.population);
  population({ name: 'Recorded people' }, recorded?.population);
  for (const source of sources) for (const { during, outside } of source.schedule) event(source, ...during, ...outside);
  for (const exit of exits) event(exit, ...exit.closedDuring);
  for (const route of routes) {
    start(route, route.from);
    end(route, route.to);
    origin(route, route.origin);
    event(route, ...route.during, ...route.outside);
  }
  return problems;
}
