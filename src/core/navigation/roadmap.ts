import FlatQueue from 'flatqueue';
import type { Barrier } from '../geometry/barrier.ts';
import type { Layout } from '../geometry/layout.ts';
import { distance, type Point } from '../geometry/point.ts';
import { WallGrid } from './wall-grid.ts';

/** Metres that a route keeps from walls. A gap of less than twice this is closed. */
export const ROUTE_CLEARANCE = 0.17;
/** Metres from a corner at which a route turns: the first of these for which there is room. */
const BERTHS = [0.5, 0.35, 0.23];
/** Radians between the turning points around a corner or a post. */
const ARC = Math.PI / 4;
/** Metres. A wide post gets more turning points, so that the chords between them cut in no farther than this. */
const SAG = 0.05;
/** A taut route only grazes a corner. A link longer than these metres is left out if its slant toward one has a larger sine. */
const SHORT_LINK = 3;
const GRAZING = 0.6;
/** Among more turning points than this, the search leans toward the goal: far quicker, for routes up to a tenth longer. */
const MANY_CORNERS = 1000;
const HASTE = 1.1;

/** A point at which routes turn, with the direction in which it lies from its corner. */
interface TurningPoint extends Point {
  outX: number;
  outY: number;
}

/** Shortest routes over a visibility graph of points around the corners. Its links are found as they are needed. */
export class Roadmap {
  private readonly layout: Layout;
  private corners: TurningPoint[] | undefined;
  private grid: WallGrid | undefined;
  private readonly links: (number[] | undefined)[] = [];

  constructor(layout: Layout) {
    this.layout = layout;
  }

  /** The points to walk to, ending with the goal, by A*. Undefined when there is no way. */
  route(from: Point, goal: Point): Point[] | undefined {
    if (this.isOpen(from, goal)) return [goal];
    const corners = (this.corners ??= turningPoints(this.layout));
    this.grid ??= new WallGrid(this.layout.barriers);
    const walked = new Float64Array(corners.length).fill(Infinity);
    const cameFrom = new Int32Array(corners.length);
    const isDone = new Uint8Array(corners.length);
    const queue = new FlatQueue<number>();
    const haste = corners.length > MANY_CORNERS ? HASTE : 1;
    const reach = (corner: number, length: number, previous: number): void => {
      if (isDone[corner] || length >= walked[corner]) return;
      walked[corner] = length;
      cameFrom[corner] = previous;
      queue.push(corner, length + haste * distance(corners[corner], goal));
    };
    // Whether a corner is in sight of the start is only asked when its turn comes. Until then it is queued as ~corner.
    corners.forEach((point, corner) => queue.push(~corner, distance(from, point) + haste * distance(point, goal)));
    for (let corner = queue.pop(); corner !== undefined; corner = queue.pop()) {
      if (corner < 0) {
        if (this.isOpen(from, corners[~corner])) reach(~corner, distance(from, corners[~corner]), -1);
        continue;
      }
      if (isDone[corner]) continue;
      isDone[corner] = 1;
      if (this.isOpen(corners[corner], goal)) {
        const route = [goal];
        for (let back = corner; back >= 0; back = cameFrom[back])
          route.unshift({ x: corners[back].x, y: corners[back].y });
        return route;
      }
      for (const other of (this.links[corner] ??= this.linksOf(corners[corner], corners))) {
        reach(other, walked[corner] + distance(corners[corner], corners[other]), corner);
      }
    }
    return undefined;
  }

  private linksOf(from: TurningPoint, corners: readonly TurningPoint[]): number[] {
    const links: number[] = [];
    for (let index = 0; index < corners.length; index++) {
      const to = corners[index];
      const dx = to.x - from.x;
      const dy = to.y - from.y;
      const squared = dx * dx + dy * dy;
      const slant = Math.max((dx * from.outX + dy * from.outY) ** 2, (dx * to.outX + dy * to.outY) ** 2);
      if ((squared < SHORT_LINK ** 2 || slant < GRAZING ** 2 * squared) && this.isOpen(from, to)) links.push(index);
    }
    return links;
  }

  private isOpen(from: Point, to: Point): boolean {
    return !this.grid?.cuts(from, to) && this.layout.isClear(from, to, ROUTE_CLEARANCE);
  }
}

function turningPoints(layout: Layout): TurningPoint[] {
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
        if (layout.hasRoom(point, Math.max(ROUTE_CLEARANCE, 0.9 * berth)))
          return [{ x: point.x, y: point.y, outX: Math.cos(angle), outY: Math.sin(angle) }];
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
