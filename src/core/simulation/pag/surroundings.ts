import { type Barrier, gapAlong, gapAt } from '../../geometry/barrier.ts';
import { magnitude, type Point } from '../../geometry/point.ts';
import { clamp } from '../../statistics.ts';
import type { Crowd } from '../crowd.ts';
import { OUTLOOK_POINTS } from './repertoire.ts';

/** Metres that people like to keep from a wall. */
const WALL_SPACE = 0.25;
/** Metres beyond personal space. Someone who will pass farther off than that is left out of account. */
const CONCERN = 0.9;
/** In a crush people make do with less room: this share of an intrusion that is already there is accepted. */
const ACCEPTED = 0.6;
/** It is mostly for those behind to keep their distance, so someone straight behind counts this much less. */
const BEHIND = 0.7;
/** Each leg of a path counts this much of the one before, as the future is less sure. */
const DISCOUNT = 0.75;
/** For each neighbour: x and y from the agent, velocity x and y, the distance to keep, and how much that matters. */
const FIELDS = 6;

/** The people and walls that one agent has to reckon with, and how much a path would intrude on them. */
export class Surroundings {
  /** The path to be judged, in metres from the agent. Point 0 is the agent; point i is reached at `times`[i − 1]. */
  readonly pathX = new Float64Array(OUTLOOK_POINTS + 1);
  readonly pathY = new Float64Array(OUTLOOK_POINTS + 1);
  private readonly crowd: Crowd;
  private readonly times: Float64Array;
  private readonly personalSpace: number;
  private readonly neighbours: number[] = [];
  private walls: readonly Barrier[] = [];
  private position: Point = { x: 0, y: 0 };
  private legs = 0;

  constructor(crowd: Crowd, times: Float64Array, personalSpace: number) {
    this.crowd = crowd;
    this.times = times;
    this.personalSpace = personalSpace;
  }

  /** Turns to an agent whose paths will have `legs` legs at about `speed`. `near` lists the people around them. */
  survey(agent: number, wish: Point, speed: number, legs: number, near: Int32Array): void {
    const { crowd, personalSpace } = this;
    const seconds = this.times[legs - 1];
    const position = crowd.positionOf(agent);
    this.position = position;
    this.legs = legs;
    const { isEscaping } = crowd.routes[agent];
    this.walls = isEscaping ? [] : crowd.layout.near(position, position, speed * seconds + 2 * WALL_SPACE);
    this.neighbours.length = 0;
    for (const other of near) {
      const x = crowd.x[other] - position.x;
      const y = crowd.y[other] - position.y;
      const closingX = crowd.velocityX[agent] - crowd.velocityX[other];
      const closingY = crowd.velocityY[agent] - crowd.velocityY[other];
      const when = clamp((x * closingX + y * closingY) / (closingX ** 2 + closingY ** 2 || 1), 0, seconds);
      if (magnitude(x - when * closingX, y - when * closingY) > personalSpace + CONCERN) continue;
      const gap = magnitude(x, y);
      const space = personalSpace - ACCEPTED * Math.max(0, personalSpace - gap);
      const ahead = (x * wish.x + y * wish.y) / (gap * magnitude(wish.x, wish.y) || 1);
      this.neighbours.push(
        x,
        y,
        crowd.velocityX[other],
        crowd.velocityY[other],
        space,
        1 + BEHIND * Math.min(0, ahead),
      );
    }
  }

  /** Sums the worst intrusion on each neighbour, from 0 to 1, if they keep their velocity. Stops early at `limit`. */
  crowding(limit: number): number {
    const { neighbours, pathX, pathY, legs, times } = this;
    let sum = 0;
    for (let i = 0; i < neighbours.length && sum < limit; i += FIELDS) {
      const space = neighbours[i + 4];
      let fromX = neighbours[i];
      let fromY = neighbours[i + 1];
      let worst = 0;
      for (let leg = 0, weight = 1; leg < legs; leg++, weight *= DISCOUNT) {
        const spanX = neighbours[i] + neighbours[i + 2] * times[leg] - pathX[leg + 1] - fromX;
        const spanY = neighbours[i + 1] + neighbours[i + 3] * times[leg] - pathY[leg + 1] - fromY;
        // Where the two are now is nobody's choice, so only the second half of a leg counts.
        const share = clamp(-(fromX * spanX + fromY * spanY) / (spanX * spanX + spanY * spanY || 1), 0.5, 1);
        const squared = (fromX + share * spanX) ** 2 + (fromY + share * spanY) ** 2;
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
    let from = position;
    for (let leg = 0, weight = 1; leg < this.legs; leg++, weight *= DISCOUNT) {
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
}
