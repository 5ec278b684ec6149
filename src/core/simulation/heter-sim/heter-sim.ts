import { magnitude } from '../../geometry/point.ts';
import { WALKING_SPEED } from '../../graph/graph.ts';
import { quantileOfSorted } from '../../statistics.ts';
import { kindOf, KINDS, type Mover } from '../../trajectories/kinds.ts';
import type { Crowd } from '../crowd.ts';
import type { Model, Setup, Steering } from '../model.ts';
import type { Moves } from '../moves.ts';
import { openPaces } from '../paces.ts';
import { Optimiser } from './optimiser.ts';
import { heterSimParameters } from './parameters.ts';
import { Senses } from './senses.ts';
import { Situation } from './situation.ts';
import { cruisingSpeeds, type Velocities, velocitiesOf } from './velocities.ts';

/** Radians a second by which the frame of the data may be turned from the last motion, away from roads. */
const TURNING = { walker: 5, vehicle: 1 };
/** m/s from which a walker's direction counts in full. */
const FULL_MOMENTUM = 0.6;
/** The share of a replayed walker's pace that is the examples' median. */
const EXAMPLE_PACE = 0.1;
/** m/s. A vehicle that enters slower than this says nothing of its pace. */
const ROLLING = 1;
/** Whoever is slower than this share of their pace, or of 1 m/s on foot and 3 m/s on wheels, is held up. */
const HELD_UP = 0.3;
/** After these seconds of that, the control direction swings aside by up to these radians, to each side in turn. */
const IMPATIENCE = { walker: 0.8, vehicle: 4, angle: 1.7, period: 12 };
/** On a road, a wider swerve than this sine would put a corner out of the lane. */
const ROAD_SWERVE = 0.04;
/** Numbers that are kept for each vehicle on a road: gap, speed ahead, leader and cap. */
const OUTLOOK = 4;

export const heterSim: Model<typeof heterSimParameters> = {
  label: 'Heter-Sim',
  help: 'Walkers and vehicles each take the recorded velocity of their kind that costs the least energy.',
  parameters: heterSimParameters,
  needsSources: true,
  movesVehicles: true,
  create: (setup) => new HeterSim(setup),
};

class HeterSim implements Steering {
  readonly step: number;
  private readonly setup: Setup<typeof heterSimParameters>;
  private readonly crowd: Crowd;
  private readonly mover: Mover;
  private readonly velocities: Velocities;
  private readonly situation = new Situation();
  private readonly senses: Senses;
  private readonly optimiser: Optimiser;
  private readonly openPaceOf: (party: number[]) => number;
  private readonly patience: number;
  private readonly mostTurn: { cos: number; sin: number; perSecond: number };
  /** For those whose pace the scenario leaves open. */
  private readonly paces: Float32Array;
  /** Seconds. */
  private readonly heldUp: Float32Array;
  private readonly lastChoice: Int32Array;
  private readonly isOnRoad: Uint8Array;
  private readonly outlooks: Float64Array;
  private readonly drivers = new Set<number>();
  private cruising: number | undefined;

  constructor(setup: Setup<typeof heterSimParameters>) {
    const { crowd, memory, population, graph, sources, settings } = setup;
    this.step = settings.step;
    this.setup = setup;
    this.crowd = crowd;
    this.mover = KINDS[kindOf(population)].movesLike;
    this.velocities = velocitiesOf(sources, this.mover, settings);
    this.senses = new Senses(crowd, this.situation, settings);
    this.optimiser = new Optimiser(this.velocities, this.situation, settings, this.mover);
    this.openPaceOf = openPaces(crowd, graph, EXAMPLE_PACE);
    const sort = this.mover === 'walker' ? 'walker' : 'vehicle';
    const perSecond = TURNING[sort];
    this.patience = IMPATIENCE[sort];
    this.mostTurn = { cos: Math.cos(perSecond * this.step), sin: Math.sin(perSecond * this.step), perSecond };
    this.paces = memory.take(Float32Array, crowd.capacity);
    this.heldUp = memory.take(Float32Array, crowd.capacity);
    this.lastChoice = memory.take(Int32Array, crowd.capacity);
    this.isOnRoad = memory.take(Uint8Array, crowd.capacity);
    this.outlooks = memory.take(Float64Array, this.mover === 'walker' ? 0 : OUTLOOK * crowd.capacity);
  }

  enter(agent: number, isNew: boolean): void {
    this.heldUp[agent] = 0;
    if (!isNew) return;
    const { crowd } = this;
    const { drive, velocity } = crowd.agents[agent];
    const speed = magnitude(velocity.x, velocity.y);
    this.isOnRoad[agent] = Number(drive !== undefined);
    if (drive) this.drivers.add(agent);
    else if (this.mover !== 'walker' && speed < WALKING_SPEED)
      crowd.facing[agent] = Math.atan2(
        crowd.waypointY[agent] - crowd.y[agent],
        crowd.waypointX[agent] - crowd.x[agent],
      );
    if (!Number.isNaN(crowd.paces[agent])) return;
    if (this.mover === 'walker') this.paces[agent] = this.openPaceOf(crowd.partyOf(agent));
    else {
      this.cruising ??= quantileOfSorted(cruisingSpeeds(this.setup.sources, this.mover), 0.5) || ROLLING;
      this.paces[agent] = speed >= ROLLING ? speed : this.cruising;
    }
  }

