import { distance, magnitude, wrapAngle } from '../../geometry/point.ts';
import { WALKING_SPEED } from '../../graph/graph.ts';
import { STANDING_SPEED } from '../../perception/heading.ts';
import { clamp } from '../../statistics.ts';
import type { Crowd } from '../crowd.ts';
import type { Wish } from './intentions.ts';
import { OUTLOOK_POINTS, type Repertoire } from './repertoire.ts';
import { Surroundings } from './surroundings.ts';

/** What each fault of an action costs. */
const COST = {
  /** Per m/s of change in speed that the example's person did not make. */
  jolt: 1.7,
  /** Per (m/s)² above and below the wished speed. */
  haste: 2.3,
  lag: 1.4,
  /** Per radian by which the example is turned, and per radian by which it still leads astray. */
  turn: 2,
  astray: 2,
  /** Per (m/s)² of difference from the velocity that keeps up with companions. */
  parting: 1.5,
  /** For running right into a person or a wall. */
  collision: 4,
};
/** An agent at ease goes along with their example's changes of speed: these cost only this share. */
const EASE = 0.15;
/** Share of the cost of brushing past people that someone in a standoff no longer minds. */
const SQUEEZE = 0.7;
/** The most by which an example is scaled up or down to meet the agent's speed. */
const STRETCH = 1.2;
/** m/s. Lagging by more than this costs in proportion rather than by the square, so that giving way stays possible. */
const FULL_LAG = 0.4;
/** Share of the wished speed below which a restless agent is not satisfied. */
const UNDER_WAY = 0.7;
/** Share of the restlessness paid for setting off only later. Without it one could be about to set off for ever. */
const PUTTING_OFF = 0.5;
/** Braking by these m/s, or making up this share of a lag, is only a mild jolt: few recorded moments show either. */
const BRAKING = 0.1;
const SETTING_OFF = 0.3;
const MILD = 0.2;
/** Radians off course that cost nothing: the angle of `AIM` metres at the waypoint, within these limits. */
const AIM = 0.2;
const TOLERANCE = { least: 0.12, most: 0.4 };
/** An example more than `from` radians off course is turned by `share` of the rest, and `base` radians at 1 m/s. */
const STEERING = { from: 0.3, share: 0.3, base: 0.1 };
/** Keeps ratios to a speed, in m/s, finite for someone who stands. */
const CREEP = 0.03;

/** Weighs examples for one agent at a time, by what would come of doing as their person did, and keeps the best. */
export class Judge {
  /** The example as fitted to the agent, with its move in metres. */
  readonly best = { example: 0, cost: Infinity, moveX: 0, moveY: 0 };
  private readonly crowd: Crowd;
  private readonly exampleSpeeds: Float32Array;
  private readonly repertoire: Repertoire;
  private readonly surroundings: Surroundings;
  private heading = 0;
  private speed = 0;
  private wish: Wish = { x: 0, y: 0, isAccompanied: false };
  private wishedSpeed = 0;
  /** Radians to the left of the heading. */
  private wishedTurn = 0;
  private tolerance = 0;
  private restlessness = 0;
  private contactCost = 0;
  /** How many points of an outlook count: those up to the next waypoint. */
  private legs = 0;

  constructor(crowd: Crowd, exampleSpeeds: Float32Array, repertoire: Repertoire, personalSpace: number) {
    this.crowd = crowd;
    this.exampleSpeeds = exampleSpeeds;
    this.repertoire = repertoire;
    this.surroundings = new Surroundings(crowd, repertoire.times, personalSpace);
  }

  /** Turns to an agent. `restlessness` is what standing still costs them, and `near` lists the people around them. */
  begin(agent: number, heading: number, wish: Wish, restlessness: number, standoff: number, near: Int32Array): void {
    const { crowd } = this;
    const { points } = crowd.routes[agent];
    this.best.cost = Infinity;
    this.heading = heading;
    this.wish = wish;
    this.restlessness = restlessness;
    this.contactCost = COST.collision * (1 - SQUEEZE * standoff);
    this.speed = magnitude(crowd.velocityX[agent], crowd.velocityY[agent]);
    this.wishedSpeed = Math.max(CREEP, magnitude(wish.x, wish.y));
    this.wishedTurn = wrapAngle(Math.atan2(wish.y, wish.x) - heading);
    const range = distance(crowd.positionOf(agent), points[0]);
    const briskSpeed = Math.max(this.speed, this.wishedSpeed);
    this.tolerance = clamp(AIM / range, TOLERANCE.least, TOLERANCE.most);
    this.legs = points.length > 1 ? 2 : 1;
    while (this.legs < OUTLOOK_POINTS && this.repertoire.times[this.legs - 1] * briskSpeed < range) this.legs++;
    this.surroundings.survey(agent, wish, briskSpeed, this.legs, near);
  }

