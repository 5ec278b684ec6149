import { wrapAngle } from '../../geometry/point.ts';
import { type Random, weightedIndex } from '../../random.ts';
import type { Inflow } from '../../scenario/format.ts';
import type { Mover } from '../../trajectories/kinds.ts';
import type { Size } from '../../trajectories/recording.ts';
import { laneAside, type Link, type Stop } from '../road-network.ts';
import type { Turn } from './junction-control.ts';
import { Outlook } from './outlook.ts';
import type { Carriageway, Occupant, Way } from './way.ts';

/** Radians within which a way on from a junction counts as straight. */
const STRAIGHT = Math.PI / 6;
/** Metres between a bicycle and the edge of its lane. */
const EDGE = 0.25;
/** Metres that a vehicle claims beyond each of its sides. */
const ELBOW = 0.08;

/** In a change of lane: the most m/s sideways, metres sideways for each one forward, and metres that an end swings out. */
const DRIFT = { speed: 1, slope: 0.2, swing: 0.35 };

export interface Journey {
  agent: number;
  size: Size;
  mover: Mover;
  /** m/s on an open road. */
  pace: number;
  turns: Inflow['turns'];
  random: Random;
}

/** A line that a vehicle may keep to on a link. Bicycles have two in the lane at the kerb, so that they can pass. */
export interface Slot {
  lane: number;
  aside: number;
}

/** A vehicle on the roads. */
export class Vehicle implements Occupant {
  readonly vehicle = this;
  readonly journey: Journey;
  readonly length: number;
  readonly outlook = new Outlook();
  /** The lines at which it has begun to stop. */
  readonly stoppingAt = new Set<Stop>();
  x = 0;
  y = 0;
  speed = 0;
  /** The link that it is on, or is turning off. */
  carriageway: Carriageway;
  way: Way;
  along = 0;
  aside = 0;
  right = 0;
  left = 0;
  /** From the kerb outward, with the one that it makes for, and the `aside` that it steers by on the way there. */
  slots: Slot[] = [];
  slot = 0;
  line = 0;
  /** Where it goes at the next junction, and the turn from its lane to there. */
  onward: { link: Link; side: keyof Inflow['turns'] } | undefined;
  turn: Turn | undefined;
  hasPermit = false;
  /** The time since which it has been asking for a permit; Infinity while it is not. */
  askingSince = Infinity;
  lastMoved = 0;
  junctionsPassed = 0;
  isGone = false;

  constructor(journey: Journey, carriageway: Carriageway) {
    this.journey = journey;
    this.length = journey.size.length;
    this.way = this.carriageway = carriageway;
    this.slots = slotsOn(carriageway.link, journey);
  }

  get lane(): number {
    return this.slots[this.slot].lane;
  }

  /** The `aside` that it makes for. A turn's course is the middle of a lane. */
  get target(): number {
    const { lane, aside } = this.slots[this.slot];
    return this.way === this.carriageway ? aside : aside - laneAside(this.carriageway.link, lane);
  }

  /** Metres from its front to the end of its way. */
  get remaining(): number {
    return this.way.course.length - this.along - this.length / 2;
  }

  /** Metres from its middle to each side of the ground that it claims. */
  get halfClaim(): number {
    return this.journey.size.width / 2 + ELBOW;
  }

  /** The m/s at which it may move sideways. A long one must not swing its tail out of the lane. */
  get drift(): number {
    return Math.min(DRIFT.speed, Math.min(DRIFT.slope, (2 * DRIFT.swing) / this.length) * this.speed);
  }

  claimGround(): void {
    this.right = Math.min(this.aside, this.target) - this.halfClaim;
    this.left = Math.max(this.aside, this.target) + this.halfClaim;
  }

  /** Goes on along a link, in the slot nearest to its `line`. */
  join(carriageway: Carriageway): void {
    this.way = this.carriageway = carriageway;
    this.slots = slotsOn(carriageway.link, this.journey);
    const misses = this.slots.map(({ aside }) => Math.abs(aside - this.line));
    this.slot = misses.indexOf(Math.min(...misses));
    this.hasPermit = false;
  }

  /** Draws among the ways on from the end of its link. If none has any weight, all have the same. */
  chooseOnward(): void {
    const { link } = this.carriageway;
    const { turns, random } = this.journey;
    const { heading } = link.course.at(link.course.length);
    const options = (link.end?.exits ?? [])
      .filter(({ block }) => block !== link.block)
      .map((exit): NonNullable<Vehicle['onward']> => {
        const angle = wrapAngle(exit.course.at(0).heading - heading);
        return { link: exit, side: Math.abs(angle) < STRAIGHT ? 'straight' : angle > 0 ? 'left' : 'right' };
      });
    const weights = options.map(({ side }) => turns[side]);
    this.onward = options[weightedIndex(random, weights.some(Boolean) ? weights : weights.map(() => 1))];
  }
}

function slotsOn(link: Link, { mover, size }: Journey): Slot[] {
  if (mover !== 'bicycle')
    return Array.from({ length: link.lanes }, (_, lane) => ({ lane, aside: laneAside(link, lane) }));
  const { laneWidth } = link.block.strip.road;
  const share = Math.max(0, 0.5 - (EDGE + size.width / 2) / laneWidth);
  return [-share, share].map((offset) => ({ lane: 0, aside: laneAside(link, offset) }));
}
