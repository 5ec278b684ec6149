import { turnBetween } from '../course.ts';
import { laneAside } from '../road-network.ts';
import type { Vehicle } from './vehicle.ts';
import { type Carriageway, Way } from './way.ts';

/** Metres: between the places at which two turns are compared, and kept free between the vehicles on them. */
const PROBE = 0.5;
const ELBOW_ROOM = 0.5;
/** Metres that a vehicle takes up in a queue, besides its length. */
const QUEUE_GAP = 2;
/** Seconds for which those beyond a junction are trusted to keep moving. */
const TRUST = 4;

/** The way through a junction from one lane to another. */
export class Turn extends Way {
  readonly from: Carriageway;
  readonly fromLane: number;
  readonly to: Carriageway;
  readonly toLane: number;
  /** Those from the same lane, itself among them. They share their first metres. */
  siblings: Turn[] = [];
  private readonly leastRadius: number;
  private readonly distances = new Map<Turn, number[]>();

  constructor(from: Carriageway, fromLane: number, to: Carriageway) {
    const toLane = Math.min(fromLane, to.link.lanes - 1);
    const start = from.course.at(from.course.length, laneAside(from.link, fromLane));
    super(turnBetween(start, to.course.at(0, laneAside(to.link, toLane))), from.link.block.strip.road.speedLimit);
    this.from = from;
    this.fromLane = fromLane;
    this.to = to;
    this.toLane = toLane;
    this.leastRadius = Math.min(...this.course.stations.slice(1).map((_, i) => this.course.radiusBefore(i + 1)));
  }

  /** Metres from the course that a vehicle sweeps, with the swing of its corners. */
  sweepOf({ journey: { size }, slots, slot, line, way }: Vehicle): number {
    const middle = laneAside(this.from.link, this.fromLane);
    const offCentre = Math.max(Math.abs(slots[slot].aside - middle), way === this.from ? Math.abs(line - middle) : 0);
    return size.width / 2 + offCentre + size.length ** 2 / (8 * this.leastRadius);
  }

  /** The metres along it after which it stays farther than `clearance` from the other; −Infinity if it always is. */
  clearOf(other: Turn, clearance: number): number {
    const { course } = this;
    const distances =
      this.distances.get(other) ??
      Array.from(
        { length: Math.ceil(course.length / PROBE) + 1 },
        (_, i) => other.course.nearest(course.at(i * PROBE)).away,
      );
    this.distances.set(other, distances);
    const last = distances.findLastIndex((away) => away < clearance);
    return last < 0 ? -Infinity : (last + 1) * PROBE;
  }
}

interface Passage {
  vehicle: Vehicle;
  turn: Turn;
  sweep: number;
}

/** Lets vehicles into a junction, first come first, when nobody's way crosses theirs and there is room beyond. */
export class JunctionControl {
  readonly turns: Turn[] = [];
  private passages: Passage[] = [];
  private requests: Passage[] = [];

  turn(from: Carriageway, lane: number, to: Carriageway): Turn {
    const siblings = this.turns.filter((turn) => turn.from === from && turn.fromLane === lane);
    const known = siblings.find((turn) => turn.to === to);
    if (known) return known;
    const turn = new Turn(from, lane, to);
    this.turns.push(turn);
    siblings.push(turn);
    for (const sibling of siblings) sibling.siblings = siblings;
    return turn;
  }

  isSendingTo(carriageway: Carriageway): boolean {
    return this.passages.some(({ turn }) => turn.to === carriageway);
  }

  ask(vehicle: Vehicle, turn: Turn, time: number): void {
    vehicle.askingSince = Math.min(vehicle.askingSince, time);
    this.requests.push({ vehicle, turn, sweep: turn.sweepOf(vehicle) });
  }

  withdraw(vehicle: Vehicle): void {
    if (vehicle.hasPermit) this.passages = this.passages.filter((passage) => passage.vehicle !== vehicle);
    vehicle.hasPermit = false;
    vehicle.askingSince = Infinity;
  }

  /** Once all have asked. */
  grant(): void {
    this.passages = this.passages.filter((passage) => rearOf(passage) < passage.turn.course.length);
    const waiting: Passage[] = [];
    for (const request of this.requests.sort((a, b) => a.vehicle.askingSince - b.vehicle.askingSince)) {
      if (!this.hasRoomBeyond(request)) continue;
      if ([...this.passages, ...waiting].some((earlier) => isInTheWay(earlier, request))) waiting.push(request);
      else {
        this.passages.push(request);
        request.vehicle.hasPermit = true;
        request.vehicle.askingSince = Infinity;
      }
    }
    this.requests = [];
  }

  private hasRoomBeyond({ vehicle, turn: { to, toLane } }: Passage): boolean {
    const middle = laneAside(to.link, toLane);
    const half = to.link.block.strip.road.laneWidth / 2 - PROBE / 2;
    const last = to.occupants.find(
      ({ vehicle: other, right, left }) => other && right < middle + half && left > middle - half,
    );
    if (!last) return true;
    const needed = this.passages
      .filter(({ turn, vehicle: other }) => turn.to === to && turn.toLane === toLane && other.way !== to)
      .reduce((sum, { vehicle: other }) => sum + other.length + QUEUE_GAP, vehicle.length + QUEUE_GAP);
    return last.along - last.length / 2 + TRUST * last.speed >= needed;
  }
}

/** Metres along the turn of the back of its vehicle. */
function rearOf({ vehicle: { way, along, length, isGone }, turn }: Passage): number {
  if (isGone) return Infinity;
  const start =
    way === turn ? 0 : way === turn.from ? -way.course.length : way === turn.to ? turn.course.length : Infinity;
  return start + along - length / 2;
}

/** Those from one lane simply follow each other. */
function isInTheWay(earlier: Passage, later: Passage): boolean {
  if (earlier.turn.siblings === later.turn.siblings) return false;
  return rearOf(earlier) < earlier.turn.clearOf(later.turn, earlier.sweep + later.sweep + ELBOW_ROOM);
}
