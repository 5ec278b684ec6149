import { magnitude, type Point, wrapAngle } from '../../geometry/point.ts';
import { nodeOf, NONE, WALKING_SPEED } from '../../graph/graph.ts';
import { writeMotion } from '../../graph/state.ts';
import { headingAfter } from '../../perception/heading.ts';
import { Perceiver } from '../../perception/perceiver.ts';
import { clamp } from '../../statistics.ts';
import type { Crowd } from '../crowd.ts';
import type { Setup } from '../model.ts';
import type { Moves } from '../moves.ts';
import { Neighbours } from '../neighbours.ts';
import { Wishes } from '../wishes.ts';
import { Library } from './library.ts';
import { beginTrail, extendTrail, TRAIL_LENGTH } from './trails.ts';

/** m/s at which two walkers may close in, so that someone now out of sight is seen after the step. */
const CLOSING_SPEED = 3;
/** Radians off the way to the waypoint within which an action is taken as it is. */
const ON_COURSE = 0.25;

/** What agents remember of their last looks and steps, and what one of them would see after a step. */
export class Onlooker {
  readonly library: Library;
  readonly near: Neighbours;
  readonly wishes: Wishes;
  /** For each agent, laid out like the graph's states. */
  readonly states: Float32Array;
  readonly trails: Float32Array;
  /** Radians. */
  readonly headings: Float64Array;
  /** m/s over the last step. */
  readonly speeds: Float64Array;
  private readonly crowd: Crowd;
  private readonly perceiver: Perceiver;
  private readonly step: number;
  /** Where each last looked; NaN before they have. */
  private readonly lookedX: Float64Array;
  private readonly lookedY: Float64Array;
  private readonly foreseen: Float32Array;

  constructor(setup: Setup) {
    const { crowd, memory, graph } = setup;
    const numbers = (): Float64Array => memory.take(Float64Array, crowd.capacity);
    this.wishes = new Wishes(setup);
    this.library = Library.of(graph);
    this.near = new Neighbours(crowd);
    this.crowd = crowd;
    this.perceiver = new Perceiver(graph.settings);
    this.step = graph.settings.step;
    this.states = memory.take(Float32Array, crowd.capacity * this.library.stateLength);
    this.trails = memory.take(Float32Array, crowd.capacity * TRAIL_LENGTH);
    this.headings = numbers();
    this.speeds = numbers();
    this.lookedX = numbers();
    this.lookedY = numbers();
    this.foreseen = new Float32Array(this.library.patternLength);
  }

  enter(agent: number): void {
    this.wishes.enter(agent);
    this.lookedX[agent] = NaN;
  }

  /** Once in each step of the graph. Leaves the agent's neighbours in `near`, and tells whether anything is in view. */
  look(agent: number): boolean {
    const { crowd, perceiver, states } = this;
    const offset = agent * this.library.stateLength;
    const isFirst = Number.isNaN(this.lookedX[agent]);
    this.gather(agent);
    this.recallStep(agent, isFirst);
    this.see(crowd.x[agent], crowd.y[agent], this.headings[agent], this.speeds[agent], agent, 0);
    if (isFirst) perceiver.begin(states, offset);
    else perceiver.advance(states, offset);
    writeMotion(states, offset, this.speeds[agent], this.bearingOf(agent), this.library.graph.settings);
    return !perceiver.isEmpty(states, offset);
  }

  gather(agent: number): void {
    this.near.gather(agent, this.perceiver.reach + CLOSING_SPEED * this.step, this.step);
  }

  /** Radians by which the wished way is to the left of the heading. */
  bearingOf(agent: number): number {
    return wrapAngle(this.wayOf(agent) - this.headings[agent]);
  }

  /** Radians that an agent who is off course turns back before a step, at no more than `degreesPerSecond`. */
  turnOf(agent: number, degreesPerSecond: number): number {
    const bearing = this.bearingOf(agent);
    const most = (degreesPerSecond * this.step * Math.PI) / 180;
    return Math.sign(bearing) * clamp(Math.abs(bearing) - ON_COURSE, 0, most);
  }

