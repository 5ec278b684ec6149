import { type Barrier, gapAt, keepsClear, standOff } from '../geometry/barrier.ts';
import { magnitude, type Point } from '../geometry/point.ts';
import type { Memory } from '../memory.ts';
import { clamp } from '../statistics.ts';
import type { Crowd } from './crowd.ts';
import type { Strides } from './drivers.ts';
import { Neighbours } from './neighbours.ts';

/** Metres that are kept between two centres, and between a centre and a wall. */
const BODY_GAP = 0.31;
export const WALL_GAP = 0.15;
/** Metres by which a correction overshoots, so that a round of them settles. */
const SLACK = 0.01;
const SIDESTEP_ROUNDS = 12;

/**
 * The last resort against a walker's overlap, whatever the model chose. Moves that conflict are nudged apart, and those
 * that still do are cancelled. Each round reads the round before, so the order of agents does not matter.
 */
export class Guard {
  /** 1 for those whose move was changed in this step. */
  readonly isCorrected: Uint8Array;
  private readonly crowd: Crowd;
  private readonly moves: Strides;
  private readonly step: number;
  private readonly rivals: Neighbours;
  /** Metres within which two walkers could meet in this step. */
  private readonly range: Float64Array;
  private readonly isSuspect: Uint8Array;
  /** The answers of `pushFrom` and of `sidestep`. */
  private readonly push: Point = { x: NaN, y: NaN };
  private readonly move: Point = { x: NaN, y: NaN };

  constructor(crowd: Crowd, moves: Strides, step: number, memory: Memory) {
    this.crowd = crowd;
    this.moves = moves;
    this.step = step;
    this.rivals = new Neighbours(crowd);
    this.range = memory.take(Float64Array, 1);
    this.isSuspect = memory.take(Uint8Array, crowd.capacity);
    this.isCorrected = new Uint8Array(crowd.capacity);
  }

  /** Once everyone has chosen. */
  prepare(): void {
    const { crowd, moves } = this;
    for (const agent of crowd.expected) {
      moves.x[agent] = crowd.velocityX[agent] * this.step;
      moves.y[agent] = crowd.velocityY[agent] * this.step;
    }
    let longest = BODY_GAP ** 2;
    for (const agent of crowd.walking) {
      this.isCorrected[agent] = 0;
      if (crowd.length[agent] === 0) longest = Math.max(longest, moves.x[agent] ** 2 + moves.y[agent] ** 2);
    }
    this.range[0] = BODY_GAP + 2 * Math.sqrt(longest);
  }

  /** For everyone in the scene, on any thread. */
  check(agent: number): void {
    this.isSuspect[agent] = Number(this.canGiveWay(agent) && this.sidestep(agent));
  }

  /** Corrects the moves, and gives the number of agents whose move it changed. */
  correct(): number {
    const { moves, move, rivals, isSuspect, isCorrected } = this;
    let suspects = this.crowd.walking.filter((agent) => isSuspect[agent]);
    let corrected = 0;
    for (let round = 0; suspects.length > 0; round++) {
      /** Agent, x and y, for each in turn. */
      const corrections: number[] = [];
      const affected: number[] = [];
      const suspect = (agent: number): void => {
        if (isSuspect[agent] || !this.canGiveWay(agent)) return;
        isSuspect[agent] = 1;
        affected.push(agent);
      };
      for (const agent of suspects) isSuspect[agent] = 0;
      for (const agent of suspects) {
        if (!(round < SIDESTEP_ROUNDS ? this.sidestep(agent) : this.halt(agent))) continue;
        corrections.push(agent, move.x, move.y);
        suspect(agent);
        for (let i = 0; i < rivals.count; i++) suspect(rivals.agent[i]);
      }
      for (let i = 0; i < corrections.length; i += 3) {
        const agent = corrections[i];
        moves.x[agent] = corrections[i + 1];
        moves.y[agent] = corrections[i + 2];
        corrected += 1 - isCorrected[agent];
        isCorrected[agent] = 1;
      }
      suspects = affected;
    }
    return corrected;
  }

  private canGiveWay(agent: number): boolean {
    const { isWalking, isCarried, length } = this.crowd;
    return isWalking[agent] === 1 && isCarried[agent] === 0 && length[agent] === 0;
  }

