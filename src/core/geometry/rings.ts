import { FillRule, union } from 'clipper2-ts';
import type { Barrier } from './barrier.ts';
import type { Point } from './point.ts';

/** Clipper works in whole numbers; these are tenths of a millimetre. */
const GRID = 1e4;

/** m², positive when the ring runs anticlockwise. */
export function signedArea(ring: readonly Point[]): number {
  const [{ x, y }] = ring;
  let twice = 0;
  for (let i = 2; i < ring.length; i++) {
    twice += (ring[i - 1].x - x) * (ring[i].y - y) - (ring[i].x - x) * (ring[i - 1].y - y);
  }
  return twice / 2;
}

/**
 * The ground that any of the shapes covers. A shape is an outline and then its holes, wound either way. In the answer
 * no rings cross; outlines run anticlockwise and holes clockwise.
 */
export function unite(shapes: readonly (readonly Point[][])[]): Point[][] {
  if (shapes.length === 0) return [];
  const origin = { x: Math.round(shapes[0][0][0].x), y: Math.round(shapes[0][0][0].y) };
  const onGrid = (ring: Point[]): Point[] =>
    ring.map(({ x, y }) => ({ x: Math.round((x - origin.x) * GRID), y: Math.round((y - origin.y) * GRID) }));
  const wound = shapes.flatMap((rings) => union(rings.map(onGrid), FillRule.EvenOdd));
  return union(wound, FillRule.NonZero).map((ring) =>
    ring.map(({ x, y }) => ({ x: origin.x + x / GRID, y: origin.y + y / GRID })),
  );
}

/** A ring around all that lies within `margin` of a barrier, with `arcs` straight pieces for each round end. */
export function ringAround({ a, b, radius }: Barrier, margin: number, arcs: number): Point[] {
  const start = Math.atan2(b.y - a.y, b.x - a.x) - Math.PI / 2;
  return [b, a].flatMap((end, half) =>
    Array.from({ length: arcs + 1 }, (_, arc) => pointAt(end, radius + margin, start + Math.PI * (half + arc / arcs))),
  );
}

export function pointAt(centre: Point, radius: number, angle: number): Point {
  return { x: centre.x + radius * Math.cos(angle), y: centre.y + radius * Math.sin(angle) };
}
