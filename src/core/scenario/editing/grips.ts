import { cornersOf } from '../../geometry/area.ts';
import { between, distance, type Point, wrapAngle } from '../../geometry/point.ts';
import { pointAt } from '../../geometry/rings.ts';
import { tidy } from '../presets/preset.ts';
import { movedPoint, type Shape, type ShapeOf, tidyLength } from './shapes.ts';

/** A point by which a shape can be changed. */
export interface Grip {
  id: string;
  position: Point;
  /** A corner is part of the shape; the middle of a side becomes one when it is dragged. */
  role: 'corner' | 'middle' | 'turn';
  /** The corner before it, from which angles are measured. */
  neighbour?: Point;
  movedTo(point: Point): Shape;
  /** Absent when the shape cannot do without it. */
  removed?(): Shape;
}

/** Radians to which a rectangle's turn is rounded. */
const TURN_STEP = Math.PI / 36;

/** `reach` is how far outside a rectangle its turning grip stands, in metres. */
export function gripsOf(shape: Shape, reach: number): Grip[] {
  if (shape.shape === 'rectangle') return rectangleGrips(shape, reach);
  if (shape.shape === 'circle') return circleGrips(shape);
  if (shape.shape === 'polygon') return polygonGrips(shape);
  const { points } = shape;
  if (shape.shape === 'wall' && points.length > 3 && distance(points[0], points[points.length - 1]) === 0)
    return chainGrips('', points.slice(0, -1), true, 3, (ring) => ({ ...shape, points: [...ring, ring[0]] }));
  const isClosed = shape.shape === 'loop';
  const least = { wall: 2, loop: 3, stroke: 1, marks: points.length }[shape.shape];
  const grips = chainGrips('', points, isClosed, least, (line) => ({ ...shape, points: line }));
  return shape.shape === 'marks' ? grips.filter(({ role }) => role === 'corner') : grips;
}

function chainGrips(
  prefix: string,
  points: Point[],
  isClosed: boolean,
  least: number,
  rebuilt: (points: Point[]) => Shape,
): Grip[] {
  const corners = points.map((position, i): Grip => ({
    id: `${prefix}corner ${i}`,
    position,
    role: 'corner',
    neighbour: points[i - 1] ?? points[1],
    movedTo: (point) => rebuilt(points.with(i, point)),
    removed: points.length > least ? () => rebuilt(points.toSpliced(i, 1)) : undefined,
  }));
  const middles = points.slice(0, isClosed ? undefined : -1).map((neighbour, i): Grip => ({
    id: `${prefix}middle ${i}`,
    position: between(neighbour, points[(i + 1) % points.length], 0.5),
    role: 'middle',
    neighbour,
    movedTo: (point) => rebuilt(points.toSpliced(i + 1, 0, point)),
  }));
  return [...middles, ...corners];
}

/** Taking a corner from a hole of three takes the hole away. */
function polygonGrips(shape: ShapeOf<'polygon'>): Grip[] {
  const { holes = [] } = shape;
  return [
    ...chainGrips('', shape.points, true, 3, (points) => ({ ...shape, points })),
    ...holes.flatMap((hole, i) =>
      chainGrips(`hole ${i} `, hole, true, 0, (points) => ({
        ...shape,
        holes: points.length < 3 ? holes.toSpliced(i, 1) : holes.with(i, points),
      })),
    ),
  ];
}

function circleGrips(shape: ShapeOf<'circle'>): Grip[] {
  return [0, 1, 2, 3].map((quarter) => ({
    id: `rim ${quarter}`,
    position: pointAt(shape.centre, shape.radius, (quarter * Math.PI) / 2),
    role: 'corner',
    movedTo: (point) => ({ ...shape, radius: tidyLength(distance(point, shape.centre)) }),
  }));
}

/** The corner opposite the dragged one stays where it is. */
function rectangleGrips(shape: ShapeOf<'rectangle'>, reach: number): Grip[] {
  const { centre, height, angle } = shape;
  const corners = cornersOf(shape);
  const resizers = corners.map((position, i): Grip => ({
    id: `corner ${i}`,
    position,
    role: 'corner',
    movedTo(point) {
      const fixed = corners[(i + 2) % 4];
      const diagonal = movedPoint({ x: point.x - fixed.x, y: point.y - fixed.y }, { turn: -angle });
      const middle = between(fixed, point, 0.5);
      const [width, height] = [tidyLength(Math.abs(diagonal.x)), tidyLength(Math.abs(diagonal.y))];
      return { ...shape, centre: tidy(middle.x, middle.y), width, height };
    },
  }));
  const turner: Grip = {
    id: 'turn',
    position: pointAt(centre, height / 2 + reach, angle + Math.PI / 2),
    role: 'turn',
    movedTo({ x, y }) {
      const turn = Math.atan2(y - centre.y, x - centre.x) - Math.PI / 2;
      return { ...shape, angle: wrapAngle(Math.round(turn / TURN_STEP) * TURN_STEP) + 0 };
    },
  };
  return [...resizers, turner];
}
