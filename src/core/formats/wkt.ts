import { encloses } from '../geometry/area.ts';
import type { Point } from '../geometry/point.ts';
import type { InputError } from '../input-error.ts';
import type { Plan } from '../scenario/plan.ts';
import { LIMITS } from './limits.ts';
import { faultAt, parseNumber, quoted } from './lines.ts';

const DEEPEST_COLLECTION = 100;

/** Polygons are floor and their holes obstacles; line strings are walls. */
export function readWkt(text: string, { metresPerUnit = 1 }: { metresPerUnit?: number } = {}): Plan {
  const tokens = [...text.matchAll(/SRID=\d+;|[(),]|[^\s(),]+/gi)].filter(([token]) => !/^SRID=/i.test(token));
  const plan: Plan = { floor: [], obstacles: [] };
  let [next, depth] = [0, 0];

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
    if (take('EMPTY')) return [];
    if (!take('(')) throw expected('"("');
    const items = [item()];
    while (take(',')) items.push(item());
    if (!take(')')) throw expected('"," or ")"');
    return items;
  }

  function point(): Point {
    const values: number[] = [];
    for (; Math.abs(parseNumber(peek())) <= LIMITS.coordinate; next++) values.push(parseNumber(peek()));
    if (values.length < 2) throw expected(Number.isNaN(parseNumber(peek())) ? 'a number' : 'a coordinate on Earth');
    return { x: values[0] * metresPerUnit, y: values[1] * metresPerUnit };
  }

  function ring(): Point[] {
    const points = list(point);
    const last = points[points.length - 1];
    if (points.length > 0 && last.x === points[0].x && last.y === points[0].y) points.pop();
    if (points.length < 3) throw expected('a ring of three corners or more');
    return points;
  }

  function polygon(): void {
    const [outline, ...holes] = list(ring);
    if (outline) plan.floor.push(outline);
    for (const points of holes) plan.obstacles.push({ shape: 'polygon', points });
  }

  function wall(): void {
    const points = list(point);
    if (points.length === 1) throw expected('a line of two points or more');
    if (points.length > 0) plan.obstacles.push({ shape: 'wall', points });
  }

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
    ['Z', 'M', 'ZM'].some(take);
    if (++depth > DEEPEST_COLLECTION) throw expected('fewer collections within one another');
    reader();
    depth--;
  }

  do geometry();
  while (peek());
  openIslands(plan);
  return plan;
}

/** A floor that lies within another's hole is open ground again. */
function openIslands({ floor, obstacles }: Plan): void {
  for (const hole of obstacles) {
    if (hole.shape !== 'polygon') continue;
    const islands = floor.filter((ring) => ring.every((point) => encloses(hole.points, point)));
    if (islands.length > 0) hole.holes = islands;
  }
}
