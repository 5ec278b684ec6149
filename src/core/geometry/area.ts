import { gapAt } from './barrier.ts';
import { between, type Bounds, distance, emptyBounds, extendBounds, type Point, shareAlong } from './point.ts';

export interface Rectangle {
  shape: 'rectangle';
  centre: Point;
  width: number;
  height: number;
  /** Radians anticlockwise about the centre. */
  angle: number;
}

/** Everything within `radius` of a line, as a brush paints it. */
interface Stroke {
  shape: 'stroke';
  points: Point[];
  radius: number;
}

/** A part of the ground, in metres. Rings may be wound either way. */
export type Area =
  | Rectangle
  | Stroke
  | { shape: 'circle'; centre: Point; radius: number }
  | { shape: 'polygon'; points: Point[]; holes?: Point[][] };

export function cornersOf({ centre, width, height, angle }: Omit<Rectangle, 'shape'>): Point[] {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return [-1, 1, 1, -1].map((side, corner) => {
    const [x, y] = [(side * width) / 2, (corner < 2 ? -height : height) / 2];
    return { x: centre.x + x * cos - y * sin, y: centre.y + x * sin + y * cos };
  });
}

/** The even-odd rule, which holds for either winding. */
export function encloses(ring: readonly Point[], { x, y }: Point): boolean {
  let inside = false;
  for (let i = 0, j = ring.length - 1; i < ring.length; j = i++) {
    const a = ring[i];
    const b = ring[j];
    if (a.y > y !== b.y > y && x < a.x + ((y - a.y) / (b.y - a.y)) * (b.x - a.x)) inside = !inside;
  }
  return inside;
}

export function boundsAround(points: readonly Point[], margin = 0): Bounds {
  const bounds = emptyBounds();
  for (const { x, y } of points) {
    extendBounds(bounds, x - margin, y - margin);
    extendBounds(bounds, x + margin, y + margin);
  }
  return bounds;
}

/** An area of any shape, prepared for questions about a place. */
export class Zone {
  readonly bounds: Bounds;
  /** The outline and then its holes; none for a circle or a stroke. */
  private readonly rings: Point[][];
  /** The sides of the rings, or the centre line. */
  private readonly edges: { a: Point; b: Point; radius: number }[];

  constructor(area: Area) {
    if (area.shape === 'circle' || area.shape === 'stroke') {
      const line = area.shape === 'circle' ? [area.centre] : area.points;
      this.rings = [];
      this.edges = line.map((a, i) => ({ a, b: line[i + 1] ?? a, radius: area.radius }));
      this.bounds = boundsAround(line, area.radius);
    } else {
      this.rings = area.shape === 'rectangle' ? [cornersOf(area)] : [area.points, ...(area.holes ?? [])];
      this.edges = this.rings.flatMap((ring) => ring.map((a, i) => ({ a, b: ring[(i + 1) % ring.length], radius: 0 })));
      this.bounds = boundsAround(this.rings[0]);
    }
  }

  contains(point: Point): boolean {
    const { minX, minY, maxX, maxY } = this.bounds;
    if (point.x < minX || point.x > maxX || point.y < minY || point.y > maxY) return false;
    if (this.rings.length === 0) return this.edges.some((edge) => gapAt(edge, point) <= 0);
    return this.rings.every((ring, i) => encloses(ring, point) === (i === 0));
  }

  /** The point itself when it is inside. */
  nearestTo(point: Point): Point {
    if (this.contains(point)) return point;
    const { a, b, radius } = this.edges.reduce((best, edge) => (gapAt(edge, point) < gapAt(best, point) ? edge : best));
    const foot = between(a, b, shareAlong(point, a, b));
    return between(foot, point, radius / (distance(foot, point) || 1));
  }

  /** A point of the area near its middle, even when the middle itself is outside. */
  get centre(): Point {
    const { minX, minY, maxX, maxY } = this.bounds;
    return this.nearestTo({ x: (minX + maxX) / 2, y: (minY + maxY) / 2 });
  }
}