  /** Puts into `move` one that makes this agent's share of the room, unless theirs is fine. */
  private sidestep(agent: number): boolean {
    const { crowd, moves, move, push, rivals } = this;
    let isChanged = false;
    move.x = moves.x[agent];
    move.y = moves.y[agent];
    rivals.gather(agent, this.range[0], this.step);
    for (let i = 0; i < rivals.count; i++) {
      if (!this.pushFrom(agent, i)) continue;
      const share = this.canGiveWay(rivals.agent[i]) ? 0.5 : 1;
      move.x += share * push.x;
      move.y += share * push.y;
      isChanged = true;
    }
    const wall = this.wallInTheWay(agent);
    if (wall) slideAlong(wall, crowd.positionOf(agent), move);
    else if (!isChanged) return false;
    // No correction lengthens a stride past the range within which rivals were found.
    const limit = Math.max(BODY_GAP, magnitude(moves.x[agent], moves.y[agent]));
    const scale = Math.min(1, limit / magnitude(move.x, move.y));
    move.x *= scale;
    move.y *= scale;
    return true;
  }

  /** Of two in conflict, at least one is moving toward the other; so halting those always ends every conflict. */
  private halt(agent: number): boolean {
    const { move, rivals } = this;
    move.x = this.moves.x[agent];
    move.y = this.moves.y[agent];
    if (move.x === 0 && move.y === 0) return false;
    rivals.gather(agent, this.range[0], this.step);
    let mustHalt = this.wallInTheWay(agent) !== undefined;
    for (let i = 0; i < rivals.count && !mustHalt; i++) {
      mustHalt = move.x * rivals.x[i] + move.y * rivals.y[i] > 0 && this.pushFrom(agent, i);
    }
    move.x = move.y = 0;
    return mustHalt;
  }

  /**
   * Puts into `push` the change of relative move that keeps two apart throughout the step, if one is needed. Those who
   * overlap may only not close in.
   */
  private pushFrom(agent: number, rival: number): boolean {
    const { crowd, moves, rivals, push } = this;
    const other = rivals.agent[rival];
    const gapX = -rivals.x[rival];
    const gapY = -rivals.y[rival];
    const moveX = moves.x[agent] - moves.x[other];
    const moveY = moves.y[agent] - moves.y[other];
    const closing = -(gapX * moveX + gapY * moveY);
    if (closing <= 0) return false;
    const when = Math.min(1, closing / (moveX * moveX + moveY * moveY));
    const nearestX = gapX + when * moveX;
    const nearestY = gapY + when * moveY;
    const nearest = magnitude(nearestX, nearestY);
    const needed = Math.min(BODY_GAP + rivals.girth[rival], magnitude(gapX, gapY));
    if (nearest >= needed - 1e-9 || crowd.entryTimes[other] >= crowd.time + 1.001 * this.step) return false;
    const depth = (needed + SLACK - nearest) / clamp(when, 0.2, 1);
    const isHeadOn = nearest <= 1e-9; // both step to their right
    const scale = depth / (isHeadOn ? magnitude(moveX, moveY) : nearest);
    push.x = scale * (isHeadOn ? moveY : nearestX);
    push.y = scale * (isHeadOn ? -moveX : nearestY);
    return true;
  }

  private wallInTheWay(agent: number): Barrier | undefined {
    const { crowd, move } = this;
    if (crowd.isEscaping[agent]) return undefined;
    const walls = crowd.layout.around(crowd.x[agent], crowd.y[agent], magnitude(move.x, move.y) + WALL_GAP);
    if (walls.length === 0) return undefined;
    const from = crowd.positionOf(agent);
    const to = { x: from.x + move.x, y: from.y + move.y };
    return walls.find((barrier) => !keepsClear(barrier, from, to, WALL_GAP));
  }
}

/** Takes out as much of the move toward the wall as there is no room for. */
function slideAlong(wall: Barrier, from: Point, move: Point): void {
  const gap = gapAt(wall, from);
  const outward = standOff(wall, from, gap + 1);
  const normalX = outward.x - from.x;
  const normalY = outward.y - from.y;
  const excess = -(move.x * normalX + move.y * normalY) - Math.max(0, gap - WALL_GAP) + SLACK;
  move.x += excess * normalX;
  move.y += excess * normalY;
}
