import { distance, type Point } from '../geometry/point.ts';

/** Metres. */
const CELL = 1;

/** Where people already stand. Unlike a `CellList`, it grows one person at a time. */
export class Occupancy {
  private readonly cells = new Map<number, Point[]>();

  constructor(points: Iterable<Point> = []) {
    for (const point of points) this.add(point);
  }

  add(point: Point): void {
    const key = keyOf(Math.floor(point.x / CELL), Math.floor(point.y / CELL));
    const cell = this.cells.get(key);
    if (cell) cell.push(point);
    else this.cells.set(key, [point]);
  }

  /** Whether nobody is nearer than `gap` metres. */
  isFree(point: Point, gap: number): boolean {
    for (let column = Math.floor((point.x - gap) / CELL); column * CELL <= point.x + gap; column++) {
      for (let row = Math.floor((point.y - gap) / CELL); row * CELL <= point.y + gap; row++) {
        if (this.cells.get(keyOf(column, row))?.some((other) => distance(other, point) < gap)) return false;
      }
    }
    return true;
  }
}

/** Distant cells may share a key, which costs only time. */
function keyOf(column: number, row: number): number {
  return ((column & 0x7fff) << 15) | (row & 0x7fff);
}
