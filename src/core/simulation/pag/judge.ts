import { type Barrier, gapAlong, gapAt } from '../../geometry/barrier.ts';
import { distance, magnitude, type Point, wrapAngle } from '../../geometry/point.ts';
import type { Graph } from '../../graph/graph.ts';
import { STANDING_SPEED } from '../../perception/heading.ts';
import { clamp } from '../../statistics.ts';
import type { Crowd } from '../crowd.ts';
import type { Wish } from './intentions.ts';
import { OUTLOOK_POINTS, type Repertoire } from './repertoire.ts';
import { T } from './tuning.ts';

/** Metres that people like to keep from a wall. */
const WALL_SPACE = 0.25;
/** Metres by which an agent may aim past a waypoint at no cost. */
const AIM = 0.2;
/** Metres. Someone who will pass farther off than this is left out of account. */
const CONCERN = 1.4;

/** An example as fitted to an agent. */
export interface Action {
  example: number;
  cost: number;
  /** Metres. */
  moveX: number;
  moveY: number;
}

/** Weighs examples for one agent at a time, by what would come of doing as their person did, and keeps the best. */
export class Judge {
  readonly best: Action = { example: 0, cost: Infinity, moveX: 0, moveY: 0 };
  private readonly crowd: Crowd;
  private readonly exampleSpeeds: Float32Array;
  private readonly repertoire: Repertoire;
  private position: Point = { x: 0, y: 0 };
  private heading = 0;
  private speed = 0;
  private wish: Point = { x: 0, y: 0 };
  private isAccompanied = false;
  private wishedSpeed = 0;
  /** Radians to the left of the heading. */
  private wishedTurn = 0;
  private tolerance = 0;
  /** How many points of an outlook come before the next waypoint. */
  private horizon = 0;
  /** For each neighbour: position relative to the agent, velocity, the distance to keep, and how much that matters. */
  private readonly neighbours: number[] = [];
  private walls: readonly Barrier[] = [];
  /** The outlook being weighed, relative to the agent, starting with the agent's own place. */
  private readonly pathX = new Float64Array(OUTLOOK_POINTS + 1);
  private readonly pathY = new Float64Array(OUTLOOK_POINTS + 1);

  constructor(crowd: Crowd, graph: Graph, repertoire: Repertoire) {
    this.crowd = crowd;
    this.exampleSpeeds = graph.examples.speed;
    this.repertoire = repertoire;
  }

  /** Turns to an agent. `near` lists the people around them. */
  begin(agent: number, heading: number, wish: Wish, near: Int32Array): void {
    const { crowd } = this;
    const { times } = this.repertoire;
    const { points, isEscaping } = crowd.routes[agent];
    this.best.cost = Infinity;
    this.position = crowd.positionOf(agent);
    this.heading = heading;
    this.wish = wish;
    this.isAccompanied = wish.isAccompanied;
    this.speed = magnitude(crowd.velocityX[agent], crowd.velocityY[agent]);
    this.wishedSpeed = magnitude(wish.x, wish.y);
    this.wishedTurn = wrapAngle(Math.atan2(wish.y, wish.x) - heading);
    const range = distance(this.position, points[0]);
    const briskSpeed = Math.max(this.speed, this.wishedSpeed);
    this.tolerance = Math.max(T.tolerance, Math.min(0.4, AIM / range));
    this.horizon = points.length > 1 ? 2 : 1;
    while (this.horizon < OUTLOOK_POINTS && times[this.horizon - 1] * briskSpeed < range) this.horizon++;
    const seconds = times[this.horizon - 1];
    this.walls = isEscaping
      ? []
      : crowd.layout.near(this.position, this.position, briskSpeed * seconds + 2 * WALL_SPACE);

    this.neighbours.length = 0;
    for (const other of near) {
      const x = crowd.x[other] - this.position.x;
      const y = crowd.y[other] - this.position.y;
      const closingX = crowd.velocityX[agent] - crowd.velocityX[other];
      const closingY = crowd.velocityY[agent] - crowd.velocityY[other];
      const when = clamp((x * closingX + y * closingY) / (closingX ** 2 + closingY ** 2 + 1e-9), 0, seconds);
      if (magnitude(x - when * closingX, y - when * closingY) > CONCERN) continue;
      const gap = magnitude(x, y);
      // In a crush people make do with less room, and it is mostly for those behind to keep their distance.
      const space = T.space - T.accept * Math.max(0, T.space - gap);
      const ahead = (x * wish.x + y * wish.y) / (gap * this.wishedSpeed || 1);
      const weight = 1 + T.behind * Math.min(0, ahead);
      this.neighbours.push(x, y, crowd.velocityX[other], crowd.velocityY[other], space, weight);
    }
  }

