import type { Tag } from '../behaviour/tag.ts';
import { magnitude, type Point } from '../geometry/point.ts';
import { normal, type Random } from '../random.ts';
import { clamp } from '../statistics.ts';
import type { Row } from '../trajectories/recording.ts';

/** Metres. The street runs along x, between two house fronts. */
export const STREET = { length: 20, width: 8 };
export const LAMP_POSTS: Point[] = [
  { x: 6, y: 1.2 },
  { x: 14, y: 1.2 },
];

/** Seconds. */
export const STEP = 0.1;

export interface Walker extends Point {
  /** Given once they have found room to enter. */
  id: string;
  vx: number;
  vy: number;
  direction: 1 | -1;
  /** The y at which they mean to leave. */
  lane: number;
  pace: number;
  /** Slow, random changes of pace (m/s) and course (radians). */
  paceDrift: number;
  courseDrift: number;
  /** Whom they walk beside, and how many metres along y from them. */
  beside?: { leader: Walker; offset: number };
  /** Those whom they let come closer than strangers. */
  friends: Walker[];
  /** The velocity that they want, asked for once in each step. Without one, they make for their end of the street. */
  wishes?: Iterator<Point | undefined, void>;
  /** The name of what they are doing. */
  doing?: string;
  rows: Row[];
  tags: Tag[];
}

export function entering(direction: 1 | -1, y: number, lane: number, pace: number): Walker {
  const x = direction > 0 ? 0 : STREET.length;
  return {
    x,
    y,
    vx: direction * pace,
    vy: 0,
    direction,
    lane,
    pace,
    paceDrift: 0,
    courseDrift: 0,
    friends: [],
    id: '',
    rows: [],
    tags: [],
  };
}

export function befriend(party: Walker[]): Walker[] {
  for (const walker of party) walker.friends = party;
  return party;
}

export function companionOf(leader: Walker, offset: number): Walker {
  return { ...entering(leader.direction, leader.y + offset, leader.lane, leader.pace), beside: { leader, offset } };
}

export function steer(walker: Walker, present: Walker[], random: Random): void {
  walker.paceDrift += (-walker.paceDrift * STEP) / 3 + normal(random, 0, 0.018);
  walker.courseDrift += (-walker.courseDrift * STEP) / 3 + normal(random, 0, 0.02);
  const wish = walker.wishes?.next().value ?? besideLeader(walker, present) ?? onward(walker);
  // Half a second to take up the wished velocity.
  const push = { x: (wish.x - walker.vx) / 0.5, y: (wish.y - walker.vy) / 0.5 };
  for (const other of present) {
    if (other !== walker) giveWay(walker, other, walker.friends.includes(other) ? 0.5 : 0.85, push);
  }
  for (const post of LAMP_POSTS) giveWay(walker, { ...post, vx: 0, vy: 0 }, 0.7, push);
  push.y += 4 * (Math.max(0, 0.7 - walker.y) - Math.max(0, walker.y - STREET.width + 0.7));
  walker.vx += push.x * STEP;
  walker.vy += push.y * STEP;
}

function onward(walker: Walker): Point {
  const { direction } = walker;
  const remaining = direction > 0 ? STREET.length - walker.x : walker.x;
  const course = Math.atan2(walker.lane - walker.y, direction * (remaining + 4)) + walker.courseDrift;
  const speed = walker.pace + walker.paceDrift;
  return { x: speed * Math.cos(course), y: speed * Math.sin(course) };
}

function besideLeader(walker: Walker, present: Walker[]): Point | undefined {
  if (!walker.beside || !present.includes(walker.beside.leader)) return undefined;
  const { leader, offset } = walker.beside;
  const pull = (metres: number): number => clamp(0.8 * metres, -0.4, 0.4);
  return {
    x: leader.vx + pull(leader.x - walker.x + walker.paceDrift),
    y: leader.vy + pull(leader.y + offset - walker.y),
  };
}

/** Pushes away from where the other will be at their closest within 3 s, if that is nearer than `room` metres. */
function giveWay(walker: Walker, other: Point & { vx: number; vy: number }, room: number, push: Point): void {
  const [dx, dy, vx, vy] = [walker.x - other.x, walker.y - other.y, walker.vx - other.vx, walker.vy - other.vy];
  const wait = clamp(-(dx * vx + dy * vy) / (vx * vx + vy * vy + 1e-6), 0, 3);
  const miss = { x: dx + vx * wait, y: dy + vy * wait };
  const closest = magnitude(miss.x, miss.y) + 1e-6;
  const strength = (3 * Math.max(0, room - closest)) / (wait + 0.6) / closest;
  push.x += strength * miss.x;
  push.y += strength * miss.y;
}
