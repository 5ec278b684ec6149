import type { Obstacle } from '../geometry/obstacle.ts';
import type { Point } from '../geometry/point.ts';
import type { InputError } from '../input-error.ts';
import { faultAt, parseNumber, quoted } from './lines.ts';

export interface FloorPlan {
  /** Outer rings of the walkable area. */
  floor: Point[][];
  obstacles: Obstacle[];
}

/** Polygons are floor and their holes obstacles; line strings are walls. In metres. */
export function readWkt(text: string): FloorPlan {
  const tokens = [...text.matchAll(/[(),]|[^\s(),]+/g)];
  const plan: FloorPlan = { floor: [], obstacles: [] };
  let next = 0;

  const peek = (): string => tokens[next]?.[0].toUpperCase() ?? '';
  const take = (token: string): boolean => peek() === token && ++next > 0;

  function expected(what: string): InputError {
    const line = text.slice(0, (tokens[next] ?? tokens.at(-1))?.index ?? 0).split('\n').length;
    return faultAt(
      line,
      `expected ${what} but found ${peek() ? quoted(tokens[next][0]) : 'the end of the file'}; check the WKT.`,
    );
  }

  function list<T>(item: () => T): T[] {
    if (!take('(')) throw expected('"("');
    const items = [item()];
    while (take(',')) items.push(item());
    if (!take(')')) throw expected('"," or ")"');
    return items;
  }

  function point(): Point {
    const values: number[] = [];
    for (; Number.isFinite(parseNumber(peek())); next++) values.push(parseNumber(peek()));
    if (values.length < 2) throw expected('a number');
    return { x: values[0], y: values[1] };
  }

  function ring(): Point[] {
    const points = list(point);
    const last = points[points.length - 1];
    if (last.x === points[0].x && last.y === points[0].y) points.pop();
    if (points.length < 3) throw expected('a ring of three corners or more');
    return points;
  }

  function polygon(): void {
    const [outline, ...holes] = list(ring);
    plan.floor.push(outline);
    for (const points of holes) plan.obstacles.push({ shape: 'polygon', points });
  }

  const wall = (): unknown => plan.obstacles.push({ shape: 'wall', points: list(point) });
  const readers: Record<string, () => unknown> = {
    POLYGON: polygon,
    MULTIPOLYGON: () => list(polygon),
    LINESTRING: wall,
    MULTILINESTRING: () => list(wall),
    GEOMETRYCOLLECTION: () => list(geometry),
  };

  function geometry(): void {
    const reader = readers[peek()];
    if (!reader) throw expected('POLYGON, LINESTRING or a collection of them');
    next++;
    take('Z');
    reader();
  }

  do geometry();
  while (peek());
  return plan;
}
