import { ramerDouglasPeuckerD } from 'clipper2-ts';
import { distance, type Point } from '../../geometry/point.ts';
import { tidy } from '../presets/preset.ts';
import type { Pencil } from './pencils.ts';
import { LARGEST, type Shape, SMALLEST } from './shapes.ts';

/** A shape being drawn: the points so far, and the dimensions being typed for the next. */
export interface Sketch {
  points: Point[];
  typed: string;
}

export const BLANK: Sketch = { points: [], typed: '' };

export type SketchEvent =
  /** `reach` is how near, in metres, to the first or last point counts as on it. */
  | { type: 'point'; point: Point; reach: number }
  | { type: 'character'; character: string }
  | { type: 'enter'; pointer: Point }
  | { type: 'back' };

/** The sketch after an event, with the shape if that finished it. */
export function advance(sketch: Sketch, pencil: Pencil, event: SketchEvent): { sketch: Sketch; shape?: Shape } {
  const { points, typed } = sketch;
  const finish = (all: Point[], isClosed: boolean): ReturnType<typeof advance> => {
    const shape = all.length > 1 ? pencil.shapeOf(all, isClosed) : undefined;
    return shape ? { sketch: BLANK, shape } : { sketch: { points, typed: '' } };
  };
  if (event.type === 'character') return { sketch: { points, typed: typed + event.character } };
  if (event.type === 'back')
    return { sketch: typed ? { points, typed: typed.slice(0, -1) } : { points: points.slice(0, -1), typed } };
  if (event.type === 'enter') {
    if (!typed) return finish(points, false);
    const point = typedPoint(sketch, pencil, event.pointer);
    return point ? advance(sketch, pencil, { type: 'point', point, reach: SMALLEST / 2 }) : { sketch };
  }
  const { point, reach } = event;
  if (points.length + 1 === pencil.most) return finish([...points, point], false);
  if (points.length >= 3 && distance(point, points[0]) <= reach) return finish(points, true);
  if (points.length >= 1 && distance(point, points[points.length - 1]) <= reach) return finish(points, false);
  return { sketch: { points: [...points, point], typed: '' } };
}

/** Where the typed dimensions put the next point. Undefined unless they are one or two numbers. */
export function typedPoint({ points, typed }: Sketch, pencil: Pencil, pointer: Point): Point | undefined {
  const numbers = typed
    .split(/[,x ]+/)
    .filter(Boolean)
    .map(Number);
  const isValid = numbers.length <= 2 && numbers[0] > 0 && numbers.every((one) => Math.abs(one) <= LARGEST);
  return isValid && points.length ? pencil.typedPoint(points[points.length - 1], pointer, numbers) : undefined;
}

/** A freehand line with as few points as keep it within `tolerance` metres. */
export function smoothed(points: Point[], tolerance: number): Point[] {
  // The ends of a closed line span no direction, so each half is thinned by itself.
  const half = points.length >> 1;
  const [first, second] = [points.slice(0, half + 1), points.slice(half)].map((part) =>
    ramerDouglasPeuckerD(part, tolerance),
  );
  return [...first, ...second.slice(1)].map(({ x, y }) => tidy(x, y));
}
