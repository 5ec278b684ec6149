import { type Area, cornersOf, Zone } from '../../geometry/area.ts';
import { type Point, wrapAngle } from '../../geometry/point.ts';
import { pointAt, signedArea } from '../../geometry/rings.ts';
import { tidy } from '../presets/preset.ts';

/** What an element looks like on the plan. A wall is any open line, a loop a closed one, and marks are loose points. */
export type Shape =
  Area | { shape: 'wall'; points: Point[] } | { shape: 'loop'; points: Point[] } | { shape: 'marks'; points: Point[] };

export type ShapeOf<Name extends Shape['shape']> = Extract<Shape, { shape: Name }>;

/** Metres. Nothing can be drawn or shrunk to less. */
export const SMALLEST = 0.01;
/** Metres. A typed length that is more is a slip of the finger. */
export const LARGEST = 1e5;
const CIRCLE_SIDES = 48;

/** Turns (radians) and scales about the pivot, and then shifts. */
export interface Motion {
  shift?: Point;
  pivot?: Point;
  turn?: number;
  scale?: number;
}

const ORIGIN = { x: 0, y: 0 };

export function movedPoint(point: Point, { shift = ORIGIN, pivot = ORIGIN, turn = 0, scale = 1 }: Motion): Point {
  const [x, y] = [(point.x - pivot.x) * scale, (point.y - pivot.y) * scale];
  const [cos, sin] = [Math.cos(turn), Math.sin(turn)];
  return tidy(pivot.x + x * cos - y * sin + shift.x, pivot.y + x * sin + y * cos + shift.y);
}

/** To the millimetre. */
export function tidyLength(metres: number): number {
  return Math.max(SMALLEST, Math.round(metres * 1000) / 1000);
}

export function movedShape(shape: Shape, motion: Motion): Shape {
  const { turn = 0, scale = 1 } = motion;
  const move = (points: Point[]): Point[] => points.map((point) => movedPoint(point, motion));
  return {
    ...shape,
    ...('centre' in shape ? { centre: movedPoint(shape.centre, motion) } : { points: move(shape.points) }),
    ...('holes' in shape && { holes: shape.holes?.map(move) }),
    ...('radius' in shape && { radius: tidyLength(shape.radius * scale) }),
    ...('width' in shape && {
      width: tidyLength(shape.width * scale),
      height: tidyLength(shape.height * scale),
      angle: wrapAngle(shape.angle + turn),
    }),
  } as Shape;
}

/** The outline and then the holes of a shape that has an inside. None for a line, a stroke or marks. */
export function ringsOf(shape: Shape): Point[][] {
  if (shape.shape === 'rectangle') return [cornersOf(shape)];
  if (shape.shape === 'polygon') return [shape.points, ...(shape.holes ?? [])];
  if (shape.shape !== 'circle') return [];
  const step = (2 * Math.PI) / CIRCLE_SIDES;
  return [Array.from({ length: CIRCLE_SIDES }, (_, side) => pointAt(shape.centre, shape.radius, side * step))];
}

/** The lines that draw a shape. A closed one ends where it began, and a mark is a line of one point. */
export function linesOf(shape: Shape): Point[][] {
  if (shape.shape === 'wall' || shape.shape === 'stroke') return [shape.points];
  if (shape.shape === 'marks') return shape.points.map((point) => [point]);
  return (shape.shape === 'loop' ? [shape.points] : ringsOf(shape)).map((ring) => [...ring, ring[0]]);
}

export function isArea(shape: Shape): shape is Area {
  return shape.shape !== 'wall' && shape.shape !== 'loop' && shape.shape !== 'marks';
}

/** A stroke may cross itself, so its ground is counted on a grid of this many points a side. */
const PROBES = 48;

/** m². */
export function sizeOf(area: Area): number {
  if (area.shape === 'circle') return Math.PI * area.radius ** 2;
  if (area.shape !== 'stroke')
    return ringsOf(area).reduce((sum, ring, i) => sum + (i ? -1 : 1) * Math.abs(signedArea(ring)), 0);
  const zone = new Zone(area);
  const { minX, minY, maxX, maxY } = zone.bounds;
  const [width, height] = [(maxX - minX) / PROBES, (maxY - minY) / PROBES];
  let inside = 0;
  for (let row = 0.5; row < PROBES; row++)
    for (let column = 0.5; column < PROBES; column++)
      if (zone.contains({ x: minX + column * width, y: minY + row * height })) inside++;
  return inside * width * height;
}