  /** Weighs an example, scaled to the agent's speed and turned a little if it is off course. */
  weigh(example: number, handicap: number, isAtEase = false): void {
    this.weighFitted(example, handicap, isAtEase, 1, undefined);
  }

  /** Weighs an example cut to the share `stride` of its length and, if `swerve` is given, turned by those radians. */
  weighAltered(example: number, stride: number, swerve: number | undefined): void {
    this.weighFitted(example, 0, false, stride, swerve);
  }

  /** The cheap terms come first, as most examples are out of the running after them. */
  private weighFitted(
    example: number,
    handicap: number,
    isAtEase: boolean,
    stride: number,
    swerve: number | undefined,
  ): void {
    const { outlooks, times } = this.repertoire;
    const { legs, speed, best, surroundings } = this;
    const offset = example * OUTLOOK_POINTS * 2;
    const exampleSpeed = this.exampleSpeeds[example];
    const scale = stride * (exampleSpeed < STANDING_SPEED ? 1 : clamp(speed / exampleSpeed, 1 / STRETCH, STRETCH));
    const endForward = outlooks[offset + 2 * legs - 2];
    const endLeft = outlooks[offset + 2 * legs - 1];
    const meanSpeed = (scale * magnitude(endForward, endLeft)) / times[legs - 1];
    let cost = handicap + this.joltCost(scale * exampleSpeed - speed) + this.paceCost(meanSpeed, isAtEase);
    const firstSpeed = (scale * magnitude(outlooks[offset], outlooks[offset + 1])) / times[0];
    if (!isAtEase && firstSpeed < WALKING_SPEED && meanSpeed > WALKING_SPEED) cost += PUTTING_OFF * this.restlessness;
    if (cost >= best.cost) return;

    const error = wrapAngle(this.wishedTurn - Math.atan2(endLeft, endForward));
    const turn = swerve ?? this.steer(error);
    const astray = Math.max(0, Math.abs(wrapAngle(error - turn)) - this.tolerance);
    // Direction matters less the slower someone is.
    cost += COST.turn * Math.abs(turn) * Math.min(1, speed + CREEP);
    cost += COST.astray * astray * Math.min(1, (meanSpeed + STANDING_SPEED) / this.wishedSpeed);
    if (cost >= best.cost) return;

    const { pathX, pathY } = surroundings;
    const cos = scale * Math.cos(this.heading + turn);
    const sin = scale * Math.sin(this.heading + turn);
    for (let leg = 0; leg < legs; leg++) {
      pathX[leg + 1] = outlooks[offset + 2 * leg] * cos - outlooks[offset + 2 * leg + 1] * sin;
      pathY[leg + 1] = outlooks[offset + 2 * leg] * sin + outlooks[offset + 2 * leg + 1] * cos;
    }
    if (this.wish.isAccompanied) {
      cost += COST.parting * ((pathX[1] / times[0] - this.wish.x) ** 2 + (pathY[1] / times[0] - this.wish.y) ** 2);
    }
    cost += this.contactCost * surroundings.crowding((best.cost - cost) / this.contactCost);
    if (cost < best.cost) cost += COST.collision * surroundings.scraping();
    if (cost >= best.cost) return;
    best.example = example;
    best.cost = cost;
    best.moveX = pathX[1];
    best.moveY = pathY[1];
  }

  private joltCost(change: number): number {
    const allowance = change > 0 ? SETTING_OFF * Math.max(0, this.wishedSpeed - this.speed) : BRAKING;
    return COST.jolt * Math.max(MILD * Math.abs(change), Math.abs(change) - allowance);
  }

  private paceCost(meanSpeed: number, isAtEase: boolean): number {
    const lag = this.wishedSpeed - meanSpeed;
    const cost = lag < 0 ? COST.haste * lag * lag : COST.lag * lag * Math.min(lag, FULL_LAG);
    if (isAtEase) return EASE * cost;
    return cost + this.restlessness * Math.max(0, 1 - meanSpeed / (UNDER_WAY * this.wishedSpeed));
  }

  /** Radians toward the wished direction. The slower someone is, the more freely they turn. */
  private steer(error: number): number {
    const excess = Math.max(0, Math.abs(error) - STEERING.from);
    const agility = STEERING.base / clamp(this.speed ** 2, CREEP, 1);
    return Math.sign(error) * Math.min(excess, agility + STEERING.share * excess);
  }
}
