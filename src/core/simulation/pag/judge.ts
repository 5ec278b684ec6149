import { magnitude, wrapAngle } from '../../geometry/point.ts';
import { WALKING_SPEED } from '../../graph/graph.ts';
import { STANDING_SPEED } from '../../perception/heading.ts';
import { clamp } from '../../statistics.ts';
import type { Crowd } from '../crowd.ts';
import type { Setup } from '../model.ts';
import type { Neighbours } from '../neighbours.ts';
import type { Weighed } from '../trace.ts';
import type { Wish } from './intentions.ts';
import type { pagParameters } from './parameters.ts';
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
/** The share of the way to the speed of their queue that someone goes in one step. */
const FALLING_IN = 0.9;
/** m/s: the most that they gain in one. */
const GATHERING = 0.55;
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
/** Metres from the waypoint within which even a wanderer makes for it. */
const HOMING = 3;
/** An example more than `from` radians off course is turned by `share` of the rest, and `base` radians at 1 m/s. */
const STEERING = { from: 0.3, share: 0.3, base: 0.1 };
/** Keeps ratios to a speed, in m/s, finite for someone who stands. */
const CREEP = 0.03;

/** The state of mind of the agent who is choosing. */
export interface Mood {
  wish: Wish;
  /** Radians, and the wish's to the left of that. */
  heading: number;
  bearing: number;
  /** m/s. */
  speed: number;
  /** What standing still costs them. */
  restlessness: number;
  standoff: number;
  /** Radians off course that their behaviour allows beyond the usual. */
  roaming: number;
  /** The person in front sets their speed, so any example may be cut down to it. */
  isInLine: boolean;
}

/** Weighs examples for one agent at a time, by what would come of doing as their person did, and keeps the best. */
export class Judge {
  /** The example as fitted to the agent, with its move in metres. */
  readonly best = { example: 0, reach: 0, cost: Infinity, moveX: 0.5, moveY: 0.5 };
  /** Indexes `REACHES`: where the examples now being weighed come from. */
  reach = 0;
  /** While this is set, every example is weighed in full and noted here. */
  minutes: Weighed[] | undefined;
  private readonly crowd: Crowd;
  private readonly mood: Mood;
  private readonly exampleSpeeds: Float32Array;
  private readonly repertoire: Repertoire;
  private readonly surroundings: Surroundings;
  private agent = 0;
  private cos = NaN;
  private sin = NaN;
  private wishedSpeed = NaN;
  /** m/s to which examples are scaled. */
  private fittedSpeed = NaN;
  private tolerance = NaN;
  private contactCost = NaN;
  /** How many points of an outlook count: those up to the next waypoint. */
  private legs = 0;

  /** `mood` and `near` are read whenever an agent's turn begins. */
  constructor(
    { crowd, graph, settings }: Setup<typeof pagParameters>,
    repertoire: Repertoire,
    mood: Mood,
    near: Neighbours,
  ) {
    this.crowd = crowd;
    this.mood = mood;
    this.exampleSpeeds = graph.examples.speed;
    this.repertoire = repertoire;
    this.surroundings = new Surroundings(crowd, near, repertoire.times, settings.personalSpace);
  }

  begin(agent: number): void {
    const { crowd } = this;
    const { wish, heading, speed, standoff, roaming } = this.mood;
    this.agent = agent;
    this.best.cost = Infinity;
    this.cos = Math.cos(heading);
    this.sin = Math.sin(heading);
    this.contactCost = COST.collision * (1 - SQUEEZE * standoff);
    this.wishedSpeed = Math.max(CREEP, magnitude(wish.x, wish.y));
    this.fittedSpeed = this.mood.isInLine
      ? speed + Math.min(GATHERING, FALLING_IN * (this.wishedSpeed - speed))
      : speed;
    const range = magnitude(crowd.waypointX[agent] - crowd.x[agent], crowd.waypointY[agent] - crowd.y[agent]);
    const briskSpeed = Math.max(speed, this.wishedSpeed);
    const usual = clamp(AIM / range, TOLERANCE.least, TOLERANCE.most) + (range > HOMING ? roaming : 0);
    // Someone who wants to stand has no course to be off.
    this.tolerance = this.wishedSpeed > CREEP ? usual : Math.PI;
    this.legs = crowd.isTurningAhead[agent] ? 2 : 1;
    while (this.legs < OUTLOOK_POINTS && this.repertoire.times[this.legs - 1] * briskSpeed < range) this.legs++;
    this.surroundings.survey(agent, wish, briskSpeed, this.legs);
  }

  /** Weighs an example, scaled to the agent's speed and turned a little if it is off course. */
  weigh(example: number, handicap: number, isAtEase = false): void {
    this.weighFitted(example, handicap, isAtEase, 1, NaN);
  }

