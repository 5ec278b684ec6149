import type { Agent, Exit, Fill, Inflow, Path, Route, Scenario, Source, WaitingArea, Waypoint } from './format.ts';

/** Seconds that a run lasts when nothing else would end it. */
export const ENDLESS_DURATION = 300;

export type Place =
  | { kind: 'exit'; element: Exit }
  | { kind: 'waypoint'; element: Waypoint }
  | { kind: 'waiting'; element: WaitingArea }
  | { kind: 'path'; element: Path };

/** Who someone is, as far as routes care. */
export interface Traveller {
  origin: string;
  population: string;
}

/** A scenario's places and the routes between them, indexed. */
export class Network {
  readonly places: Map<string, Place>;
  private readonly scenario: Scenario;
  private readonly routes: Map<string, Route[]>;

  constructor(scenario: Scenario) {
    const places: Place[] = [
      ...scenario.exits.map((element) => ({ kind: 'exit' as const, element })),
      ...scenario.waypoints.map((element) => ({ kind: 'waypoint' as const, element })),
      ...scenario.waitingAreas.map((element) => ({ kind: 'waiting' as const, element })),
      ...scenario.paths.map((element) => ({ kind: 'path' as const, element })),
    ];
    this.scenario = scenario;
    this.places = new Map(places.map((place) => [place.element.id, place]));
    this.routes = Map.groupBy(
      scenario.routes.filter(({ weight }) => weight > 0),
      ({ from }) => from,
    );
  }

  travellerFrom({ id, population }: Agent | Fill | Source): Traveller {
    return { origin: id, population: population ?? this.scenario.populations[0].id };
  }

  /** The routes from an origin or a place that this traveller may take at some time. */
  routesFrom(id: string, { origin, population }: Traveller): Route[] {
    const routes = this.routes.get(id) ?? [];
    return routes.filter(
      (route) => (route.origin ?? origin) === origin && (route.population ?? population) === population,
    );
  }

  /** The traveller's origin and every place that they may come to, each with its routes onward. */
  reachOf(traveller: Traveller): Map<string, Route[]> {
    const reach = new Map<string, Route[]>([[traveller.origin, []]]);
    for (const id of reach.keys()) {
      const onward = this.places.get(id)?.kind === 'exit' ? [] : this.routesFrom(id, traveller);
      reach.set(id, onward);
      for (const { to } of onward) if (this.places.has(to) && !reach.has(to)) reach.set(to, []);
    }
    return reach;
  }

  /** An origin whose people keep coming, or may go round for ever. */
  endlessOrigin(): Agent | Fill | Source | Inflow | undefined {
    const { sources, fills, agents, inflows } = this.scenario;
    const routed = [...sources, ...fills, ...agents.filter(({ goal }) => !goal)];
    return (
      [...sources, ...inflows].find(neverStops) ??
      routed.find((origin) => this.mayNeverLeave(this.travellerFrom(origin)))
    );
  }

  private mayNeverLeave(traveller: Traveller): boolean {
    const trapped = this.reachOf(traveller);
    const isEndlessLoop = (place?: Place): boolean =>
      place?.kind === 'path' && place.element.loop && !place.element.laps;
    if ([...trapped.keys()].some((id) => isEndlessLoop(this.places.get(id)))) return true;
    for (let before = Infinity; trapped.size < before;) {
      before = trapped.size;
      for (const [id, onward] of trapped) {
        if (onward.length === 0 || onward.some(({ to }) => !trapped.has(to))) trapped.delete(id);
      }
    }
    return trapped.size > 0;
  }
}

function neverStops({
  count,
  until,
  rate,
  schedule = [],
}: Pick<Source, 'count' | 'until' | 'rate'> & Partial<Source>): boolean {
  if (count !== undefined || until !== undefined) return false;
  return rate > 0 || schedule.some((line) => line.rate > 0 && line.until === undefined);
}
