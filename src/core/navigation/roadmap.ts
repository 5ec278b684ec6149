import FlatQueue from 'flatqueue';
import type { Barrier } from '../geometry/barrier.ts';
import type { Layout } from '../geometry/layout.ts';
import { distance, type Point } from '../geometry/point.ts';

/** Metres that a route keeps from walls. A gap of less than twice this is closed. */
export const ROUTE_CLEARANCE = 0.17;
/** Metres from a corner at which a route turns: the first of these for which there is room. */
const BERTHS = [0.5, 0.35, 0.23];
/** Radians between the turning points around a corner or a post. */
const ARC = Math.PI / 4;
/** Metres. A wide post gets more turning points, so that the chords between them cut in no farther than this. */
const SAG = 0.05;

/** Shortest routes over a visibility graph of points around the corners. Its links are found as they are needed. */
export class Roadmap {
  private readonly layout: Layout;
  private corners: Point[] | undefined;
  private readonly links: (number[] | undefined)[] = [];

  constructor(layout: Layout) {
    this.layout = layout;
  }

  /** The points to walk to, ending with the goal, by A*. Undefined when there is no way. */
  route(from: Point, goal: Point): Point[] | undefined {
    if (this.isOpen(from, goal)) return [goal];
    const corners = (this.corners ??= turningPoints(this.layout));
    const walked = new Float64Array(corners.length).fill(Infinity);
    const cameFrom = new Int32Array(corners.length);
    const isDone = new Uint8Array(corners.length);
    const queue = new FlatQueue<number>();
    const reach = (corner: number, length: number, previous: number): void => {
      if (length >= walked[corner]) return;
      walked[corner] = length;
      cameFrom[corner] = previous;
      queue.push(corner, length + distance(corners[corner], goal));
    };
    for (const corner of this.inSight(from, corners)) reach(corner, distance(from, corners[corner]), -1);
    for (let corner = queue.pop(); corner !== undefined; corner = queue.pop()) {
      if (isDone[corner]) continue;
      isDone[corner] = 1;
      if (this.isOpen(corners[corner], goal)) {
        const route = [goal];
        for (let back = corner; back >= 0; back = cameFrom[back]) route.unshift(corners[back]);
        return route;
      }
      for (const other of (this.links[corner] ??= this.inSight(corners[corner], corners))) {
        reach(other, walked[corner] + distance(corners[corner], corners[other]), corner);
      }
    }
    return undefined;
  }

  private inSight(from: Point, corners: readonly Point[]): number[] {
    return corners.flatMap((corner, index) => (this.isOpen(from, corner) ? [index] : []));
  }

  private isOpen(from: Point, to: Point): boolean {
    return this.layout.isClear(from, to, ROUTE_CLEARANCE);
  }
}

function turningPoints(layout: Layout): Point[] {
  const ends = new Map<string, { centre: Point; radius: number; walls: number[] }>();
  const addEnd = (centre: Point, other: Point, { radius }: Barrier): void => {
    const key = `${centre.x} ${centre.y} ${radius}`;
    const end = ends.get(key) ?? { centre, radius, walls: [] };
    if (distance(centre, other) > 0) end.walls.push(Math.atan2(other.y - centre.y, other.x - centre.x));
    ends.set(key, end);
  };
  for (const barrier of layout.barriers) {
    addEnd(barrier.a, barrier.b, barrier);
    addEnd(barrier.b, barrier.a, barrier);
  }
  return [...ends.values()].flatMap(({ centre, radius, walls }) =>
    (walls.length > 0 ? outwardAngles(walls) : anglesRound(radius)).flatMap((angle) => {
      for (const berth of BERTHS) {
        const reach = radius + berth;
        const point = { x: centre.x + reach * Math.cos(angle), y: centre.y + reach * Math.sin(angle) };
        if (layout.hasRoom(point, Math.max(ROUTE_CLEARANCE, 0.9 * berth))) return [point];
      }
      return [];
    }),
  );
}

function anglesRound(radius: number): number[] {
  const count = Math.ceil((2 * Math.PI) / Math.min(ARC, 2 * Math.acos(radius / (radius + SAG))));
  return Array.from({ length: count }, (_, i) => (2 * Math.PI * i) / count);
}

/** Directions from a corner in which the corner itself is the nearest part of the walls that meet there. */
function outwardAngles(walls: readonly number[]): number[] {
  const ascending = walls.toSorted((a, b) => a - b);
  return ascending.flatMap((wall, i) => {
    const sweep = (ascending[i + 1] ?? ascending[0] + 2 * Math.PI) - wall - Math.PI;
    if (sweep < 1e-6) return [];
    const arcs = Math.ceil(sweep / ARC - 1e-6);
    return Array.from({ length: arcs + 1 }, (_, arc) => wall + Math.PI / 2 + (sweep * arc) / arcs);
  });
}
