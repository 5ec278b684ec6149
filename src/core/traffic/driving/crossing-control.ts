import { magnitude, type Point } from '../../geometry/point.ts';
import { type Offsets, offsetsFrom } from '../course.ts';
import type { Crossing } from '../road-network.ts';
import { maySetOff } from '../signals.ts';

/** Metres from the end of a crosswalk at which drivers notice someone, and between which people choose to wait. */
const NOTICED = 4;
const WAITING = { nearest: 0.8, farthest: 2.4 };
/** Metres around the stripes within which a corner of someone's route belongs to the crosswalk. */
const CORNER = 0.6;
/** Metres beyond the kerb within which someone is still on the crosswalk. */
const KERB = 0.2;

/** Without a light, people who have kept a driver waiting for the first many seconds leave the crosswalk empty for the second. */
const COURTESY = { after: 15, lasts: 10 };

export interface Walker extends Point {
  agent: number;
  waypoint: Point;
  /** The waypoint is a corner of their route, and not its end. */
  isTurningAhead: boolean;
}

/** Settles between walkers and drivers whose turn it is at a crosswalk. */
export class CrossingControl {
  /** Someone is on it, or has set off. */
  isInUse = false;
  private isWanted = false;
  /** A vehicle is on it, or too near to stop; and one stands on it. */
  private isTaken = false;
  private isBlocked = false;
  private wasBlocked = false;
  /** Drivers had been asked to stop in the last step, and all could. */
  private isYielded = false;
  /** Since when a driver has been standing at the line, and until when people let vehicles by. */
  private waitingSince = Infinity;
  private isDriverWaiting = false;
  private courtesyUntil = -Infinity;
  private readonly crossing: Crossing;
  /** Those who have set off, and whether they have reached the roadway. */
  private underWay = new Map<number, boolean>();
  private wereUnderWay = new Map<number, boolean>();

  constructor(crossing: Crossing) {
    this.crossing = crossing;
  }

  /** Drivers who can are to stop. Nobody stops for people who cannot go anyway, as that could lock a junction. */
  get isClaimed(): boolean {
    return this.isInUse || (this.isWanted && !this.wasBlocked);
  }

  beginStep(time: number): void {
    this.waitingSince = this.isDriverWaiting ? Math.min(this.waitingSince, time) : Infinity;
    if (time - this.waitingSince > COURTESY.after) this.courtesyUntil = time + COURTESY.lasts;
    this.isDriverWaiting = false;
    this.isYielded = this.isClaimed && !this.isTaken;
    this.wasBlocked = this.isBlocked;
    this.isInUse = this.isWanted = this.isTaken = this.isBlocked = false;
    [this.wereUnderWay, this.underWay] = [this.underWay, new Map()];
  }

  /** A driver stands at the line for the people. */
  wait(): void {
    this.isDriverWaiting = true;
  }

  take(isStanding: boolean): void {
    this.isTaken = true;
    this.isBlocked ||= isStanding;
  }

  /** True if the walker has to wait. */
  holds(walker: Walker, time: number): boolean {
    const { centre, crosswalk, block, signal } = this.crossing;
    const place = offsetsFrom(centre, walker);
    const beside = Math.max(0, Math.abs(place.along) - crosswalk.width / 2);
    const outside = Math.max(0, Math.abs(place.aside) - block.strip.halfWidth);
    const away = magnitude(beside, outside);
    if (away > NOTICED) return false;
    const isOnIt = beside === 0 && outside <= KERB;
    if (!isOnIt && !this.isMakingFor(walker, place)) return false;
    const hasReached = this.wereUnderWay.get(walker.agent);
    const isTheirTurn = signal ? maySetOff(signal, time) : time > this.courtesyUntil;
    const isAtKerb = away <= waitingDistanceOf(walker.agent);
    this.isWanted ||= isTheirTurn && hasReached === undefined;
    if (!isOnIt && hasReached === undefined && !(isAtKerb && isTheirTurn && this.isYielded)) return isAtKerb;
    this.underWay.set(walker.agent, isOnIt || Boolean(hasReached));
    this.isInUse ||= isOnIt || !hasReached;
    return false;
  }

  private isMakingFor({ waypoint, isTurningAhead }: Walker, from: Offsets): boolean {
    const { centre, crosswalk, block } = this.crossing;
    const to = offsetsFrom(centre, waypoint);
    const [half, kerb] = [crosswalk.width / 2 + CORNER, block.strip.halfWidth];
    if (isTurningAhead && Math.abs(to.along) <= half && Math.abs(to.aside) <= kerb + CORNER) return true;
    const share = (Math.sign(from.aside) * kerb - from.aside) / (to.aside - from.aside);
    return share >= 0 && share <= 1 && Math.abs(from.along + share * (to.along - from.along)) <= half;
  }
}

/** Spread by the golden ratio, so that people wait in a knot and not in a row. */
function waitingDistanceOf(agent: number): number {
  return WAITING.nearest + ((agent * 0.618) % 1) * (WAITING.farthest - WAITING.nearest);
}
