import { boundsAround } from '../../geometry/area.ts';
import { distance, type Point, wrapAngle } from '../../geometry/point.ts';
import { mean } from '../../statistics.ts';
import type { TimeSpan, Track } from '../../trajectories/recording.ts';
import { MEASURING_STEP } from '../../trajectories/summary.ts';
import type { Region } from '../format.ts';
import { gather } from './gather.ts';
import { isStop, type Journey, type Visit } from './journeys.ts';
import type { Phases } from './marked-events.ts';
import type { LearningSettings } from './parameters.ts';

/** What people do in a region, with the word that it is named by. */
const ROLES = { present: 'Present', entrance: 'Entrance', turn: 'Turn', stop: 'Stop', exit: 'Exit' };
export type Role = keyof typeof ROLES;

/** Radians. People who come from directions farther apart do not share a turn, or each would take the other's way on. */
const SAME_APPROACH = Math.PI / 3;
/** Radians. Someone whom the recording's end cuts off is taken to be bound for an exit within this of their heading. */
const STRAIGHT_ON = Math.PI / 8;
/** Metres of area around a region's outermost points. */
const MARGIN = 0.4;
/** In one density. More would only make the file longer. */
const MOST_POINTS = 100;

/** A visit, with its place in a journey. */
export interface Call extends Visit {
  track: Track;
  role: Role;
  /** Radians: the direction in which they came. */
  heading: number;
  /** The id of the event that they wait for. */
  awaited?: string;
  next?: Call;
}

export interface LearnedRegion {
  role: Role;
  region: Region;
  calls: Call[];
}

export interface Regions {
  all: LearnedRegion[];
  /** Has none for someone who was still standing when the recording ended. */
  ofCall: Map<Call, LearnedRegion>;
}

export function regionsOf(journeys: Journey[], span: TimeSpan, phases: Phases, settings: LearningSettings): Regions {
  const calls = journeys.flatMap((journey) => callsOf(journey, span, phases));
  const radius = settings.regionSize / 2;
  const isCutOff = ({ role, arrival }: Call): boolean => role === 'exit' && arrival > span.end - MEASURING_STEP;
  const regions: Regions = { all: [], ofCall: new Map() };
  const numbers = new Map<Role, number>();

  function addRegionsAround(some: Call[]): void {
    const sorts = Map.groupBy(some, ({ role, awaited, track }) => JSON.stringify([role, awaited, track.kind]));
    for (const members of [...sorts.values()].flatMap((alike) => gather(alike, radius, sharesApproach))) {
      const [{ role }] = members;
      const number = (numbers.get(role) ?? 0) + 1;
      numbers.set(role, number);
      const region = { id: `${role}-${number}`, name: `${ROLES[role]} ${number}`, ...groundOf(members, settings) };
      const learned = { role, region, calls: members };
      regions.all.push(learned);
      for (const call of members) regions.ofCall.set(call, learned);
    }
  }

  addRegionsAround(calls.filter((call) => !isCutOff(call)));
  const exits = regions.all.filter(({ role }) => role === 'exit');
  const unplaced: Call[] = [];
  for (const last of calls) {
    if (!last.next || !isCutOff(last.next)) continue;
    const exit = exitAhead(last.next, exits, radius);
    if (exit) regions.ofCall.set(last.next, exit);
    else if (last.role !== 'stop' || exits.length === 0) unplaced.push(last.next);
  }
  addRegionsAround(unplaced);
  return regions;
}

function callsOf({ track, visits }: Journey, span: TimeSpan, phases: Phases): Call[] {
  const roleOf = (visit: Visit, index: number): Role => {
    if (index === 0) return visit.arrival < span.start + MEASURING_STEP ? 'present' : 'entrance';
    if (index === visits.length - 1) return 'exit';
    return isStop(visit) ? 'stop' : 'turn';
  };
  const calls = visits.map((visit, index): Call => ({
    ...visit,
    track,
    role: roleOf(visit, index),
    heading: bearing(visits[index - 1] ?? visit, visit),
    awaited: phases.awaitedBetween(visit.arrival, visit.departure),
  }));
  calls.forEach((call, index) => (call.next = calls[index + 1]));
  return calls;
}

function bearing(from: Point, to: Point): number {
  return Math.atan2(to.y - from.y, to.x - from.x);
}

function sharesApproach(centre: Call, other: Call): boolean {
  return centre.role !== 'turn' || Math.abs(wrapAngle(centre.heading - other.heading)) <= SAME_APPROACH;
}

function exitAhead(call: Call, exits: LearnedRegion[], radius: number): LearnedRegion | undefined {
  let [best, least]: [LearnedRegion | undefined, number] = [undefined, STRAIGHT_ON];
  for (const exit of exits) {
    if (exit.calls[0].track.kind !== call.track.kind) continue;
    const centre = { x: mean(exit.calls.map(({ x }) => x)), y: mean(exit.calls.map(({ y }) => y)) };
    const turn = distance(call, centre) <= radius ? 0 : Math.abs(wrapAngle(bearing(call, centre) - call.heading));
    if (turn < least) [best, least] = [exit, turn];
  }
  return best;
}

function groundOf(calls: Call[], { spread }: LearningSettings): Pick<Region, 'area' | 'density'> {
  const { minX, minY, maxX, maxY } = boundsAround(calls, MARGIN);
  const kept = Math.min(calls.length, MOST_POINTS);
  const points = Array.from({ length: kept }, (_, i) => calls[Math.floor((i * calls.length) / kept)]);
  return {
    area: {
      shape: 'rectangle',
      centre: { x: tidy((minX + maxX) / 2), y: tidy((minY + maxY) / 2) },
      width: tidy(maxX - minX),
      height: tidy(maxY - minY),
      angle: 0,
    },
    density: { points: points.map(({ x, y }) => ({ x: tidy(x), y: tidy(y) })), spread },
  };
}

/** To hundredths, since people read and edit the result. */
export function tidy(value: number): number {
  return Math.round(value * 100) / 100 + 0;
}
