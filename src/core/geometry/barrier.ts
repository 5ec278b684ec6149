import { between, distance, magnitude, type Point, shareAlong } from './point.ts';

/** Everything within `radius` of the segment a..b: a piece of wall has no radius, and a post has no length. */
export interface Barrier {
  a: Point;
  b: Point;
  radius: number;
}

/** The point of the barrier's centre line that is nearest. */
export function footOn({ a, b }: Barrier, point: Point): Point {
  return between(a, b, shareAlong(point, a, b));
}

/** Metres to the barrier's surface; negative inside a post. */
export function gapAt(barrier: Barrier, point: Point): number {
  return distanceToSegment(point, barrier.a, barrier.b) - barrier.radius;
}

/** The least gap on the straight way between two points. */
export function gapAlong({ a, b, radius }: Barrier, from: Point, to: Point): number {
  if (side(a, b, from) * side(a, b, to) < 0 && side(from, to, a) * side(from, to, b) < 0) return -radius;
  const fromEnds = Math.min(distanceToSegment(from, a, b), distanceToSegment(to, a, b));
  return Math.min(fromEnds, distanceToSegment(a, from, to), distanceToSegment(b, from, to)) - radius;
}

/** Whether the way keeps `clearance`. Someone who starts nearer than that may go anywhere but nearer still. */
export function keepsClear(barrier: Barrier, from: Point, to: Point, clearance: number): boolean {
  const gap = gapAlong(barrier, from, to);
  if (gap >= clearance) return true;
  const gapAtStart = gapAt(barrier, from);
  return gap >= gapAtStart - 1e-9 * Math.abs(gapAtStart);
}

/** A point `gap` off the barrier's surface, on the side of `point`. */
export function standOff(barrier: Barrier, point: Point, gap: number): Point {
  const foot = footOn(barrier, point);
  return between(foot, point, (barrier.radius + gap) / (distance(foot, point) || 1));
}

function distanceToSegment(point: Point, a: Point, b: Point): number {
  const share = shareAlong(point, a, b);
  return magnitude(a.x + share * (b.x - a.x) - point.x, a.y + share * (b.y - a.y) - point.y);
}

function side(a: Point, b: Point, point: Point): number {
  return (b.x - a.x) * (point.y - a.y) - (b.y - a.y) * (point.x - a.x);
}
