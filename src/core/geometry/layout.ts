import Flatbush from 'flatbush';
import { type Barrier, gapAt, keepsClear } from './barrier.ts';
import type { Obstacle } from './obstacle.ts';
import { distance, type Point } from './point.ts';

const NO_BARRIERS: readonly Barrier[] = [];

/** The obstacles that stand at one time, with the edge of the floor, indexed for questions about a place. */
export class Layout {
  readonly barriers: readonly Barrier[];
  private readonly obstacles: readonly Obstacle[];
  private readonly floor: readonly Point[][];
  private readonly index: Flatbush | undefined;

  /** With no `floor`, the ground has no edge. */
  constructor(obstacles: readonly Obstacle[], floor: readonly Point[][] = []) {
    this.obstacles = obstacles;
    this.floor = floor;
    this.barriers = [...obstacles.flatMap(barriersOf), ...floor.flatMap(sidesOf)];
    if (this.barriers.length === 0) return;
    this.index = new Flatbush(this.barriers.length);
    for (const { a, b, radius } of this.barriers) this.index.add(...boxAround(a, b, radius));
    this.index.finish();
  }

  /** Every barrier within `reach` of the way between two points, and perhaps some more. */
  near(from: Point, to: Point, reach: number): readonly Barrier[] {
    return this.index?.search(...boxAround(from, to, reach)).map((found) => this.barriers[found]) ?? NO_BARRIERS;
  }

  isClear(from: Point, to: Point, clearance: number): boolean {
    return this.near(from, to, clearance).every((barrier) => keepsClear(barrier, from, to, clearance));
  }

  /** Inside an obstacle, or off the floor. */
  isSolid(point: Point): boolean {
    if (this.floor.length > 0 && !this.floor.some((ring) => encloses(ring, point))) return true;
    return this.obstacles.some((obstacle) =>
      obstacle.shape === 'circle'
        ? distance(obstacle.centre, point) < obstacle.radius
        : obstacle.shape === 'polygon' && encloses(obstacle.points, point),
    );
  }

  hasRoom(point: Point, clearance: number): boolean {
    const isOffWalls = this.near(point, point, clearance).every((barrier) => gapAt(barrier, point) >= clearance);
    return isOffWalls && !this.isSolid(point);
  }
}

function barriersOf(obstacle: Obstacle): Barrier[] {
  if (obstacle.shape === 'circle') return [{ a: obstacle.centre, b: obstacle.centre, radius: obstacle.radius }];
  const sides = sidesOf(obstacle.points);
  return obstacle.shape === 'polygon' ? sides : sides.slice(0, -1);
}

function sidesOf(ring: readonly Point[]): Barrier[] {
  return ring.map((a, i) => ({ a, b: ring[(i + 1) % ring.length], radius: 0 }));
}

function boxAround(a: Point, b: Point, margin: number): [number, number, number, number] {
  const [left, right] = a.x < b.x ? [a.x, b.x] : [b.x, a.x];
  const [bottom, top] = a.y < b.y ? [a.y, b.y] : [b.y, a.y];
  return [left - margin, bottom - margin, right + margin, top + margin];
}

/** The even-odd rule, which holds for either winding. */
function encloses(ring: readonly Point[], { x, y }: Point): boolean {
  let inside = false;
  for (let i = 0, j = ring.length - 1; i < ring.length; j = i++) {
    const [a, b] = [ring[i], ring[j]];
    if (a.y > y !== b.y > y && x < a.x + ((y - a.y) / (b.y - a.y)) * (b.x - a.x)) inside = !inside;
  }
  return inside;
}
