import type { Layout } from '../geometry/layout.ts';
import { distance, type Point } from '../geometry/point.ts';
import { Roadmap, ROUTE_CLEARANCE } from './roadmap.ts';

/** Metres. A goal in an obstacle is replaced by free ground this near; any deeper, and it cannot be reached. */
const GOAL_SHIFT = 0.9;
/** Metres within which someone who is inside an obstacle looks for the way out. */
const ESCAPE_RANGE = 50;
/** Metres. A waypoint is skipped once the next can be reached with this much room, or this one is as near. */
const SHORTCUT_CLEARANCE = 0.3;

/** What is left of one agent's way. */
export interface Route {
  /** Never empty. The last is the goal, or the free ground that stands for it. */
  points: Point[];
  /** False when there is no way: `points` then holds only the goal. */
  isOpen: boolean;
  /** The agent is inside an obstacle, and walls do not hold them until they are out. */
  isEscaping: boolean;
}

/** Plans routes in one layout, and keeps them up to date as people move. */
export class Navigator {
  readonly layout: Layout;
  private readonly roadmap: Roadmap;

  constructor(layout: Layout) {
    this.layout = layout;
    this.roadmap = new Roadmap(layout);
  }

  plan(position: Point, goal: Point): Route {
    const exit = this.isTrapped(position) ? this.nearestRoom(position, ESCAPE_RANGE) : undefined;
    const end = this.nearestRoom(goal, GOAL_SHIFT);
    const points = end && this.roadmap.route(exit ?? position, end);
    return {
      points: [...(exit ? [exit] : []), ...(points ?? [goal])],
      isOpen: Boolean(points),
      isEscaping: Boolean(exit),
    };
  }

  /** Drops the waypoints that are no longer needed, and plans afresh for someone who was pushed off course. */
  follow(route: Route, position: Point, goal: Point): Route {
    const { layout } = this;
    const { points } = route;
    if (route.isEscaping) return this.isTrapped(position) ? route : this.plan(position, goal);
    if (!route.isOpen) return route;
    while (points.length > 1) {
      const isPassed =
        distance(position, points[0]) < SHORTCUT_CLEARANCE ||
        distance(position, points[1]) < distance(points[0], points[1]);
      if (!layout.isClear(position, points[1], isPassed ? ROUTE_CLEARANCE / 2 : SHORTCUT_CLEARANCE)) break;
      points.shift();
    }
    if (layout.isClear(position, points[0], ROUTE_CLEARANCE / 2)) return route;
    const detour = this.plan(position, goal);
    return detour.isOpen ? detour : route;
  }

  /** Inside an obstacle, or right on a wall, where neither side is theirs. */
  private isTrapped(position: Point): boolean {
    return !this.layout.hasRoom(position, 1e-6);
  }

  /** Searches outward in rings, never through a wall from open ground. */
  private nearestRoom(point: Point, range: number): Point | undefined {
    const { layout } = this;
    if (layout.hasRoom(point, ROUTE_CLEARANCE)) return point;
    const isInside = layout.isSolid(point);
    for (let radius = 0.05; radius <= range; radius += Math.max(0.05, radius / 10)) {
      for (let angle = 0; angle < 2 * Math.PI; angle += Math.PI / 16) {
        const place = { x: point.x + radius * Math.cos(angle), y: point.y + radius * Math.sin(angle) };
        if (layout.hasRoom(place, ROUTE_CLEARANCE) && (isInside || layout.isClear(point, place, 1e-3))) return place;
      }
    }
    return undefined;
  }
}

export function lengthLeft({ points }: Route, position: Point): number {
  return points.reduce((sum, point, i) => sum + distance(points[i - 1] ?? position, point), 0);
}
