import { magnitude, type Point } from '../geometry/point.ts';
import { clamp } from '../statistics.ts';
import type { Crowd } from './crowd.ts';
import { WALL_GAP } from './guard.ts';
import type { Neighbours } from './neighbours.ts';

/** Metres ahead within which someone can be in the way. */
const IN_THE_WAY = 1.2;
/** Seconds of waiting from which a standoff begins to tell, and after which it tells in full. */
const ONSET = 1.5;
const FULL = 5;
/** Radians to the right. */
const SIDESTEP = 1.2;
/** Metres to the nearest wall in that direction. */
const ROOM_TO_SIDESTEP = 1.5;
/** The cosine of the angle between two ways, below which they are opposed. */
const OPPOSED = -0.5;

/**
 * From 0 to 1: how long an agent has been held up by people who are not going their way. A queue clears by itself, but
 * such a knot only tightens, and recordings of free walking hold no example of undoing one.
 */
export function standoffOf(crowd: Crowd, wish: Point, waited: number, near: Neighbours): number {
  if (waited <= ONSET) return 0;
  const { x, y, waypointX, waypointY, paces, isWalking, isBiding } = crowd;
  for (let i = 0; i < near.count; i++) {
    const other = near.agent[i];
    const isAhead = magnitude(near.x[i], near.y[i]) <= IN_THE_WAY && near.x[i] * wish.x + near.y[i] * wish.y > 0;
    if (!isWalking[other] || !isAhead) continue;
    const wayX = waypointX[other] - x[other];
    const wayY = waypointY[other] - y[other];
    const isOpposed = wayX * wish.x + wayY * wish.y < OPPOSED * magnitude(wayX, wayY) * magnitude(wish.x, wish.y);
    if (isOpposed || paces[other] === 0 || isBiding[other]) return clamp((waited - ONSET) / (FULL - ONSET), 0, 1);
  }
  return 0;
}

/** Everyone in a standoff bears to the same side if there is room: two streams make lanes, and many a roundabout. */
export function bearRight(crowd: Crowd, agent: number, wish: Point, standoff: number): void {
  const [cos, sin] = [Math.cos(SIDESTEP * standoff), Math.sin(SIDESTEP * standoff)];
  const turned = { x: wish.x * cos + wish.y * sin, y: wish.y * cos - wish.x * sin };
  const from = crowd.positionOf(agent);
  const scale = ROOM_TO_SIDESTEP / magnitude(wish.x, wish.y);
  const to = { x: from.x + scale * turned.x, y: from.y + scale * turned.y };
  if (crowd.layout.isClear(from, to, WALL_GAP)) Object.assign(wish, turned);
}
