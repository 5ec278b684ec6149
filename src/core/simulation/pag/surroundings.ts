import { type Barrier, gapAlong, gapAt } from '../../geometry/barrier.ts';
import { magnitude, type Point } from '../../geometry/point.ts';
import type { Crowd } from '../crowd.ts';
import type { Neighbours } from '../neighbours.ts';
import { DISCOUNT } from './costs.ts';
import { FIELDS, LEEWAY, OUTLOOK_POINTS } from './screen-layout.ts';
import type { Stance } from './stance.ts';

/** Metres that people like to keep from a wall. */
const WALL_SPACE = 0.25;
/** Metres beyond personal space. Someone who will pass farther off than that is left out of account. */
const CONCERN = 0.9;
/** In a crush people make do with less room: this share of an intrusion that is already there is accepted. */
const ACCEPTED = 0.6;
/** It is mostly for those behind to keep their distance, so someone straight behind counts this much less. */
const BEHIND = 0.7;
/** Metres. Walkers who are farther behind than this are left to look after themselves. */
const OUT_OF_MIND = 0.8;
const NO_WALLS: readonly Barrier[] = [];

/** The people and walls that one agent has to reckon with, and how much a path would intrude on them. */
export class Surroundings {
  /** The path to be judged, in metres from the agent. Point 0 is the agent; point i is reached at `times`[i − 1]. */
  readonly pathX = new Float64Array(OUTLOOK_POINTS + 1);
  readonly pathY = new Float64Array(OUTLOOK_POINTS + 1);
  /** The first `used` numbers, `FIELDS` for each who is of concern. */
  readonly neighbours: Float64Array;
  used = 0;
  private readonly crowd: Crowd;
  private readonly stance: Stance;
  private readonly near: Neighbours;
  private readonly times: Float32Array;
  private readonly personalSpace: number;
  /** For picking and sorting the neighbours. */
  private readonly picked: Int32Array;
  private readonly passings: Float64Array;
  private readonly order: Int32Array;
  private readonly leeways: Float64Array;
  private readonly spaces: Float64Array;
  private readonly weights: Float64Array;
  private walls: readonly Barrier[] = [];
  private readonly position: Point = { x: NaN, y: NaN };

  constructor(crowd: Crowd, near: Neighbours, stance: Stance, times: Float32Array, personalSpace: number) {
    this.near = near;
    this.stance = stance;
    this.picked = near.agent.slice();
    this.passings = near.x.slice();
    this.order = near.agent.slice();
    this.leeways = near.x.slice();
    this.spaces = near.x.slice();
    this.weights = near.x.slice();
    this.neighbours = new Float64Array(near.x.length * FIELDS);
    this.crowd = crowd;
    this.times = times;
    this.personalSpace = personalSpace;
  }

  get hasWalls(): boolean {
    return this.walls.length > 0;
  }

  /** Turns to the agent whose neighbours have been gathered and whose stance is settled. */
  survey(agent: number): void {
    const { wish, legs, velocityX, velocityY } = this.stance;
    const speed = Math.max(this.stance.speed, this.stance.wishedSpeed);
    const { crowd, near, personalSpace, position, neighbours, picked, passings, order, leeways, spaces, weights } =
      this;
    const seconds = this.times[legs - 1];
    position.x = crowd.x[agent];
    position.y = crowd.y[agent];
    const reach = speed * seconds + 2 * WALL_SPACE;
    this.walls = crowd.isEscaping[agent] ? NO_WALLS : crowd.layout.around(position.x, position.y, reach);
    const wishedSpeed = magnitude(wish.x, wish.y);
    let count = 0;
    let concerning = 0;
    for (let i = 0; i < near.count; i++) {
      const x = near.x[i];
      const y = near.y[i];
      const closingX = velocityX - near.velocityX[i];
      const closingY = velocityY - near.velocityY[i];
      const unbounded = (x * closingX + y * closingY) / (closingX * closingX + closingY * closingY + 1e-12);
      // From 0 to `seconds`. This loop has no branches, which the processor would guess wrong half the time.
      const when = (Math.abs(unbounded) - Math.abs(unbounded - seconds) + seconds) / 2;
      const isInMind = Number(x * wish.x + y * wish.y >= -OUT_OF_MIND * wishedSpeed) | Number(near.girth[i] > 0);
      passings[i] = magnitude(x - when * closingX, y - when * closingY);
      picked[concerning] = i;
      concerning += isInMind & Number(passings[i] <= personalSpace + near.girth[i] + CONCERN);
    }
    for (let one = 0; one < concerning; one++) {
      const i = picked[one];
      const x = near.x[i];
      const y = near.y[i];
      const passing = passings[i];
      const wanted = personalSpace + near.girth[i];
      const gap = magnitude(x, y);
      const ahead = (x * wish.x + y * wish.y) / (gap * wishedSpeed || 1);
      const space = wanted - ACCEPTED * Math.max(0, wanted - gap);
      // Sorted by leeway, so that judging a path can stop at the first who is out of its reach.
      let at = count++;
      for (; at > 0 && leeways[at - 1] > passing - space; at--) {
        leeways[at] = leeways[at - 1];
        order[at] = order[at - 1];
      }
      leeways[at] = passing - space;
      order[at] = i;
      spaces[i] = space;
      weights[i] = 1 + BEHIND * Math.min(0, ahead);
    }
    for (let rank = 0, at = 0; rank < count; rank++, at += FIELDS) {
      const i = order[rank];
      neighbours[at] = near.x[i];
      neighbours[at + 1] = near.y[i];
      neighbours[at + 2] = near.velocityX[i];
      neighbours[at + 3] = near.velocityY[i];
      neighbours[at + 4] = spaces[i];
      neighbours[at + 5] = weights[i];
      neighbours[at + LEEWAY] = leeways[rank];
    }
    this.used = count * FIELDS;
  }

