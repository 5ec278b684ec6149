import type { Layout } from '../geometry/layout.ts';
import type { Point } from '../geometry/point.ts';
import { pointAt } from '../geometry/rings.ts';
import { ROUTE_CLEARANCE } from './roadmap.ts';

/** Metres. A goal in an obstacle is replaced by free ground this near; any deeper, and it cannot be reached. */
export const GOAL_SHIFT = 0.9;

/** The nearest point that a route can lead to. Searches outward in rings, never through a wall from open ground. */
export function freeGroundNear(layout: Layout, point: Point, range: number): Point | undefined {
  if (layout.hasRoom(point, ROUTE_CLEARANCE)) return point;
  const isInside = layout.isSolid(point);
  for (let radius = 0.05; radius <= range; radius += Math.max(0.05, radius / 10)) {
    for (let angle = 0; angle < 2 * Math.PI; angle += Math.PI / 16) {
      const place = pointAt(point, radius, angle);
      if (layout.hasRoom(place, ROUTE_CLEARANCE) && (isInside || layout.isClear(point, place, 1e-3))) return place;
    }
  }
  return undefined;
}