  /**
   * Fits the example to the agent and keeps it if it is the best so far. It is scaled to the agent's speed and turned
   * by `swerve` radians, or a little toward the wished direction when it is off course. `handicap` is added to its cost.
   */
  weigh(example: number, handicap: number, paceWeight: number, swerve = 0, stride = 1): void {
    const { outlooks, times } = this.repertoire;
    const { horizon, speed, best } = this;
    const offset = example * OUTLOOK_POINTS * 2;
    const exampleSpeed = this.exampleSpeeds[example];
    const scale = stride * (exampleSpeed < STANDING_SPEED ? 1 : clamp(speed / exampleSpeed, 1 / T.stretch, T.stretch));
    const endForward = outlooks[offset + 2 * horizon - 2];
    const endLeft = outlooks[offset + 2 * horizon - 1];
    const meanSpeed = (scale * magnitude(endForward, endLeft)) / times[horizon - 1];
    const haste = meanSpeed - this.wishedSpeed;
    const jolt = scale * exampleSpeed - speed;
    // Few recorded moments show someone setting off, so those who lag their wish may skip to a brisker example.
    const allowance = jolt > 0 ? T.setOff * Math.max(0, this.wishedSpeed - speed) : T.brake;
    let cost = handicap + T.jolt * Math.max(0.2 * Math.abs(jolt), Math.abs(jolt) - allowance);
    cost += paceWeight * T.pace * (haste > 0 ? haste * haste : T.slow * Math.min(haste * haste, -0.4 * haste));
    if (cost >= best.cost) return;

    const error = wrapAngle(this.wishedTurn - Math.atan2(endLeft, endForward));
    const excess = Math.max(0, Math.abs(error) - T.offCourse);
    // The slower someone is, the more freely they turn.
    const agility = T.steer / Math.max(0.03, Math.min(1, speed) ** 2);
    const turn = swerve || Math.sign(error) * Math.min(excess, agility + 0.3 * excess);
    const astray = Math.max(0, Math.abs(wrapAngle(error - turn)) - this.tolerance);
    cost +=
      T.turn * Math.abs(turn) * Math.min(1, speed + 0.03) +
      T.course * astray * Math.min(1, meanSpeed / this.wishedSpeed + 0.1);
    if (cost >= best.cost) return;

    const cos = scale * Math.cos(this.heading + turn);
    const sin = scale * Math.sin(this.heading + turn);
    for (let point = 0; point < horizon; point++) {
      const forward = outlooks[offset + 2 * point];
      const left = outlooks[offset + 2 * point + 1];
      this.pathX[point + 1] = forward * cos - left * sin;
      this.pathY[point + 1] = forward * sin + left * cos;
    }
    if (this.isAccompanied) {
      cost +=
        T.together * ((this.pathX[1] / times[0] - this.wish.x) ** 2 + (this.pathY[1] / times[0] - this.wish.y) ** 2);
    }
    cost += T.collide * this.crowding((best.cost - cost) / T.collide);
    if (cost < best.cost && this.walls.length > 0) cost += T.wall * this.scraping();
    if (cost >= best.cost) return;
    best.example = example;
    best.cost = cost;
    best.moveX = this.pathX[1];
    best.moveY = this.pathY[1];
  }

  /** Sums each neighbour's worst intrusion, supposing that they keep their velocity. Stops early at `limit`. */
  private crowding(limit: number): number {
    const { neighbours, pathX, pathY, horizon } = this;
    const { times } = this.repertoire;
    let sum = 0;
    for (let i = 0; i < neighbours.length && sum < limit; i += 6) {
      const space = neighbours[i + 4];
      let fromX = neighbours[i];
      let fromY = neighbours[i + 1];
      let worst = 0;
      for (let point = 0, weight = 1; point < horizon; point++, weight *= T.discount) {
        const toX = neighbours[i] + neighbours[i + 2] * times[point] - pathX[point + 1];
        const toY = neighbours[i + 1] + neighbours[i + 3] * times[point] - pathY[point + 1];
        const spanX = toX - fromX;
        const spanY = toY - fromY;
        // Where the two are now is nobody's choice, so the first half of each leg is left out.
        const share = clamp(-(fromX * spanX + fromY * spanY) / (spanX * spanX + spanY * spanY + 1e-9), 0.5, 1);
        const squared = (fromX + share * spanX) ** 2 + (fromY + share * spanY) ** 2;
        if (squared < space * space) worst = Math.max(worst, weight * (1 - Math.sqrt(squared) / space));
        fromX = toX;
        fromY = toY;
      }
      sum += worst * neighbours[i + 5];
    }
    return sum;
  }

  /** The worst intrusion on a wall, beyond that of the present place. */
  private scraping(): number {
    const { position, pathX, pathY } = this;
    let worst = 0;
    let from = position;
    for (let point = 1, weight = 1; point <= this.horizon; point++, weight *= T.discount) {
      const to = { x: position.x + pathX[point], y: position.y + pathY[point] };
      for (const wall of this.walls) {
        const gap = gapAlong(wall, from, to);
        if (gap >= WALL_SPACE) continue;
        const lost = Math.min(WALL_SPACE, gapAt(wall, position)) - gap;
        worst = Math.max(worst, weight * Math.min(1, lost / WALL_SPACE));
      }
      from = to;
    }
    return worst;
  }
}