  /** Sums the worst intrusion on each neighbour, from 0 to 1, if they keep their velocity. */
  crowding(): number {
    const { neighbours, pathX, pathY, stance, times } = this;
    const { legs } = stance;
    if (this.used === 0) return 0;
    let widest = 0;
    for (let leg = 0; leg < legs; leg++) {
      const offX = pathX[leg + 1] - stance.velocityX * times[leg];
      const offY = pathY[leg + 1] - stance.velocityY * times[leg];
      if (offX * offX + offY * offY > widest) widest = offX * offX + offY * offY;
    }
    const departure = Math.sqrt(widest);
    let sum = 0;
    for (let i = 0; i < this.used && neighbours[i + LEEWAY] < departure; i += FIELDS) {
      const space = neighbours[i + 4];
      let fromX = neighbours[i];
      let fromY = neighbours[i + 1];
      let worst = 0;
      for (let leg = 0, weight = 1; leg < legs; leg++, weight *= DISCOUNT) {
        const spanX = neighbours[i] + neighbours[i + 2] * times[leg] - pathX[leg + 1] - fromX;
        const spanY = neighbours[i + 1] + neighbours[i + 3] * times[leg] - pathY[leg + 1] - fromY;
        // Where the two are now is nobody's choice, so only the second half of a leg counts.
        const toward = -(fromX * spanX + fromY * spanY);
        const span = spanX * spanX + spanY * spanY;
        const share = toward >= span ? 1 : 2 * toward <= span ? 0.5 : toward / span;
        const nearestX = fromX + share * spanX;
        const nearestY = fromY + share * spanY;
        const squared = nearestX * nearestX + nearestY * nearestY;
        if (squared < space * space) worst = Math.max(worst, weight * (1 - Math.sqrt(squared) / space));
        fromX += spanX;
        fromY += spanY;
      }
      sum += worst * neighbours[i + 5];
    }
    return sum;
  }

  /** The worst intrusion on a wall, from 0 to 1, beyond that of the agent's present place. */
  scraping(): number {
    const { position, pathX, pathY, walls } = this;
    if (walls.length === 0) return 0;
    let worst = 0;
    let from: Point = position;
    for (let leg = 0, weight = 1; leg < this.stance.legs; leg++, weight *= DISCOUNT) {
      const to = { x: position.x + pathX[leg + 1], y: position.y + pathY[leg + 1] };
      for (const wall of walls) {
        const gap = gapAlong(wall, from, to);
        if (gap >= WALL_SPACE) continue;
        const lost = Math.min(WALL_SPACE, gapAt(wall, position)) - gap;
        worst = Math.max(worst, weight * Math.min(1, lost / WALL_SPACE));
      }
      from = to;
    }
    return worst;
  }

  pathOnFloor(): Point[] {
    const { position, pathX, pathY, stance } = this;
    return Array.from({ length: stance.legs + 1 }, (_, i) => ({ x: position.x + pathX[i], y: position.y + pathY[i] }));
  }
}
