import { type Homography, project } from '../geometry/homography.ts';
import { magnitude, type Point } from '../geometry/point.ts';
import type { Size } from './lens.ts';
import { compose, invert } from './plane.ts';

/** Metres: the point on the ground below the camera, and its height above it. */
export interface Camera extends Point {
  height: number;
}

/** Depth must change by this share across the picture before the perspective says anything of the focal length. */
const LEAST_PERSPECTIVE = 0.1;
/** By how much the ground's axes may fail to be square and equal before no real camera explains the homography. */
const MOST_SKEW = 0.15;

/** Whether the camera looks so nearly straight down that the ground has about one scale everywhere. */
export function looksDown(h: Homography, centre: Point, size: Size): boolean {
  const change = Math.abs(h[6]) * size.width + Math.abs(h[7]) * size.height;
  return change < LEAST_PERSPECTIVE * Math.abs(h[6] * centre.x + h[7] * centre.y + h[8]);
}

/**
 * Zhang's decomposition for square pixels and a known optical centre: from ground to picture the homography is
 * diag(f, f, 1) [r1 r2 t], and r1 and r2 are perpendicular and equally long, which gives f twice over.
 */
export function estimateCamera(
  toGround: Homography,
  centre: Point,
  size: Size,
  focalLength?: number,
): Camera | undefined {
  if (focalLength === undefined && looksDown(toGround, centre, size)) return undefined;
  const fromCentre = compose(toGround, [1, 0, centre.x, 0, 1, centre.y, 0, 0, 1]);
  const g = invert(fromCentre);
  // Each constraint reads a / f² + b = 0. With the factor 2, their squares add up alike however the axes are turned.
  const [a1, b1] = [2 * (g[0] * g[1] + g[3] * g[4]), 2 * g[6] * g[7]];
  const [a2, b2] = [g[0] ** 2 + g[3] ** 2 - g[1] ** 2 - g[4] ** 2, g[6] ** 2 - g[7] ** 2];
  const f = focalLength ?? Math.sqrt(-(a1 * a1 + a2 * a2) / (a1 * b1 + a2 * b2));
  const squaredLengths = (g[0] ** 2 + g[3] ** 2 + g[1] ** 2 + g[4] ** 2) / f ** 2 + g[6] ** 2 + g[7] ** 2;
  const skew = magnitude(a1 / f ** 2 + b1, a2 / f ** 2 + b2) / squaredLengths;
  if (!(skew < MOST_SKEW)) return undefined;

  // The ground's normal r1 × r2, seen from the camera, points at the spot below it; t along it is the height.
  const [r1, r2, t] = [0, 1, 2].map((column) => [g[column] / f, g[3 + column] / f, g[6 + column]]);
  const normal = [0, 1, 2].map((i) => r1[(i + 1) % 3] * r2[(i + 2) % 3] - r1[(i + 2) % 3] * r2[(i + 1) % 3]);
  const area = Math.hypot(...normal);
  const height = Math.abs(normal[0] * t[0] + normal[1] * t[1] + normal[2] * t[2]) / area ** 1.5;
  // As a matrix product, since a level camera has that spot at infinity in the picture.
  const towardSpot = [0, 0, normal[0] * f, 0, 0, normal[1] * f, 0, 0, normal[2]];
  return { ...project(compose(fromCentre, towardSpot), { x: 0, y: 0 }), height };
}
