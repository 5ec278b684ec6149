import { magnitude, wrapAngle } from '../../geometry/point.ts';
import { WALKING_SPEED } from '../../graph/graph.ts';
import { clamp } from '../../statistics.ts';
import type { Crowd } from '../crowd.ts';
import { COLLISION, PARTING, SETTING_OFF, STRETCH, TURN } from './costs.ts';
import type { Wish } from './intentions.ts';

/** Share of the cost of brushing past people that someone in a standoff no longer minds. */
const SQUEEZE = 0.7;
/** In one step someone goes this share of the way to the speed of their queue, but gains at most these m/s. */
const FALLING_IN = 0.9;
const GATHERING = 0.55;
/** And this share of the way to a speed that was asked for. */
const KEEPING_PACE = 0.3;
/** Radians off course that cost nothing: the angle of `AIM` metres at the waypoint, within these limits. */
const AIM = 0.2;
const TOLERANCE = { least: 0.12, most: 0.4 };
/** Metres from the waypoint within which even a wanderer makes for it. */
const HOMING = 3;
/** Radians off course that are let pass without turning the example, and by which it may be turned freely at 1 m/s. */
const STEERING = { from: 0.3, base: 0.1 };
/** Keeps ratios to a speed, in m/s, finite for someone who stands. */
const CREEP = 0.03;

/** What the agent who is choosing wants, and how much they mind each fault. In radians, metres and seconds. */
export class Stance {
  // The model sets these…
  readonly wish: Wish = { x: NaN, y: NaN, isAccompanied: false };
  heading = NaN;
  speed = NaN;
  /** What standing still costs them. */
  restlessness = NaN;
  standoff = NaN;
  /** How far off course their behaviour allows beyond the usual. */
  roaming = NaN;
  /** The person in front sets their speed, so any example may be cut down to it. */
  isInLine = false;
  /** Their speed was asked for, so examples are drawn toward it. */
  keepsPace = false;

  // …and `settle` works out the rest.
  velocityX = NaN;
  velocityY = NaN;
  cos = NaN;
  sin = NaN;
  /** Of the wish, to the left of the heading. */
  bearing = NaN;
  wishedSpeed = NaN;
  /** The speed to which examples are scaled, though by no less than `leastFit`. */
  fittedSpeed = NaN;
  leastFit = NaN;
  /** The gain in speed that is only a mild jolt. */
  allowance = NaN;
  /** How far off course costs nothing, is not steered, and can be made good at once. */
  tolerance = NaN;
  letPass = NaN;
  agility = NaN;
  turnCost = NaN;
  partingCost = NaN;
  contactCost = NaN;
  /** How many points of an outlook count: those up to the next waypoint. */
  legs = 0;

  /** `times` are those of the points of an outlook. */
  settle(crowd: Crowd, agent: number, times: Float32Array): void {
    const { wish, heading, speed, isInLine } = this;
    const wished = magnitude(wish.x, wish.y);
    const range = magnitude(crowd.waypointX[agent] - crowd.x[agent], crowd.waypointY[agent] - crowd.y[agent]);
    this.velocityX = crowd.velocityX[agent];
    this.velocityY = crowd.velocityY[agent];
    this.cos = Math.cos(heading);
    this.sin = Math.sin(heading);
    this.bearing = wished > 0 ? wrapAngle(Math.atan2(wish.y, wish.x) - heading) : 0;
    this.wishedSpeed = Math.max(CREEP, wished);
    const pull = isInLine ? FALLING_IN : this.keepsPace ? KEEPING_PACE : 0;
    this.fittedSpeed = speed + Math.min(GATHERING, pull * (this.wishedSpeed - speed));
    this.leastFit = isInLine ? 0 : 1 / STRETCH;
    this.allowance = SETTING_OFF * Math.max(0, this.wishedSpeed - speed);
    const usual = clamp(AIM / range, TOLERANCE.least, TOLERANCE.most) + (range > HOMING ? this.roaming : 0);
    // Someone who wants to stand has no course to be off.
    this.tolerance = wished > CREEP ? usual : Math.PI;
    // Someone who sets off from a standstill can face exactly their way, as a narrow door demands.
    const looseness = isInLine ? Math.min(1, speed / WALKING_SPEED) : 1;
    this.letPass = looseness * STEERING.from + Math.max(0, this.tolerance - TOLERANCE.most);
    // The slower someone is, the more freely they turn.
    this.agility = STEERING.base / clamp(speed * speed, CREEP, 1);
    this.turnCost = TURN * Math.min(1, speed + CREEP);
    this.partingCost = wish.isAccompanied ? PARTING : 0;
    this.contactCost = COLLISION * (1 - SQUEEZE * this.standoff);
    const briskSpeed = Math.max(speed, this.wishedSpeed);
    this.legs = crowd.isTurningAhead[agent] ? 2 : 1;
    while (this.legs < times.length && times[this.legs - 1] * briskSpeed < range) this.legs++;
  }
}
