import { inverse, Matrix } from 'ml-matrix';
import type { Homography } from '../geometry/homography.ts';
import type { Point } from '../geometry/point.ts';
import { InputError } from '../input-error.ts';
import type { Distortion, Lens } from './lens.ts';

/** A pixel of the floor, and where it is in metres. */
export interface GroundPoint {
  pixel: Point;
  ground: Point;
}

/** What a calibration method works out. */
export interface Plane {
  /** From undistorted pixels to metres, signed so that its third row is positive on the ground's side of the horizon. */
  homography: Homography;
  distortion?: Distortion;
  /** The pairs that it was fitted to, if any. */
  points: GroundPoint[];
}

/** `'fit'` finds the distortion from the ground points. */
export type LensChoice = Distortion | 'fit' | undefined;

export function givenDistortion(lens: LensChoice): Distortion | undefined {
  if (lens !== 'fit') return lens;
  throw new InputError('Lens distortion can only be fitted from 6 or more ground points; use those, or state it.');
}

export function idealPixel(lens: Lens, pixel: Point): Point {
  const ideal = lens.undistort(pixel);
  if (ideal) return ideal;
  const where = `(${Math.round(pixel.x)}, ${Math.round(pixel.y)})`;
  throw new InputError(`The lens distortion folds the picture over at pixel ${where}; give a k1 nearer to 0.`);
}

/** Positive on the visible side of the horizon. */
export function depthSign(h: Homography, { x, y }: Point): number {
  return Math.sign(h[6] * x + h[7] * y + h[8]);
}

export function invert(h: Homography): Homography {
  return inverse(Matrix.from1DArray(3, 3, h)).to1DArray();
}

/** Applies the last one first. */
export function compose(...homographies: Homography[]): Homography {
  return homographies
    .map((h) => Matrix.from1DArray(3, 3, h))
    .reduce((product, next) => product.mmul(next))
    .to1DArray();
}