  /** Shares what the rules of the road have found with the other threads. */
  prepare(): void {
    const { crowd, outlooks } = this;
    for (const agent of this.drivers) {
      const outlook = crowd.isWalking[agent] ? crowd.agents[agent].drive?.outlook : undefined;
      if (!outlook) this.drivers.delete(agent);
      else outlooks.set([outlook.gap, outlook.speedAhead, Number(outlook.isLeader), outlook.cap], OUTLOOK * agent);
    }
  }

  choose(agent: number, moves: Moves): void {
    const { senses, situation, velocities, mover } = this;
    this.orient(agent);
    situation.threats = 0;
    situation.hasCompany = false;
    situation.outlook.clear(situation.speed, this.step);
    if (this.isOnRoad[agent]) this.recallOutlook(agent);
    else {
      senses.noticeBodies(agent, (mover === 'car' || mover === 'tricycle') && this.heldUp[agent] <= this.patience);
      senses.noticeWalls(agent);
      if (this.crowd.nextInParty[agent] !== agent) senses.noticeCompanions(agent);
    }
    const chosen = (this.lastChoice[agent] = this.optimiser.choose(this.lastChoice[agent]));
    const stride = velocities.speed[chosen] * this.step;
    moves.x[agent] = stride * (velocities.cos[chosen] * senses.cos - velocities.sin[chosen] * senses.sin);
    moves.y[agent] = stride * (velocities.cos[chosen] * senses.sin + velocities.sin[chosen] * senses.cos);
  }

  /** The paper's direction adaptation: the data is turned so that its control direction is the agent's. */
  private orient(agent: number): void {
    const { crowd, situation, senses, mostTurn } = this;
    const isWalker = this.mover === 'walker';
    const speed = magnitude(crowd.velocityX[agent], crowd.velocityY[agent]);
    const range = magnitude(crowd.waypointX[agent] - crowd.x[agent], crowd.waypointY[agent] - crowd.y[agent]);
    const pace = Number.isNaN(crowd.paces[agent]) ? this.paces[agent] : crowd.paces[agent];
    const wayX = range > 0 ? (crowd.waypointX[agent] - crowd.x[agent]) / range : 1;
    const wayY = range > 0 ? (crowd.waypointY[agent] - crowd.y[agent]) / range : 0;
    const swing = this.isOnRoad[agent] ? 0 : this.swingOf(agent, speed < HELD_UP * Math.min(isWalker ? 1 : 3, pace));
    const controlX = swing ? wayX * Math.cos(swing) - wayY * Math.sin(swing) : wayX;
    const controlY = swing ? wayX * Math.sin(swing) + wayY * Math.cos(swing) : wayY;
    const headingX = isWalker ? (speed > 0 ? crowd.velocityX[agent] / speed : controlX) : Math.cos(crowd.facing[agent]);
    const headingY = isWalker ? (speed > 0 ? crowd.velocityY[agent] / speed : controlY) : Math.sin(crowd.facing[agent]);
    const ahead = headingX * controlX + headingY * controlY;
    const aside = headingX * controlY - headingY * controlX;
    // A new waypoint would otherwise swing every candidate round at once.
    const isEased = ahead < mostTurn.cos && (isWalker ? speed > WALKING_SPEED : !this.isOnRoad[agent]);
    const sin = aside < 0 ? -mostTurn.sin : mostTurn.sin;
    senses.cos = isEased ? headingX * mostTurn.cos - headingY * sin : controlX;
    senses.sin = isEased ? headingX * sin + headingY * mostTurn.cos : controlY;
    situation.speed = speed;
    situation.mostSwerve = this.isOnRoad[agent] ? ROAD_SWERVE : 1;
    situation.isTurningAway = isEased && ahead < Math.SQRT1_2;
    situation.hasLane = isWalker || this.isOnRoad[agent] === 1;
    situation.headingX = headingX * senses.cos + headingY * senses.sin;
    situation.headingY = headingY * senses.cos - headingX * senses.sin;
    situation.controlX = controlX * senses.cos + controlY * senses.sin;
    situation.controlY = controlY * senses.cos - controlX * senses.sin;
    situation.momentum = isWalker ? Math.min(1, speed / FULL_MOMENTUM) : 1;
    // Any faster, and they would circle the waypoint.
    situation.pace = isEased ? Math.min(pace, (mostTurn.perSecond * range) / 3) : pace;
    // What lies beyond the waypoint is not in the way.
    situation.anticipation = Math.min(
      this.setup.settings.anticipation,
      range / Math.max(pace, WALKING_SPEED) + this.step,
    );
  }

  /** Radians. Two who stand face to face are at a minimum of the energy, which no single step leads out of. */
  private swingOf(agent: number, isHeldUp: boolean): number {
    const { angle, period } = IMPATIENCE;
    const after = this.patience;
    const before = this.heldUp[agent];
    if (before === 0 && !isHeldUp) return 0;
    // Once they move, the swing unwinds as it came, and is forgotten on reaching nothing.
    const since = (before - after) % (period / 2);
    const unwound = since < 2 * this.step ? 0 : before - since + Math.min(since, period / 2 - since) - 2 * this.step;
    const seconds = isHeldUp ? before + this.step : unwound;
    this.heldUp[agent] = seconds;
    return seconds > after ? -angle * Math.sin((2 * Math.PI * (seconds - after)) / period) : 0;
  }

  private recallOutlook(agent: number): void {
    const { outlook } = this.situation;
    const { outlooks } = this;
    outlook.gap = outlooks[OUTLOOK * agent];
    outlook.speedAhead = outlooks[OUTLOOK * agent + 1];
    outlook.isLeader = outlooks[OUTLOOK * agent + 2] === 1;
    outlook.cap = outlooks[OUTLOOK * agent + 3];
  }
}
