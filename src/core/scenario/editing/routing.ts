import { Zone } from '../../geometry/area.ts';
import { between, distance, type Point } from '../../geometry/point.ts';
import { InputError } from '../../input-error.ts';
import { type ElementList, NEAREST_EXIT, type Route, type Scenario } from '../format.ts';
import { directoryOf, type Listed, withElement, withFields } from './elements.ts';
import { anchorOf } from './figures.ts';

export const ORIGINS = ['sources', 'fills', 'agents'] as const satisfies ElementList[];
const STOPS = ['waypoints', 'waitingAreas', 'paths'] as const satisfies ElementList[];
export const ROUTE_STARTS: readonly ElementList[] = [...ORIGINS, ...STOPS];
export const ROUTE_ENDS: readonly ElementList[] = ['exits', ...STOPS];

/** An arrow bends to its right by this share of its length, so that the way there and the way back lie apart. */
const BEND = 0.1;
const ARROW_PIECES = 16;
const FEW_ROUTES = 24;

/** An agent who is given a route gives up their goal, which would override it. */
export function withRoute(scenario: Scenario, from: string, to: string): Scenario {
  const directory = directoryOf(scenario);
  const [start, end] = [directory.get(from), directory.get(to)];
  if (!start || !ROUTE_STARTS.includes(start.list))
    throw new InputError('A route cannot start there; start at a source, a crowd, an agent or a stop on the way.');
  if (to !== NEAREST_EXIT && (!end || !ROUTE_ENDS.includes(end.list) || from === to))
    throw new InputError('A route cannot end there; end at an exit, a waypoint, a waiting area or a path.');
  const routed = withElement(scenario, 'routes', { from, to });
  return start.list === 'agents' ? withGoal(routed, from, undefined) : routed;
}

export function withGoal(scenario: Scenario, agent: string, goal: Point | undefined): Scenario {
  return withFields(scenario, new Set([agent]), { goal });
}

/** Each route's chance, by id, among those from the same place that apply to the same people at the same times. */
export function sharesOf(routes: readonly Route[]): Map<string, number> {
  const branches = Map.groupBy(routes, ({ from }) => from);
  return new Map(
    routes.map((route) => {
      const rivals = (branches.get(route.from) ?? []).filter((other) => appliesWhenever(other, route));
      return [route.id, route.weight / (rivals.reduce((sum, { weight }) => sum + weight, 0) || 1)];
    }),
  );
}

function appliesWhenever(other: Route, route: Route): boolean {
  return (
    (other.population ?? route.population) === route.population &&
    (other.origin ?? route.origin) === route.origin &&
    other.during.every((event) => route.during.includes(event)) &&
    other.outside.every((event) => route.outside.includes(event))
  );
}

export interface Arrow {
  route: Route;
  points: Point[];
  share: number;
}

/** A learned scenario has hundreds of routes, which would hide the plan. */
export function hasManyRoutes({ routes }: Scenario): boolean {
  return routes.length > FEW_ROUTES;
}

/**
 * Routes as curves from the edge of one place to the edge of the next. Those to the nearest exit have none, and of
 * many, only those that are selected or start from the selection have one.
 */
export function arrowsOf(scenario: Scenario, selected?: ReadonlySet<string>): Arrow[] {
  const directory = directoryOf(scenario);
  const shares = sharesOf(scenario.routes);
  const shown = scenario.routes.filter(
    ({ id, from }) => !hasManyRoutes(scenario) || selected?.has(id) || selected?.has(from),
  );
  return shown.flatMap((route) => {
    const [start, end] = [directory.get(route.from), directory.get(route.to)];
    const points = start && end && curveBetween(start, end);
    return points ? [{ route, points, share: shares.get(route.id) ?? 0 }] : [];
  });
}

function curveBetween(start: Listed, end: Listed): Point[] | undefined {
  const from = start.list === 'paths' && !start.element.loop ? start.element.points.at(-1) : anchorOf(start);
  const to = anchorOf(end);
  if (!from || !to || distance(from, to) === 0) return undefined;
  const middle = between(from, to, 0.5);
  const control = { x: middle.x + BEND * (to.y - from.y), y: middle.y - BEND * (to.x - from.x) };
  const at = (share: number): Point => between(between(from, control, share), between(control, to, share), share);
  const [first, last] = [edgeShare(start, at, 0), edgeShare(end, at, 1)];
  return Array.from({ length: ARROW_PIECES + 1 }, (_, i) => at(first + ((last - first) * i) / ARROW_PIECES));
}

/** Where the curve crosses the edge of the area that holds its end, by bisection. */
function edgeShare({ element }: Listed, at: (share: number) => Point, end: number): number {
  const zone = 'area' in element ? new Zone(element.area) : undefined;
  if (!zone || zone.contains(at(0.5))) return end;
  let [inside, outside] = [end, 0.5];
  for (let i = 0; i < 10; i++) {
    const share = (inside + outside) / 2;
    if (zone.contains(at(share))) inside = share;
    else outside = share;
  }
  return inside;
}