  /** Weighs an example cut to the share `stride` of its length and, unless `swerve` is NaN, turned by those radians. */
  weighAltered(example: number, stride: number, swerve: number): void {
    this.weighFitted(example, 0, false, stride, swerve);
  }

  /** The cheap terms come first, as most examples are out of the running after them. */
  private weighFitted(example: number, handicap: number, isAtEase: boolean, stride: number, swerve: number): void {
    const { outlooks, bearings, times } = this.repertoire;
    const { legs, best, surroundings, mood } = this;
    const { speed, wish } = mood;
    const bar = this.minutes ? Infinity : best.cost;
    const offset = example * OUTLOOK_POINTS * 2;
    const exampleSpeed = this.exampleSpeeds[example];
    const fit = clamp(this.fittedSpeed / exampleSpeed, mood.isInLine ? 0 : 1 / STRETCH, STRETCH);
    const scale = stride * (exampleSpeed < STANDING_SPEED ? 1 : fit);
    const meanSpeed = (scale * bearings[offset + 2 * legs - 2]) / times[legs - 1];
    const putsOff = !isAtEase && scale * bearings[offset] < WALKING_SPEED * times[0] && meanSpeed > WALKING_SPEED;
    const jolt = this.joltCost(scale * exampleSpeed - this.fittedSpeed);
    const pace = this.paceCost(meanSpeed, isAtEase) + (putsOff ? PUTTING_OFF * mood.restlessness : 0);
    let cost = handicap + jolt + pace;
    if (cost >= bar) return;

    const error = wrapAngle(mood.bearing - bearings[offset + 2 * legs - 1]);
    const turn = Number.isNaN(swerve) ? this.steer(error) : swerve;
    const astray = Math.max(0, Math.abs(wrapAngle(error - turn)) - this.tolerance);
    // Direction matters less the slower someone is.
    const course =
      COST.turn * Math.abs(turn) * Math.min(1, speed + CREEP) +
      COST.astray * astray * Math.min(1, (meanSpeed + STANDING_SPEED) / this.wishedSpeed);
    if ((cost += course) >= bar) return;

    const { pathX, pathY } = surroundings;
    const cos = scale * (turn === 0 ? this.cos : Math.cos(mood.heading + turn));
    const sin = scale * (turn === 0 ? this.sin : Math.sin(mood.heading + turn));
    for (let leg = 0; leg < legs; leg++) {
      pathX[leg + 1] = outlooks[offset + 2 * leg] * cos - outlooks[offset + 2 * leg + 1] * sin;
      pathY[leg + 1] = outlooks[offset + 2 * leg] * sin + outlooks[offset + 2 * leg + 1] * cos;
    }
    const companions = wish.isAccompanied
      ? COST.parting * ((pathX[1] / times[0] - wish.x) ** 2 + (pathY[1] / times[0] - wish.y) ** 2)
      : 0;
    cost += companions;
    const people = this.contactCost * surroundings.crowding((bar - cost) / this.contactCost);
    if ((cost += people) >= bar) return;
    const walls = COST.collision * surroundings.scraping();
    cost += walls;
    if (this.minutes) this.note(example, cost, { jolt, pace, course, companions, people, walls, preference: handicap });
    if (cost >= best.cost) return;
    best.example = example;
    best.reach = this.reach;
    best.cost = cost;
    best.moveX = pathX[1];
    best.moveY = pathY[1];
  }

  private note(example: number, cost: number, terms: Weighed['terms']): void {
    const { pathX, pathY } = this.surroundings;
    const { x, y } = this.crowd.positionOf(this.agent);
    const path = Array.from({ length: this.legs + 1 }, (_, point) => ({ x: x + pathX[point], y: y + pathY[point] }));
    this.minutes?.push({ example, reach: this.reach, cost, terms, path });
  }

  private joltCost(change: number): number {
    const allowance = change > 0 ? SETTING_OFF * Math.max(0, this.wishedSpeed - this.mood.speed) : BRAKING;
    return COST.jolt * Math.max(MILD * Math.abs(change), Math.abs(change) - allowance);
  }

  private paceCost(meanSpeed: number, isAtEase: boolean): number {
    const lag = this.wishedSpeed - meanSpeed;
    const cost = lag < 0 ? COST.haste * lag * lag : COST.lag * lag * Math.min(lag, FULL_LAG);
    if (isAtEase) return EASE * cost;
    return cost + this.mood.restlessness * Math.max(0, 1 - meanSpeed / (UNDER_WAY * this.wishedSpeed));
  }

  /** Radians toward the wished direction. The slower someone is, the more freely they turn. */
  private steer(error: number): number {
    const excess = Math.max(0, Math.abs(error) - STEERING.from - Math.max(0, this.tolerance - TOLERANCE.most));
    if (excess === 0) return 0;
    const agility = STEERING.base / clamp(this.mood.speed ** 2, CREEP, 1);
    return Math.sign(error) * Math.min(excess, agility + STEERING.share * excess);
  }
}
