import type { Point } from '../../geometry/point.ts';
import type { Backdrop } from '../format.ts';

export interface PictureSize {
  width: number;
  height: number;
}

/** From the top left, clockwise. */
export function backdropCorners({ origin, metresPerPixel, angle }: Backdrop, { width, height }: PictureSize): Point[] {
  const [cos, sin] = [Math.cos(angle) * metresPerPixel, Math.sin(angle) * metresPerPixel];
  return [
    [0, 0],
    [width, 0],
    [width, height],
    [0, height],
  ].map(([column, row]) => ({ x: origin.x + column * cos + row * sin, y: origin.y + column * sin - row * cos }));
}

/** What is at `pivot` stays there. */
export function scaledBackdrop(backdrop: Backdrop, pivot: Point, factor: number): Backdrop {
  const { origin, metresPerPixel } = backdrop;
  return {
    ...backdrop,
    metresPerPixel: metresPerPixel * factor,
    origin: { x: pivot.x + (origin.x - pivot.x) * factor, y: pivot.y + (origin.y - pivot.y) * factor },
  };
}
