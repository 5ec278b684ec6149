import type { Area } from '../../geometry/area.ts';
import type { Point } from '../../geometry/point.ts';
import { stripOf } from '../../traffic/meetings.ts';
import { roadNetworkOf } from '../../traffic/road-network.ts';
import { isVehicle } from '../bodies.ts';
import type { Scenario } from '../format.ts';
import { type Listed, withPopulation } from './elements.ts';

/** Metres around a light or an inflow that belong to it. */
const MARK = 1.5;

/** With the crosswalks, lights and inflows that are on those roads and on no other. */
export function withRoadside(scenario: Scenario, ids: ReadonlySet<string>): ReadonlySet<string> {
  if (!scenario.roads.some(({ id }) => ids.has(id))) return ids;
  const { strips } = roadNetworkOf(scenario);
  const isCarried = ({ position }: { position: Point }): boolean => {
    const under = strips.filter(({ course, halfWidth }) => course.nearest(position).away <= halfWidth + MARK);
    return under.length > 0 && under.every(({ road }) => ids.has(road.id));
  };
  const carried = [...scenario.crosswalks, ...scenario.lights, ...scenario.inflows].filter(isCarried);
  return new Set([...ids, ...carried.map(({ id }) => id)]);
}

/** What a road or something on it covers, which is more than the points that define it. */
export function groundOf(scenario: Scenario, listed: Listed): Area | undefined {
  if (listed.list === 'roads') {
    const strip = stripOf(listed.element);
    return strip && { shape: 'polygon', points: strip.course.band(-strip.halfWidth, strip.halfWidth) };
  }
  if (listed.list !== 'crosswalks' && listed.list !== 'lights' && listed.list !== 'inflows') return undefined;
  const crossing = roadNetworkOf(scenario).crossings.find(({ crosswalk }) => crosswalk === listed.element);
  if (!crossing) return { shape: 'circle', centre: listed.element.position, radius: MARK };
  const { centre, crosswalk, block } = crossing;
  return {
    shape: 'rectangle',
    centre,
    width: crosswalk.width,
    height: 2 * block.strip.halfWidth,
    angle: centre.heading,
  };
}

/** Inflows that name no population join the first of vehicles, which is added if there is none. */
export function withVehiclesForInflows(scenario: Scenario): Scenario {
  if (scenario.inflows.every(({ population }) => population !== undefined)) return scenario;
  const vehicles = scenario.populations.find(isVehicle);
  if (!vehicles) return withVehiclesForInflows(withPopulation(scenario, { name: 'Cars', kind: 'car' }));
  return {
    ...scenario,
    inflows: scenario.inflows.map((one) => ({ ...one, population: one.population ?? vehicles.id })),
  };
}