  /** Puts into `move` the example's action on the floor, for someone who faces along `heading`. */
  writeAction(example: number, heading: number, move: Point): void {
    const { forward, left } = this.library.graph.examples;
    const [cos, sin] = [Math.cos(heading), Math.sin(heading)];
    move.x = forward[example] * cos - left[example] * sin;
    move.y = forward[example] * sin + left[example] * cos;
  }

  /** How far the pattern that the agent would have after `move` is from an example's, if those in `near` keep on. */
  foreseenError(agent: number, move: Point, expected: number): number {
    const { crowd, library, foreseen, states, step } = this;
    const heading = headingAfter(this.headings[agent], move.x / step, move.y / step);
    this.see(crowd.x[agent] + move.x, crowd.y[agent] + move.y, heading, magnitude(move.x, move.y) / step, agent, step);
    for (let i = 0, at = agent * library.stateLength; i < foreseen.length; i++) foreseen[i] = states[at + i];
    this.perceiver.advance(foreseen, 0);
    return library.error(expected, foreseen, 0);
  }

  /** For the run's trace. `example` is NONE in a step without a choice. */
  report(agent: number, example: number, reach: number, moves: Moves): void {
    const { library } = this;
    moves.example[agent] = example;
    if (example === NONE) return;
    moves.node[agent] = nodeOf(library.graph, example);
    moves.reach[agent] = reach;
    moves.mismatch[agent] = library.distance(example, this.states, agent * library.stateLength, library.stateLength);
  }

  private wayOf(agent: number): number {
    return Math.atan2(this.wishes.y[agent], this.wishes.x[agent]);
  }

  /** Takes heading, speed and trail from the step that was really made, whatever the guard did to it. */
  private recallStep(agent: number, isFirst: boolean): void {
    const { crowd, headings, trails, step } = this;
    const velocityX = isFirst ? crowd.velocityX[agent] : (crowd.x[agent] - this.lookedX[agent]) / step;
    const velocityY = isFirst ? crowd.velocityY[agent] : (crowd.y[agent] - this.lookedY[agent]) / step;
    const speed = (this.speeds[agent] = magnitude(velocityX, velocityY));
    const pace = this.wishes.paceOf(agent);
    this.wishes.update(agent, speed, step, this.near);
    const turn = Math.atan2(velocityY, velocityX) - headings[agent];
    const offset = agent * TRAIL_LENGTH;
    // The examples nearest to someone who stands go on standing, so they face their way and ask how walkers go on.
    const isStanding = speed < Math.min(WALKING_SPEED, pace / 2);
    if (isStanding || isFirst) beginTrail(trails, offset, step * (isStanding ? pace : speed));
    else extendTrail(trails, offset, step * speed * Math.cos(turn), step * speed * Math.sin(turn), step);
    headings[agent] = isStanding ? this.wayOf(agent) : Math.atan2(velocityY, velocityX);
    this.lookedX[agent] = crowd.x[agent];
    this.lookedY[agent] = crowd.y[agent];
  }

  /** The agent's neighbours are put where they will be in `seconds`. */
  private see(x: number, y: number, heading: number, speed: number, agent: number, seconds: number): void {
    const { crowd, near, perceiver } = this;
    perceiver.open(x, y, heading, speed, crowd.layout);
    for (let i = 0; i < near.count; i++) {
      if (!crowd.isWalking[near.agent[i]]) continue;
      const otherX = crowd.x[agent] + near.x[i] + seconds * near.velocityX[i];
      const otherY = crowd.y[agent] + near.y[i] + seconds * near.velocityY[i];
      if (magnitude(otherX - x, otherY - y) > perceiver.reach) continue;
      perceiver.seePerson(otherX, otherY, near.velocityX[i], near.velocityY[i]);
    }
  }
}
