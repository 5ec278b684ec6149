import { boundsAround } from '../geometry/area.ts';
import type { Barrier } from '../geometry/barrier.ts';
import type { Bounds, Point } from '../geometry/point.ts';

/**
 * Tells quickly that a line of sight is cut, by walking the cells along it until the first wall. In a large plan most
 * are cut within a few metres. It may miss a wall, so a line that it passes still needs `Layout.isClear`.
 */
export class WallGrid {
  private readonly bounds: Bounds;
  private readonly size: number;
  private readonly columns: number;
  /** Four numbers for each wall in a cell: its start, and the way from there to its end. */
  private readonly cells: number[][];

  constructor(barriers: readonly Barrier[]) {
    const walls = barriers.flatMap(wallsWithin);
    const { minX, minY, maxX, maxY } = (this.bounds = boundsAround(walls.flat(), 1));
    const [width, height] = [maxX - minX, maxY - minY];
    this.size = Math.max(Math.sqrt((width * height) / walls.length), (width + height) / walls.length / 4);
    this.columns = Math.ceil(width / this.size) + 1;
    this.cells = Array.from({ length: this.columns * (Math.ceil(height / this.size) + 1) }, () => []);
    for (const [a, b] of walls) {
      this.walk(a, b, (cell) => {
        cell.push(a.x, a.y, b.x - a.x, b.y - a.y);
        return false;
      });
    }
  }

  cuts(from: Point, to: Point): boolean {
    const dx = to.x - from.x;
    const dy = to.y - from.y;
    return this.walk(from, to, (cell) => {
      for (let i = 0; i < cell.length; i += 4) {
        const x = cell[i] - from.x;
        const y = cell[i + 1] - from.y;
        const slant = dx * cell[i + 3] - dy * cell[i + 2];
        const onWall = (x * dy - y * dx) / slant;
        const onLine = (x * cell[i + 3] - y * cell[i + 2]) / slant;
        if (onWall > 0 && onWall < 1 && onLine > 1e-9 && onLine < 1) return true;
      }
      return false;
    });
  }

  /** Amanatides and Woo's traversal. Stops, with true, when `visit` says so. */
  private walk(from: Point, to: Point, visit: (cell: number[]) => boolean): boolean {
    const { size, columns, cells } = this;
    const x = (from.x - this.bounds.minX) / size;
    const y = (from.y - this.bounds.minY) / size;
    const dx = (to.x - from.x) / size;
    const dy = (to.y - from.y) / size;
    let column = Math.floor(x);
    let row = Math.floor(y);
    let nextColumn = dx === 0 ? Infinity : (column + Number(dx > 0) - x) / dx;
    let nextRow = dy === 0 ? Infinity : (row + Number(dy > 0) - y) / dy;
    while (column >= 0 && column < columns && row >= 0 && row * columns < cells.length) {
      if (visit(cells[row * columns + column])) return true;
      if (Math.min(nextColumn, nextRow) > 1) break;
      if (nextColumn < nextRow) {
        column += Math.sign(dx);
        nextColumn += 1 / Math.abs(dx);
      } else {
        row += Math.sign(dy);
        nextRow += 1 / Math.abs(dy);
      }
    }
    return false;
  }
}

/** A post stands in the grid as a cross. */
function wallsWithin({ a, b, radius }: Barrier): [Point, Point][] {
  if (radius === 0) return [[a, b]];
  return [
    [
      { x: a.x - radius, y: a.y },
      { x: a.x + radius, y: a.y },
    ],
    [
      { x: a.x, y: a.y - radius },
      { x: a.x, y: a.y + radius },
    ],
  ];
}
