import { magnitude } from '../../geometry/point.ts';
import type { Crowd } from '../crowd.ts';
import type { Neighbours } from '../neighbours.ts';
import type { Wish } from './intentions.ts';

/** Metres to either side of one's way within which a person is in front, and between the centres of two who touch. */
const IN_FRONT = 0.36;
const TOUCHING = 0.33;
/** With fewer than this many people within these metres there is room to pass, and no call to queue. */
const THRONG = { people: 3, metres: 1.5 };
/** The sum of two directions, each of length 1, is longer than this unless they are opposed. */
const COMMON_COURSE = 0.7;
/** m/s. A queue always presses on a little, or two who each stand in the other's way would stay so. */
const SHUFFLE = 0.03;

/**
 * Slows the wish of someone in a throng so that they keep `timeGap` seconds behind whoever is going their way in front.
 * Otherwise the examples of free walking would have them mill about. Gives whether it did.
 */
export function keepInLine(crowd: Crowd, agent: number, wish: Wish, near: Neighbours, timeGap: number): boolean {
  const { x, y, waypointX, waypointY, isWalking, isBiding, paces } = crowd;
  const pace = magnitude(wish.x, wish.y);
  let gap = TOUCHING + pace * timeGap;
  let around = 0;
  for (let i = 0; i < near.count; i++) {
    const range = magnitude(near.x[i], near.y[i]);
    if (range < THRONG.metres) around++;
    if (range >= gap || near.x[i] * wish.x + near.y[i] * wish.y <= 0) continue;
    if (Math.abs(near.y[i] * wish.x - near.x[i] * wish.y) > IN_FRONT * pace) continue;
    const other = near.agent[i];
    if (!isWalking[other] || isBiding[other] || paces[other] === 0) continue;
    const wayX = waypointX[other] - x[other];
    const wayY = waypointY[other] - y[other];
    const way = magnitude(wayX, wayY) || 1;
    // Of two who merge, only the one who is behind on their common course gives way.
    const courseX = wayX / way + wish.x / pace;
    const courseY = wayY / way + wish.y / pace;
    const isAhead = near.x[i] * courseX + near.y[i] * courseY > 0;
    if (isAhead && magnitude(courseX, courseY) > COMMON_COURSE) gap = range;
  }
  const share = Math.max(SHUFFLE, (gap - TOUCHING) / timeGap) / pace;
  if (around < THRONG.people || !(share < 0.999)) return false;
  wish.x *= share;
  wish.y *= share;
  return true;
}
