import type { Layout } from '../geometry/layout.ts';
import { distance, type Point } from '../geometry/point.ts';
import { freeGroundNear, GOAL_SHIFT } from './free-ground.ts';
import { Roadmap } from './roadmap.ts';

/** Metres within which someone who is inside an obstacle looks for the way out. */
const ESCAPE_RANGE = 50;
/** Metres. A waypoint is skipped once the next can be reached with this much room, or this one is as near. */
const SHORTCUT_CLEARANCE = 0.3;
/** Metres. A way that grazes a corner more closely leads into the wall, where people would stand, and is planned again. */
const LEAST_CLEARANCE = 0.15;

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
    const exit = this.isTrapped(position) ? freeGroundNear(this.layout, position, ESCAPE_RANGE) : undefined;
    const end = freeGroundNear(this.layout, goal, GOAL_SHIFT);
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
      if (!layout.isClear(position, points[1], isPassed ? LEAST_CLEARANCE : SHORTCUT_CLEARANCE)) break;
      points.shift();
    }
    if (layout.isClear(position, points[0], LEAST_CLEARANCE)) return route;
    const detour = this.plan(position, goal);
    return detour.isOpen ? detour : route;
  }

  /** Inside an obstacle, or right on a wall, where neither side is theirs. */
  private isTrapped(position: Point): boolean {
    return !this.layout.hasRoom(position, 1e-6);
  }
}

export function lengthLeft({ points }: Route, position: Point): number {
  return points.reduce((sum, point, i) => sum + distance(points[i - 1] ?? position, point), 0);
}
