import { fitsIn, gapBetween, inSlot, prospectIn } from './lane-choice.ts';
import { safeSpeed } from './outlook.ts';
import type { Vehicle } from './vehicle.ts';

/** Seconds of travel, and metres besides, that a vehicle leaves to the one ahead as it comes in. */
const HEADWAY = 1.3;
const SPARE = 2;
/** Those who come from outside wait until they can come in at this share of the traffic's speed. */
const KEEPING_UP = 0.9;

/** Gives a vehicle that is coming in a slot and a safe speed, in `lane` if that is given. False if there is no room. */
export function findOpening(vehicle: Vehicle, lane: number | undefined): boolean {
  const open = speedForLines(vehicle);
  return slotsToTry(vehicle, lane).some((slot) => {
    const leader = inSlot(vehicle, slot, 0).at(0);
    const [gap, speedAhead] = leader ? [gapBetween(vehicle, leader), leader.speed] : [Infinity, open];
    vehicle.slot = slot;
    vehicle.speed = Math.min(open, safeSpeed(gap, speedAhead), Math.max(0, gap - SPARE) / HEADWAY);
    return fitsIn(vehicle, slot) && (lane !== undefined || vehicle.speed >= KEEPING_UP * Math.min(open, speedAhead));
  });
}

/** The freest first. Only cars come in away from the kerb. */
function slotsToTry(vehicle: Vehicle, lane: number | undefined): number[] {
  const { mover, random } = vehicle.journey;
  if (mover !== 'car') return [0];
  if (lane !== undefined) return [lane];
  const lots = vehicle.slots.map((_, slot) => ({ slot, worth: prospectIn(vehicle, slot) + random() }));
  return lots.sort((a, b) => b.worth - a.worth).map(({ slot }) => slot);
}

/** Its pace, or as much of it as lets it stop at the next line or junction. */
function speedForLines({ carriageway, along, length, journey }: Vehicle): number {
  const { stops, end, giveWay } = carriageway.link;
  const line = stops.find(({ at }) => at > along + length / 2)?.at ?? (end ? giveWay : Infinity);
  return Math.min(journey.pace, carriageway.speedAt(along), safeSpeed(line - along - length / 2, 0));
}
