import { type Barrier, gapAt, keepsClear, standOff } from '../geometry/barrier.ts';
import { magnitude, type Point } from '../geometry/point.ts';
import { clamp } from '../statistics.ts';
import type { Crowd, Moves } from './crowd.ts';

/** Metres that are kept between two centres, and between a centre and a wall. */
const BODY_GAP = 0.31;
export const WALL_GAP = 0.15;
/** Metres by which a correction overshoots, so that a round of them settles. */
const SLACK = 0.01;
const SIDESTEP_ROUNDS = 12;

/**
 * The last resort against overlap, whatever the model chose. Moves that conflict are nudged apart, and those that
 * still do are cancelled. Each round reads the round before, so the order of agents does not matter.
 */
export class Guard {
  private readonly crowd: Crowd;
  private readonly moves: Moves;
  private readonly step: number;
  /** Those who could meet agent i in this step are rivals[firstRival[i]..endRival[i] − 1]. */
  private readonly rivals: number[] = [];
  private readonly firstRival: Int32Array;
  private readonly endRival: Int32Array;

  constructor(crowd: Crowd, moves: Moves, step: number) {
    this.crowd = crowd;
    this.moves = moves;
    this.step = step;
    this.firstRival = new Int32Array(crowd.agents.length);
    this.endRival = new Int32Array(crowd.agents.length);
  }

  /** Corrects the moves, and gives the number of agents whose move it changed. */
  apply(): number {
    const { moves } = this;
    this.findRivals();
    const corrected = new Set<number>();
    let suspects: Iterable<number> = this.crowd.walking;
    for (let round = 0; ; round++) {
      const corrections: [agent: number, move: Point][] = [];
      for (const agent of suspects) {
        if (this.crowd.isCarried[agent]) continue;
        const move = round < SIDESTEP_ROUNDS ? this.sidestep(agent) : this.halt(agent);
        if (move) corrections.push([agent, move]);
      }
      if (corrections.length === 0) return corrected.size;
      const affected = new Set<number>();
      for (const [agent, move] of corrections) {
        moves.x[agent] = move.x;
        moves.y[agent] = move.y;
        corrected.add(agent);
        affected.add(agent);
        for (let i = this.firstRival[agent]; i < this.endRival[agent]; i++) {
          if (this.crowd.isWalking[this.rivals[i]]) affected.add(this.rivals[i]);
        }
      }
      suspects = affected;
    }
  }

  private findRivals(): void {
    const { crowd, moves, rivals } = this;
    for (const agent of crowd.expected) {
      moves.x[agent] = crowd.velocityX[agent] * this.step;
      moves.y[agent] = crowd.velocityY[agent] * this.step;
    }
    const longest = crowd.walking.reduce(
      (most, agent) => Math.max(most, magnitude(moves.x[agent], moves.y[agent])),
      BODY_GAP,
    );
    rivals.length = 0;
    for (const agent of crowd.walking) {
      this.firstRival[agent] = rivals.length;
      const count = crowd.cells.search(agent, BODY_GAP + 2 * longest);
      for (let i = 0; i < count; i++) {
        const other = crowd.cells.found[i];
        if (crowd.agents[other].time < crowd.time + 1.001 * this.step) rivals.push(other);
      }
      this.endRival[agent] = rivals.length;
    }
  }

  /** A move that makes this agent's share of the room, or undefined when theirs is fine. */
  private sidestep(agent: number): Point | undefined {
    const { crowd, moves } = this;
    let move: Point | undefined;
    for (let i = this.firstRival[agent]; i < this.endRival[agent]; i++) {
      const push = this.pushFrom(agent, this.rivals[i]);
      if (!push) continue;
      const share = crowd.isWalking[this.rivals[i]] && !crowd.isCarried[this.rivals[i]] ? 0.5 : 1;
      move = { x: (move?.x ?? moves.x[agent]) + share * push.x, y: (move?.y ?? moves.y[agent]) + share * push.y };
    }
    const wanted = move ?? { x: moves.x[agent], y: moves.y[agent] };
    const wall = this.wallInTheWay(agent, wanted);
    if (wall) move = slideAlong(wall, crowd.positionOf(agent), wanted);
    if (!move) return undefined;
    // No correction lengthens a stride past the range within which rivals were found.
    const limit = Math.max(BODY_GAP, magnitude(moves.x[agent], moves.y[agent]));
    const scale = Math.min(1, limit / magnitude(move.x, move.y));
    return { x: move.x * scale, y: move.y * scale };
  }

  /** Of two in conflict, at least one is moving toward the other; so halting those always ends every conflict. */
  private halt(agent: number): Point | undefined {
    const { x, y } = this.crowd;
    const move = { x: this.moves.x[agent], y: this.moves.y[agent] };
    if (move.x === 0 && move.y === 0) return undefined;
    let mustHalt = this.wallInTheWay(agent, move) !== undefined;
    for (let i = this.firstRival[agent]; i < this.endRival[agent] && !mustHalt; i++) {
      const other = this.rivals[i];
      const isToward = move.x * (x[other] - x[agent]) + move.y * (y[other] - y[agent]) > 0;
      mustHalt = isToward && this.pushFrom(agent, other) !== undefined;
    }
    return mustHalt ? { x: 0, y: 0 } : undefined;
  }

  /** The change of relative move that keeps two apart throughout the step. Those who overlap may only not close in. */
  private pushFrom(agent: number, other: number): Point | undefined {
    const { crowd, moves } = this;
    const gapX = crowd.x[agent] - crowd.x[other];
    const gapY = crowd.y[agent] - crowd.y[other];
    const moveX = moves.x[agent] - moves.x[other];
    const moveY = moves.y[agent] - moves.y[other];
    const closing = -(gapX * moveX + gapY * moveY);
    if (closing <= 0) return undefined;
    const when = Math.min(1, closing / (moveX * moveX + moveY * moveY));
    const nearestX = gapX + when * moveX;
    const nearestY = gapY + when * moveY;
    const nearest = magnitude(nearestX, nearestY);
    const needed = Math.min(BODY_GAP, magnitude(gapX, gapY));
    if (nearest >= needed - 1e-9) return undefined;
    const depth = (needed + SLACK - nearest) / clamp(when, 0.2, 1);
    if (nearest > 1e-9) return { x: (nearestX / nearest) * depth, y: (nearestY / nearest) * depth };
    const length = magnitude(moveX, moveY); // dead head-on: both step to their right
    return { x: (moveY / length) * depth, y: (-moveX / length) * depth };
  }

  private wallInTheWay(agent: number, move: Point): Barrier | undefined {
    const { crowd } = this;
    if (crowd.routes[agent].isEscaping) return undefined;
    const from = crowd.positionOf(agent);
    const to = { x: from.x + move.x, y: from.y + move.y };
    return crowd.layout.near(from, to, WALL_GAP).find((barrier) => !keepsClear(barrier, from, to, WALL_GAP));
  }
}

/** Takes out as much of the move toward the wall as there is no room for. */
function slideAlong(wall: Barrier, from: Point, move: Point): Point {
  const gap = gapAt(wall, from);
  const outward = standOff(wall, from, gap + 1);
  const normalX = outward.x - from.x;
  const normalY = outward.y - from.y;
  const excess = -(move.x * normalX + move.y * normalY) - Math.max(0, gap - WALL_GAP) + SLACK;
  return { x: move.x + excess * normalX, y: move.y + excess * normalY };
}
