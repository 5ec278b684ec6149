import { decimal } from '../../formats/lines.ts';
import { between, distance, type Point } from '../../geometry/point.ts';
import { pointAt, signedArea, unite } from '../../geometry/rings.ts';
import { tidy } from '../presets/preset.ts';
import { type Shape, SMALLEST, tidyLength } from './shapes.ts';

/** A way of making a shape out of points. */
export interface Pencil {
  /** What to do before the first point, and after it. */
  hints: [string, string];
  /** It is done at this many points. Without it, the user says when. */
  most?: number;
  /** Of two points or more, and undefined while they make none. `isClosed` when the last was put on the first. */
  shapeOf(points: Point[], isClosed: boolean): Shape | undefined;
  /** The next point, from typed numbers and the side on which the pointer is. */
  typedPoint(last: Point, pointer: Point, numbers: number[]): Point;
  measure(last: Point, next: Point): string;
}

const metres = (value: number): string => `${decimal(Math.abs(value), 2)} m`;
const bearing = (from: Point, to: Point): number => Math.atan2(to.y - from.y, to.x - from.x);

const byLengthAndAngle = {
  typedPoint(last: Point, pointer: Point, [length, degrees]: number[]): Point {
    const { x, y } = pointAt(last, length, degrees === undefined ? bearing(last, pointer) : (degrees * Math.PI) / 180);
    return tidy(x, y);
  },
  measure: (last: Point, next: Point): string =>
    `${metres(distance(last, next))}, ${decimal((bearing(last, next) * 180) / Math.PI, 1)}°`,
};

export const pencils = {
  rectangle: {
    hints: [
      'Drag a rectangle, or click its first corner.',
      'Click the opposite corner, or type width,height and Enter.',
    ],
    most: 2,
    shapeOf([a, b]) {
      const [width, height] = [Math.abs(a.x - b.x), Math.abs(a.y - b.y)];
      if (Math.min(width, height) < SMALLEST) return undefined;
      const { x, y } = between(a, b, 0.5);
      return { shape: 'rectangle', centre: tidy(x, y), width: tidyLength(width), height: tidyLength(height), angle: 0 };
    },
    typedPoint: ({ x, y }, pointer, [width, height = width]) =>
      tidy(x + (pointer.x < x ? -width : width), y + (pointer.y < y ? -height : height)),
    measure: (a, b) => `${metres(a.x - b.x)} × ${metres(a.y - b.y)}`,
  },
  circle: {
    hints: ['Drag from the centre of a circle, or click it.', 'Click its rim, or type the radius and Enter.'],
    most: 2,
    shapeOf: ([centre, rim]) =>
      distance(centre, rim) < SMALLEST
        ? undefined
        : { shape: 'circle', centre, radius: tidyLength(distance(centre, rim)) },
    typedPoint: ({ x, y }, _, [radius]) => tidy(x + radius, y),
    measure: (centre, rim) => `radius ${metres(distance(centre, rim))}`,
  },
  polygon: {
    hints: [
      'Click the first corner.',
      'Click the next corner, or type length,angle. Enter or the first corner closes it.',
    ],
    shapeOf: (points) =>
      points.length >= 3 && unite([[points]]).some((ring) => signedArea(ring) >= SMALLEST ** 2)
        ? { shape: 'polygon', points }
        : undefined,
    ...byLengthAndAngle,
  },
  line: {
    hints: [
      'Click where it starts, or drag.',
      'Click the next point, or type length,angle. Enter ends it; the first point closes it.',
    ],
    shapeOf: (points, isClosed) => ({ shape: isClosed ? 'loop' : 'wall', points }),
    ...byLengthAndAngle,
  },
} satisfies Record<string, Pencil>;

export type PencilName = keyof typeof pencils;
