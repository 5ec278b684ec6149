import Flatbush from 'flatbush';
import { boundsAround, encloses } from './area.ts';
import { type Barrier, gapAt, keepsClear } from './barrier.ts';
import type { Circle, Obstacle, Polygon } from './obstacle.ts';
import { between, distance, type Point } from './point.ts';

type Box = [left: number, bottom: number, right: number, top: number];

const NO_BARRIERS: readonly Barrier[] = [];
/** A long way is searched in pieces of at least these metres, so that it meets only the barriers along it. */
const PIECE = 6;
const MOST_PIECES = 24;
/** Up to this many barriers, looking at each is quicker than asking the index. */
const FEW = 24;

/** The obstacles that stand at one time, with the edge of the floor, indexed for questions about a place. */
export class Layout {
  readonly barriers: readonly Barrier[];
  private readonly solids: readonly (Polygon | Circle)[];
  private readonly floor: readonly Point[][];
  private readonly boxes: readonly Box[];
  private readonly index: Flatbush | undefined;
  private readonly solidIndex: Flatbush | undefined;

  /** `floor` holds outlines and holes that do not cross each other. With none, the ground has no edge. */
  constructor(obstacles: readonly Obstacle[], floor: readonly Point[][] = []) {
    this.solids = obstacles.filter((obstacle) => obstacle.shape !== 'wall');
    this.floor = floor;
    this.barriers = [...obstacles.flatMap(barriersOf), ...floor.flatMap(sidesOf)];
    this.boxes = this.barriers.map(({ a, b, radius }) => boxAround(a, b, radius));
    this.index = this.boxes.length > FEW ? indexOf(this.boxes) : undefined;
    this.solidIndex = indexOf(this.solids.map(boxOfSolid));
  }

  /** Every barrier within `reach` of the way between two points, and perhaps some more. */
  near(from: Point, to: Point, reach: number): readonly Barrier[] {
    return this.within(
      Math.min(from.x, to.x) - reach,
      Math.min(from.y, to.y) - reach,
      Math.max(from.x, to.x) + reach,
      Math.max(from.y, to.y) + reach,
    );
  }

  /** Likewise, of one place. */
  around(x: number, y: number, reach: number): readonly Barrier[] {
    return this.within(x - reach, y - reach, x + reach, y + reach);
  }

  isClear(from: Point, to: Point, clearance: number): boolean {
    const { index, barriers } = this;
    if (barriers.length === 0) return true;
    if (!index) return this.near(from, to, clearance).every((barrier) => keepsClear(barrier, from, to, clearance));
    const pieces = Math.min(MOST_PIECES, Math.ceil(distance(from, to) / PIECE) || 1);
    for (let piece = 0; piece < pieces; piece++) {
      const box = boxAround(between(from, to, piece / pieces), between(from, to, (piece + 1) / pieces), clearance);
      for (const found of index.search(...box)) if (!keepsClear(barriers[found], from, to, clearance)) return false;
    }
    return true;
  }

  /** Inside an obstacle, or off the floor. */
  isSolid(point: Point): boolean {
    if (this.floor.length > 0 && this.floor.filter((ring) => encloses(ring, point)).length % 2 === 0) return true;
    const candidates = this.solidIndex?.search(point.x, point.y, point.x, point.y) ?? [];
    return candidates.some((found) => covers(this.solids[found], point));
  }

  hasRoom(point: Point, clearance: number): boolean {
    const isOffWalls = this.near(point, point, clearance).every((barrier) => gapAt(barrier, point) >= clearance);
    return isOffWalls && !this.isSolid(point);
  }

  private within(left: number, bottom: number, right: number, top: number): readonly Barrier[] {
    const { index, boxes, barriers } = this;
    if (index) return index.search(left, bottom, right, top).map((found) => barriers[found]);
    let found: Barrier[] | undefined;
    for (let i = 0; i < boxes.length; i++) {
      const box = boxes[i];
      if (box[0] <= right && box[1] <= top && box[2] >= left && box[3] >= bottom) (found ??= []).push(barriers[i]);
    }
    return found ?? NO_BARRIERS;
  }
}

function barriersOf(obstacle: Obstacle): Barrier[] {
  if (obstacle.shape === 'circle') return [{ a: obstacle.centre, b: obstacle.centre, radius: obstacle.radius }];
  const sides = sidesOf(obstacle.points);
  return obstacle.shape === 'polygon' ? [...sides, ...(obstacle.holes ?? []).flatMap(sidesOf)] : sides.slice(0, -1);
}

function sidesOf(ring: readonly Point[]): Barrier[] {
  return ring.map((a, i) => ({ a, b: ring[(i + 1) % ring.length], radius: 0 }));
}

function boxAround(a: Point, b: Point, margin: number): Box {
  const [left, right] = a.x < b.x ? [a.x, b.x] : [b.x, a.x];
  const [bottom, top] = a.y < b.y ? [a.y, b.y] : [b.y, a.y];
  return [left - margin, bottom - margin, right + margin, top + margin];
}

function boxOfSolid(solid: Polygon | Circle): Box {
  if (solid.shape === 'circle') return boxAround(solid.centre, solid.centre, solid.radius);
  const { minX, minY, maxX, maxY } = boundsAround(solid.points);
  return [minX, minY, maxX, maxY];
}

function covers(solid: Polygon | Circle, point: Point): boolean {
  if (solid.shape === 'circle') return distance(solid.centre, point) < solid.radius;
  return encloses(solid.points, point) && !solid.holes?.some((hole) => encloses(hole, point));
}

function indexOf(boxes: readonly Box[]): Flatbush | undefined {
  if (boxes.length === 0) return undefined;
  const index = new Flatbush(boxes.length);
  for (const box of boxes) index.add(...box);
  index.finish();
  return index;
}
