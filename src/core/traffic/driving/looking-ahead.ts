import { distance } from '../../geometry/point.ts';
import { type Crossing, laneAside, type Stop } from '../road-network.ts';
import { aspectAt } from '../signals.ts';
import type { CrossingControl } from './crossing-control.ts';
import type { JunctionControl } from './junction-control.ts';
import { NEAR_JUNCTION } from './lane-choice.ts';
import { horizonAt, safeSpeed } from './outlook.ts';
import type { Vehicle } from './vehicle.ts';
import type { Carriageway, Occupant, Way } from './way.ts';

/** Metres by which a person is given a wider berth than a vehicle. */
const BERTH = 0.5;
/** m/s: below the first a vehicle stands, and below the second it may be about to. */
export const STANDING = 0.3;
const CRAWLING = 1.5;
/** m/s by which a driver may be too fast for a line and still stop at it. */
const LEEWAY = 0.5;
/** Metres that a vehicle needs beyond a crosswalk, besides its length. */
const CLEAR_OF_STRIPES = 2;
/** A permit is asked for this many seconds and metres before a junction, which is before a driver would slow for it. */
const ASKING = { seconds: 4, metres: 12 };

export interface Surroundings {
  time: number;
  step: number;
  crossings: ReadonlyMap<Crossing, CrossingControl>;
  /** At the end of the vehicle's link. */
  junction?: JunctionControl;
}

/** Fills a vehicle's outlook with the bends, bodies and lines on its way, and has it ask for its turn. */
export function lookAhead(vehicle: Vehicle, around: Surroundings): void {
  const { outlook, carriageway, turn, way, along } = vehicle;
  outlook.clear(vehicle.speed, around.step);
  outlook.slowTo(way.speedAt(along));
  const isOnLink = way === carriageway;
  const isFirst = !isOnLink || watchLane(vehicle, carriageway, -along, vehicle.lane);
  // Metres from the vehicle's middle to where the turn starts, and to where it ends.
  const toTurn = isOnLink ? way.course.length - along : -along;
  const toExit = toTurn + (turn?.course.length ?? 0);
  const isNear = turn && toTurn < horizonAt(vehicle.speed);
  if (isNear) {
    if (isOnLink) outlook.slowTo(turn.speedAt(-toTurn));
    outlook.slowTo(turn.to.speedAt(-toExit));
    for (const sibling of turn.siblings) watchTurn(vehicle, sibling, toTurn, sibling === turn);
    watchLane(vehicle, turn.to, toExit, turn.toLane);
    if (turn.to.link.end) outlook.stopAt(toExit + turn.to.link.giveWay - vehicle.length / 2);
  }
  const toGiveWay = carriageway.link.giveWay - along - vehicle.length / 2;
  const queue = outlook.speedAhead < CRAWLING ? outlook.gap : Infinity;
  const mustWait = isOnLink && turn && !vehicle.hasPermit;
  const obstruction = Math.min(queue, mustWait ? toGiveWay : Infinity);
  const held = watchStops(vehicle, carriageway, toTurn - carriageway.course.length, obstruction, around);
  if (isNear) watchStops(vehicle, turn.to, toExit, Infinity, around);
  if (!isOnLink || !turn) return;
  if (held === 'by rule' || (!isFirst && (mustWait || canStop(vehicle, toGiveWay)))) around.junction?.withdraw(vehicle);
  else if (mustWait && (held || toGiveWay < ASKING.metres + ASKING.seconds * vehicle.speed))
    around.junction?.ask(vehicle, turn, around.time);
  if (!vehicle.hasPermit) outlook.stopAt(toGiveWay);
}

function canStop({ speed }: Vehicle, gap: number): boolean {
  return gap >= 0 && safeSpeed(gap, 0) >= speed - LEEWAY;
}

/** Those ahead on a way that starts `start` metres from the vehicle's middle. */
function aheadOn(vehicle: Vehicle, way: Way, start: number): Occupant[] {
  return way.within(-start, horizonAt(vehicle.speed) - start).filter((other) => other !== vehicle);
}

/** The inside of a bend is shorter than its course. */
function gapTo(vehicle: Vehicle, other: Occupant, start: number): number {
  const apart = other.vehicle ? Math.min(start + other.along, distance(vehicle, other)) : start + other.along - BERTH;
  return apart - (vehicle.length + other.length) / 2;
}

