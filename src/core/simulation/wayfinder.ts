import { distance, type Point } from '../geometry/point.ts';
import { lengthLeft, Navigator, type Route } from '../navigation/navigator.ts';
import type { Crowd } from './crowd.ts';

/** Keeps everyone's route, and shows the models its next point. */
export class Wayfinder {
  private readonly crowd: Crowd;
  private readonly routes: Route[];
  private navigator: Navigator;

  constructor(crowd: Crowd) {
    this.crowd = crowd;
    this.routes = new Array<Route>(crowd.capacity);
    this.navigator = new Navigator(crowd.layout);
  }

  /** True if the layout has changed, so that routes have to be planned again. */
  takeInLayout(): boolean {
    if (this.crowd.layout === this.navigator.layout) return false;
    this.navigator = new Navigator(this.crowd.layout);
    return true;
  }

  stay(agent: number, position: Point): void {
    this.take(agent, { points: [position], isOpen: false, isEscaping: false });
  }

  plan(agent: number, goal: Point): void {
    this.take(agent, this.navigator.plan(this.crowd.positionOf(agent), goal));
  }

  follow(agent: number, position: Point, goal: Point): void {
    const route = this.routes[agent];
    const waypoints = route.points.length;
    const followed = this.navigator.follow(route, position, goal);
    if (followed !== route || route.points.length !== waypoints) this.take(agent, followed);
  }

  isOpen(agent: number): boolean {
    return this.routes[agent].isOpen;
  }

  /** Metres. */
  lengthLeft(agent: number, position: Point): number {
    const { isTurningAhead, waypointX, waypointY } = this.crowd;
    if (isTurningAhead[agent]) return lengthLeft(this.routes[agent], position);
    return distance(position, { x: waypointX[agent], y: waypointY[agent] });
  }

  private take(agent: number, route: Route): void {
    const { crowd } = this;
    this.routes[agent] = route;
    crowd.waypointX[agent] = route.points[0].x;
    crowd.waypointY[agent] = route.points[0].y;
    crowd.isTurningAhead[agent] = Number(route.points.length > 1);
    crowd.isEscaping[agent] = Number(route.isEscaping);
  }
}
