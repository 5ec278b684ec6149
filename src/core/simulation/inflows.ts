import { normal, type Random } from '../random.ts';
import { arrivalsAt, headCount } from '../scenario/arrivals.ts';
import { bodyOf, populationOf } from '../scenario/bodies.ts';
import type { Inflow, Scenario } from '../scenario/format.ts';
import { Timetable } from '../scenario/timetable.ts';
import { roadNetworkOf } from '../traffic/road-network.ts';
import { placesAlong } from '../traffic/starting-places.ts';
import { kindOf, KINDS } from '../trajectories/kinds.ts';
import type { Pacer } from './paces.ts';
import type { Drive } from './road-users.ts';

/** The vehicles that are due at an inflow up to the time `end`, beginning with those that are there from its start. */
export function drivesFrom(
  scenario: Scenario,
  inflow: Inflow,
  pacer: Pacer,
  end: number,
  randomFor: (name: string) => Random,
): { id: string; time: number; drive: Drive }[] {
  const network = roadNetworkOf(scenario);
  const spot = network.linkAt(inflow.position);
  if (!spot) return [];
  const population = populationOf(scenario, inflow);
  const size = bodyOf(population);
  const present = headCount(inflow.present, scenario.busyness);
  const random = randomFor(inflow.id);
  const places = placesAlong(spot, present, size.length, random);
  const flow = { ...inflow, groupSizes: [1], schedule: [] };
  const later = arrivalsAt(flow, scenario.busyness, new Timetable([]), end, random).map(({ time }) => time);
  return [...new Array<number>(present).fill(inflow.from), ...later].map((time, i) => {
    const id = `${inflow.id}.${i + 1}`;
    const own = randomFor(id);
    const drive: Drive = {
      size,
      mover: KINDS[kindOf(population)].movesLike,
      pace: pacer(normal(own)),
      turns: inflow.turns,
      random: own,
      link: network.links.indexOf(spot.link),
      along: spot.along,
      place: places.at(i),
    };
    return { id, time, drive };
  });
}
