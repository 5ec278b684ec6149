import { magnitude } from '../../geometry/point.ts';
import { clamp } from '../../statistics.ts';
import type { Crowd } from '../crowd.ts';
import { WALL_GAP } from '../guard.ts';
import type { Wish } from './intentions.ts';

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
export function standoffOf(crowd: Crowd, agent: number, wish: Wish, waited: number, near: Int32Array): number {
  if (waited <= ONSET) return 0;
  const { x, y, routes, paces, isWalking } = crowd;
  const isOpposed = near.some((other) => {
    const [gapX, gapY] = [x[other] - x[agent], y[other] - y[agent]];
    if (!isWalking[other] || magnitude(gapX, gapY) > IN_THE_WAY || gapX * wish.x + gapY * wish.y <= 0) return false;
    const [waypoint] = routes[other].points;
    const [wayX, wayY] = [waypoint.x - x[other], waypoint.y - y[other]];
    return (
      paces[other] === 0 || wayX * wish.x + wayY * wish.y < OPPOSED * magnitude(wayX, wayY) * magnitude(wish.x, wish.y)
    );
  });
  return isOpposed ? clamp((waited - ONSET) / (FULL - ONSET), 0, 1) : 0;
}

/** Everyone in a standoff bears to the same side if there is room: two streams make lanes, and many a roundabout. */
export function bearingRight(crowd: Crowd, agent: number, wish: Wish, standoff: number): Wish {
  if (standoff === 0) return wish;
  const [cos, sin] = [Math.cos(SIDESTEP * standoff), Math.sin(SIDESTEP * standoff)];
  const turned = { ...wish, x: wish.x * cos + wish.y * sin, y: wish.y * cos - wish.x * sin };
  const from = crowd.positionOf(agent);
  const scale = ROOM_TO_SIDESTEP / magnitude(wish.x, wish.y);
  return crowd.layout.isClear(from, { x: from.x + scale * turned.x, y: from.y + scale * turned.y }, WALL_GAP)
    ? turned
    : wish;
}
