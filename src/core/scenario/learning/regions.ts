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
/** Whoever stands for these seconds, and for this share of all people's time, is a lingerer. */
const LINGERING = { seconds: 30, share: 0.02 };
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
  /** Of someone who stays so long that they keep a way of their own. */
  isLingerer: boolean;
  previous?: Call;
  next?: Call;
}

export interface LearnedRegion {
  role: Role;
  region: Region;
  calls: Call[];
  /** The mean of the calls, and their root mean square distance from it. */
  centre: Point;
  scatter: number;
}

export interface Regions {
  all: LearnedRegion[];
  /** Has none for someone who was still standing when the recording ended. */
  ofCall: Map<Call, LearnedRegion>;
}

export function regionsOf(journeys: Journey[], span: TimeSpan, phases: Phases, settings: LearningSettings): Regions {
  const allTime = journeys.reduce((sum, { visits }) => sum + visits[visits.length - 1].arrival - visits[0].arrival, 0);
  const longStay = Math.max(LINGERING.seconds, LINGERING.share * allTime);
  const calls = journeys.flatMap((journey) => callsOf(journey, span, phases, longStay));
  const radius = settings.regionSize / 2;
  const isCutOff = ({ role, arrival }: Call): boolean => role === 'exit' && arrival > span.end - MEASURING_STEP;
  const regions: Regions = { all: [], ofCall: new Map() };
  const numbers = new Map<Role, number>();

  function addRegionsAround(some: Call[]): void {
    const sorts = Map.groupBy(some, ({ role, awaited, track }) => JSON.stringify([role, awaited, track.kind]));
    for (const members of [...sorts.values()].flatMap((alike) => gather(alike, radius, mayShare))) {
      const [{ role }] = members;
      const number = (numbers.get(role) ?? 0) + 1;
      numbers.set(role, number);
      const region = { id: `${role}-${number}`, name: `${ROLES[role]} ${number}`, ...groundOf(members, settings) };
      const centre = { x: mean(members.map(({ x }) => x)), y: mean(members.map(({ y }) => y)) };
      const scatter = Math.sqrt(mean(members.map((call) => distance(call, centre) ** 2)));
      const learned = { role, region, calls: members, centre, scatter };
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

function callsOf({ track, visits }: Journey, span: TimeSpan, phases: Phases, longStay: number): Call[] {
  const awaited = visits.map(({ arrival, departure }) => phases.awaitedBetween(arrival, departure));
  const standing = visits.reduce((sum, { arrival, departure }, i) => sum + (awaited[i] ? 0 : departure - arrival), 0);
  const isLingerer = standing >= longStay;
  const roleOf = (visit: Visit, index: number): Role => {
    if (index === 0) return visit.arrival < span.start + MEASURING_STEP && !isLingerer ? 'present' : 'entrance';
    if (index === visits.length - 1) return 'exit';
    return isStop(visit) ? 'stop' : 'turn';
  };
  const calls = visits.map((visit, index): Call => ({
    ...visit,
    track,
    role: roleOf(visit, index),
    heading: bearing(visits[index - 1] ?? visit, visit),
    awaited: awaited[index],
    isLingerer,
  }));
  calls.forEach((call, index) => Object.assign(call, { previous: calls[index - 1], next: calls[index + 1] }));
  return calls;
}

function bearing(from: Point, to: Point): number {
  return Math.atan2(to.y - from.y, to.x - from.x);
}

function mayShare(centre: Call, other: Call): boolean {
  if (centre.role !== 'exit' && (centre.isLingerer || other.isLingerer)) return false;
  return centre.role !== 'turn' || Math.abs(wrapAngle(centre.heading - other.heading)) <= SAME_APPROACH;
}

function exitAhead(call: Call, exits: LearnedRegion[], radius: number): LearnedRegion | undefined {
  let [best, least]: [LearnedRegion | undefined, number] = [undefined, STRAIGHT_ON];
  for (const exit of exits) {
    if (exit.calls[0].track.kind !== call.track.kind) continue;
    const { centre } = exit;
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
