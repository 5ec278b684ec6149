import { magnitude, type Point } from '../../geometry/point.ts';
import type { Crowd } from '../crowd.ts';
import { WALL_GAP } from '../guard.ts';
import type { Neighbours } from '../neighbours.ts';

/** Metres between centres: a little more than the guard insists on. */
const CLEAR = 0.34;
/** Radians to the left, in the order in which they are tried. */
const TURNS = [0, -0.4, 0.4, -0.8, 0.8, -1.2, 1.2, -1.6, 1.6];
/** After these seconds they also give ground, so that a knot loosens from the outside. */
const GIVING_GROUND = { after: 6, turns: [...TURNS, -2.1, -2.6, Math.PI] };

/**
 * For someone who has been held up for `waited` seconds: turns `move` into the nearest gap, or cancels it if there is none. Recordings of free
 * walking hold no crush, and people who all press on lock for good.
 */
export function turnIntoGap(crowd: Crowd, agent: number, near: Neighbours, waited: number, move: Point): void {
  const from = crowd.positionOf(agent);
  for (const turn of waited < GIVING_GROUND.after ? TURNS : GIVING_GROUND.turns) {
    const x = move.x * Math.cos(turn) - move.y * Math.sin(turn);
    const y = move.x * Math.sin(turn) + move.y * Math.cos(turn);
    if (isBlocked(near, x, y)) continue;
    if (!crowd.isEscaping[agent] && !crowd.layout.isClear(from, { x: from.x + x, y: from.y + y }, WALL_GAP)) continue;
    return void Object.assign(move, { x, y });
  }
  move.x = move.y = 0;
}

function isBlocked(near: Neighbours, x: number, y: number): boolean {
  for (let i = 0; i < near.count; i++) {
    const share = Math.min(1, (near.x[i] * x + near.y[i] * y) / (x * x + y * y));
    if (share > 0 && magnitude(near.x[i] - share * x, near.y[i] - share * y) < CLEAR + near.girth[i]) return true;
  }
  return false;
}
