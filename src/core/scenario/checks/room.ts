import { count } from '../../facts.ts';
import { Zone } from '../../geometry/area.ts';
import { headCount } from '../arrivals.ts';
import { placeFills } from '../filling.ts';
import { Occupancy } from '../occupancy.ts';
import { Site } from '../site.ts';
import type { Check, Problem } from './problem.ts';

/** Metres between centres. */
const OVERLAP = 0.3;

export const insideWalls: Check = ({ scenario, layout }) => {
  const { agents, sources, fills, exits, waypoints, waitingAreas } = scenario;
  const buried = [
    ...[...sources, ...fills].filter((region) => new Site(region, layout).footholds.length === 0),
    ...[...exits, ...waypoints, ...waitingAreas].filter((region) => new Site(region, layout).approaches.length === 0),
  ];
  const solid = scenario.roads.length > 0 ? 'on a road, inside a wall' : 'inside a wall';
  return [
    ...buried.map(({ id, name, area }): Problem => ({
      severity: 'error',
      sentence: `"${name}" is ${solid} or off the floor; move it onto open ground.`,
      position: new Zone(area).centre,
      element: id,
    })),
    ...agents
      .filter(({ position }) => layout.isSolid(position))
      .map(({ id, name, position }): Problem => ({
        severity: 'warning',
        sentence: `Agent "${name}" starts ${solid} or off the floor, and will walk out of it; move them onto open ground.`,
        position,
        element: id,
      })),
  ];
};

export const overfilled: Check = ({ scenario, layout }) => {
  const placed = placeFills(scenario, layout, 1);
  return scenario.fills.flatMap((fill): Problem[] => {
    const people = headCount(fill.count, scenario.busyness);
    const fitting = (placed.get(fill.id) ?? []).reduce((sum, { places }) => sum + (places?.length ?? 0), 0);
    const site = new Site(fill, layout);
    if (fitting === people || site.footholds.length === 0) return [];
    const sentence = `Only ${count(fitting)} of the ${count(people)} people of "${fill.name}" fit, and the rest must wait for room; enlarge it or lower its count.`;
    return [{ severity: 'error', sentence, position: site.zone.centre, element: fill.id }];
  });
};

export const overlappingAgents: Check = ({ scenario }) =>
  [...Map.groupBy(scenario.agents, ({ time }) => time).values()].flatMap((together) => {
    const occupancy = new Occupancy();
    return together.flatMap(({ id, name, position }): Problem[] => {
      const isFree = occupancy.isFree(position, OVERLAP);
      occupancy.add(position);
      const sentence = `Agent "${name}" starts on top of another; move them apart.`;
      return isFree ? [] : [{ severity: 'warning', sentence, position, element: id }];
    });
  });
