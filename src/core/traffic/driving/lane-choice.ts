import { horizonAt, safeSpeed } from './outlook.ts';
import type { Vehicle } from './vehicle.ts';
import type { Occupant } from './way.ts';

/** m/s: the least speed for a change of lane, and the gain that makes one worth while. */
const ROLLING = 1.5;
const WORTH_IT = 1;
/** Metres before a junction in which drivers take the lane for their turn, and next to one in which nobody changes. */
const SORTING = 150;
export const NEAR_JUNCTION = 25;
/** Seconds of travel that a change leaves between vehicles. */
const LEAST_HEADWAY = 0.8;
/** Seconds in which a driver expects to close a gap. */
const CLOSING = 8;

/** Moves a vehicle's aim to the next slot, if that suits its turn or lets it go faster, and nobody has to brake hard. */
export function reconsiderLane(vehicle: Vehicle): void {
  const { carriageway, slots, slot, speed, onward, journey } = vehicle;
  const { laneWidth, keep } = carriageway.link.block.strip.road;
  const isSettled = vehicle.way === carriageway && vehicle.line === vehicle.target && !vehicle.hasPermit;
  const room = onward ? vehicle.remaining - NEAR_JUNCTION : Infinity;
  const isPastJunction = !carriageway.link.start || vehicle.along > NEAR_JUNCTION;
  if (!isSettled || speed < ROLLING || room < (laneWidth / vehicle.drift) * speed || !isPastJunction) return;
  const own = prospectIn(vehicle, slot);
  const forTurn = journey.mover !== 'bicycle' && onward && onward.side !== 'straight' && room < SORTING;
  const isWanted = (other: number): boolean => {
    if (forTurn) return other < slot === (onward.side === keep);
    const gain = prospectIn(vehicle, other) - own;
    if (other < slot) return gain >= (journey.mover === 'car' ? WORTH_IT : 0);
    // A bicycle must be past before it has to fall into line.
    const isLongEnough = journey.mover !== 'bicycle' || (gain * room) / journey.pace > 3 * speed + 4 * vehicle.length;
    return gain >= WORTH_IT && isLongEnough;
  };
  const better = [slot - 1, slot + 1].find((other) => slots[other] && isWanted(other) && fitsIn(vehicle, other));
  if (better === undefined) return;
  vehicle.slot = better;
  vehicle.claimGround();
}

/** The m/s that it could keep up for a while in a slot. */
export function prospectIn(vehicle: Vehicle, slot: number): number {
  const wish = Math.min(vehicle.journey.pace, vehicle.way.speedAt(vehicle.along));
  return inSlot(vehicle, slot, 0).reduce((speed, other) => {
    const spare = gapBetween(vehicle, other) - 2 * other.speed - 2 * vehicle.length;
    return Math.min(speed, other.speed + Math.max(0, spare) / CLOSING);
  }, wish);
}

/** Neither it nor anyone behind would be too close at their present speeds. */
export function fitsIn(vehicle: Vehicle, slot: number): boolean {
  return inSlot(vehicle, slot, horizonAt(2 * vehicle.journey.pace + 10)).every((other) => {
    const [back, front] = other.along < vehicle.along ? [other, vehicle] : [vehicle, other];
    const gap = gapBetween(back, front);
    return gap >= 1.5 + LEAST_HEADWAY * back.speed && safeSpeed(gap, front.speed) >= back.speed;
  });
}

/** From `behind` metres back, in order. */
export function inSlot(vehicle: Vehicle, slot: number, behind: number): Occupant[] {
  const { way, along, halfClaim, journey, slots } = vehicle;
  const { aside } = slots[slot];
  // Only a bicycle shares a lane.
  const half = journey.mover === 'bicycle' ? halfClaim : 0.45 * vehicle.carriageway.link.block.strip.road.laneWidth;
  return way
    .within(along - behind, along + horizonAt(journey.pace))
    .filter((other) => other !== vehicle && other.right < aside + half && other.left > aside - half);
}

export function gapBetween(back: Occupant, front: Occupant): number {
  return front.along - back.along - (back.length + front.length) / 2;
}
