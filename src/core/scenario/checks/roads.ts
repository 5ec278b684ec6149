import { Zone } from '../../geometry/area.ts';
import type { Point } from '../../geometry/point.ts';
import { crossingsOf, stripOf } from '../../traffic/meetings.ts';
import { roadNetworkOf } from '../../traffic/road-network.ts';
import { placesAlong } from '../../traffic/starting-places.ts';
import { headCount } from '../arrivals.ts';
import { bodyOf, isVehicle, populationOf } from '../bodies.ts';
import type { Element, Road, Scenario } from '../format.ts';
import { lastingLayout, planOf } from '../plan.ts';
import type { Check, Problem } from './problem.ts';

/** Metres: the least radius of a bend's inner kerb, and what a lane needs beside a vehicle. */
const TIGHTEST_KERB = 2;
const LANE_SPARE = 0.4;

function error({ id, name }: Element, position: Point | undefined, predicate: string): Problem {
  return { severity: 'error', sentence: `"${name}" ${predicate}.`, position, element: id };
}

export const misshapenRoads: Check = ({ scenario }) => scenario.roads.flatMap((road) => faultOf(road) ?? []);

function faultOf(road: Road): Problem | undefined {
  const strip = stripOf(road);
  if (!strip) return error(road, road.points[0], 'has no length; drag its ends apart');
  const { course, halfWidth } = strip;
  const least = halfWidth + TIGHTEST_KERB;
  const bend = course.stations.find((_, i) => i > 0 && course.radiusBefore(i) < least - 0.01);
  const cure = `move its corners apart, or give it a curve radius of ${Math.ceil(least)} m or more`;
  if (bend) return error(road, bend, `bends too sharply for its width; ${cure}`);
  const [loop] = crossingsOf(course, course);
  return loop && error(road, loop, 'crosses itself, which makes no junction; draw it as two roads');
}

export const blockedRoads: Check = ({ scenario }) => {
  if (scenario.roads.length === 0) return [];
  const walls = lastingLayout(planOf({ floor: [], obstacles: scenario.obstacles }));
  return roadNetworkOf(scenario).strips.flatMap(({ road, course: { stations }, halfWidth }): Problem[] => {
    const position = stations.find((end, i) => i > 0 && !walls.isClear(stations[i - 1], end, halfWidth - 0.1));
    const problem = error(road, position, 'runs into a wall or an obstacle, which vehicles ignore; move one of them');
    return position ? [{ ...problem, severity: 'warning' }] : [];
  });
};

export const strayFurniture: Check = ({ scenario }) => {
  const { crossings, signals } = roadNetworkOf(scenario);
  return [
    ...scenario.crosswalks
      .filter((one) => !crossings.some(({ crosswalk }) => crosswalk === one))
      .map((one) => error(one, one.position, 'is not on a road with room for it; move it onto one')),
    ...scenario.lights
      .filter(({ id }) => !signals.has(id))
      .map((one) => error(one, one.position, 'is not at a road; move it onto a junction, a crosswalk or a road')),
    ...scenario.lights
      .filter(({ id, walk }) => walk === 0 && crossings.some(({ signal }) => signal && signal === signals.get(id)))
      .map((one) => error(one, one.position, 'never lets people use its crosswalk; give it a time for walkers')),
  ];
};

/** A scenario with any of these cannot be run. */
export function misplacedTraffic({ scenario }: { scenario: Scenario }): Problem[] {
  const inflows = scenario.inflows.flatMap((inflow) => {
    const { position } = inflow;
    if (!roadNetworkOf(scenario).linkAt(position)) return error(inflow, position, 'is not on a road; move it onto one');
    const isWalking = !isVehicle(populationOf(scenario, inflow));
    return isWalking ? error(inflow, position, 'sends walkers down a road; give it a population of vehicles') : [];
  });
  // The room that these leave between people is too little for anything larger than a bicycle.
  const areas = [...scenario.sources, ...scenario.fills]
    .filter((origin) => bodyOf(populationOf(scenario, origin)).width > 1)
    .map((origin) =>
      error(origin, new Zone(origin.area).centre, 'has no room for vehicles; bring them in by an inflow on a road'),
    );
  return [...inflows, ...areas];
}

export const crampedTraffic: Check = ({ scenario }) =>
  scenario.inflows.flatMap((inflow): Problem[] => {
    const spot = roadNetworkOf(scenario).linkAt(inflow.position);
    if (!spot) return [];
    const body = bodyOf(populationOf(scenario, inflow));
    const { name, laneWidth } = spot.link.block.strip.road;
    if (body.width + LANE_SPARE > laneWidth)
      return [error(inflow, inflow.position, `sends vehicles too wide for the lanes of "${name}"; widen the lanes`)];
    const { course } = spot.link;
    // The corners of a body stand this far out from a bend that its middle follows.
    const swings = (i: number): boolean =>
      body.length ** 2 / (8 * course.radiusBefore(i)) > (laneWidth - body.width) / 2;
    const bend = course.stations.find((_, i) => i > 0 && swings(i));
    if (bend) return [error(inflow, bend, `sends vehicles too long for a bend of "${name}"; raise its curve radius`)];
    const wanted = headCount(inflow.present, scenario.busyness);
    const { length } = placesAlong(spot, wanted, body.length, () => 0.5);
    const predicate = `has room for only ${length} of its ${wanted} vehicles at the start, so the rest come later; lengthen the road or lower the number`;
    return length < wanted ? [{ ...error(inflow, inflow.position, predicate), severity: 'warning' }] : [];
  });