/** False if someone ahead in the lane has yet to be let into the junction. */
function watchLane(vehicle: Vehicle, carriageway: Carriageway, start: number, lane: number): boolean {
  const { outlook, journey } = vehicle;
  const middle = laneAside(carriageway.link, lane);
  const half = 0.45 * carriageway.link.block.strip.road.laneWidth;
  const isOwn = carriageway === vehicle.way;
  const [right, left] = isOwn ? [vehicle.right, vehicle.left] : [middle - half, middle + half];
  const isInFile = Boolean(vehicle.turn) && vehicle.remaining < NEAR_JUNCTION;
  let isFirst = true;
  for (const other of aheadOn(vehicle, carriageway, start)) {
    if (!other.vehicle) {
      watchBystander(vehicle, other, start, right, left);
      continue;
    }
    const isInWay = other.right < left && other.left > right;
    if (!isInWay && !(other.right < middle + half && other.left > middle - half)) continue;
    const gap = gapTo(vehicle, other, start);
    if (isInWay) outlook.heed(gap, other.speed, true);
    else if (isInFile || (journey.mover !== 'bicycle' && gap > 0 && other.speed < journey.pace))
      outlook.follow(gap, other.speed);
    if (!other.vehicle.hasPermit) isFirst = false;
  }
  return isFirst;
}

function watchTurn(vehicle: Vehicle, turn: Way, start: number, isOwn: boolean): void {
  const half = vehicle.turn?.sweepOf(vehicle) ?? 0;
  for (const other of aheadOn(vehicle, turn, start)) {
    if (other.vehicle) vehicle.outlook.heed(gapTo(vehicle, other, start), other.speed, true);
    else if (isOwn) watchBystander(vehicle, other, start, -half, half);
  }
}

/** Someone who is beside the vehicle is left behind, or each would wait for the other. */
function watchBystander(vehicle: Vehicle, other: Occupant, start: number, right: number, left: number): void {
  const gap = gapTo(vehicle, other, start);
  const radius = other.length / 2;
  if (other.aside - radius < left && other.aside + radius > right) vehicle.outlook.heed(gap, other.speed, false);
  else if (gap > 0 && other.right - BERTH < left && other.left + BERTH > right)
    vehicle.outlook.slowTo(Math.max(CRAWLING, safeSpeed(gap, other.speed)));
}

/** `obstruction` is the metres from its front to where it will have to stand. Tells why it stops, if it does. */
function watchStops(
  vehicle: Vehicle,
  { link }: Carriageway,
  start: number,
  obstruction: number,
  around: Surroundings,
): 'by rule' | 'to keep clear' | undefined {
  const { length, speed, stoppingAt } = vehicle;
  let held: ReturnType<typeof watchStops>;
  for (const stop of link.stops) {
    const gap = start + stop.at - length / 2;
    const toClear = start + stop.until + length / 2;
    if (toClear < 0 || gap > horizonAt(speed)) continue;
    const isAble = gap >= 0 && (stoppingAt.has(stop) || canStop(vehicle, gap));
    const isRuled = gap >= 0 && mustStop(stop, isAble, gap / Math.max(speed, STANDING), around);
    const wouldBlock = isAble && stop.crossing && obstruction < toClear + CLEAR_OF_STRIPES;
    if (isRuled || wouldBlock) {
      stoppingAt.add(stop);
      vehicle.outlook.stopAt(gap);
      held = isRuled ? 'by rule' : (held ?? 'to keep clear');
    } else stoppingAt.delete(stop);
    const control = stop.crossing && around.crossings.get(stop.crossing);
    if (!isAble) control?.take(speed < STANDING);
    else if (isRuled && speed < STANDING) control?.wait();
  }
  return held;
}

/** Whoever cannot stop in comfort goes on, unless they would arrive in `seconds` at a red light or among people. */
function mustStop({ light, crossing }: Stop, isAble: boolean, seconds: number, around: Surroundings): boolean {
  const control = crossing && around.crossings.get(crossing);
  if (control && (isAble ? control.isClaimed : control.isInUse)) return true;
  if (!light) return false;
  const aspectIn = (later: number): string => aspectAt(light.signal, light.phase, around.time + later);
  return aspectIn(0) !== 'green' && (isAble || aspectIn(0) === 'red' || aspectIn(seconds + 3 * around.step) === 'red');
}
