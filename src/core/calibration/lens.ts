import { distance, magnitude, type Point } from '../geometry/point.ts';

/** Pixels of the upright, full-size frame. */
export interface Size {
  width: number;
  height: number;
}

/** Radial distortion as in OpenCV: a point at radius r, in focal lengths, is seen at r (1 + k1 r² + k2 r⁴). */
export interface Distortion {
  k1: number;
  k2?: number;
  /** Pixels. Half the picture's diagonal if absent. */
  focalLength?: number;
  /** The picture's centre if absent. */
  centre?: Point;
}

/** Between the pixels of the picture and those of an ideal pinhole camera. Undefined where the model folds back. */
export interface Lens {
  centre: Point;
  distort(ideal: Point): Point | undefined;
  undistort(seen: Point): Point | undefined;
}

export function lensOf(distortion: Distortion | undefined, size: Size): Lens {
  const { k1 = 0, k2 = 0, focalLength = magnitude(size.width, size.height) / 2 } = distortion ?? {};
  const centre = distortion?.centre ?? { x: size.width / 2, y: size.height / 2 };
  if (k1 === 0 && k2 === 0) return { centre, distort: (ideal) => ideal, undistort: (seen) => seen };

  const gain = (radius: number): number => 1 + radius * radius * (k1 + k2 * radius * radius);
  const slope = (radius: number): number => 1 + radius * radius * (3 * k1 + 5 * k2 * radius * radius);
  const scaled = ({ x, y }: Point, factor: number): Point => ({
    x: centre.x + (x - centre.x) * factor,
    y: centre.y + (y - centre.y) * factor,
  });
  const widest = foldRadius(k1, k2);
  return {
    centre,
    distort(ideal) {
      const radius = distance(ideal, centre) / focalLength;
      return radius < widest ? scaled(ideal, gain(radius)) : undefined;
    },
    undistort(seen) {
      const target = distance(seen, centre) / focalLength;
      if (!(target < widest * gain(widest))) return undefined;
      // Newton's method, falling back on bisection when a step leaves the bracket.
      let radius = Math.min(target, widest / 2);
      for (let low = 0, high = widest, step = 0; step < 60; step++) {
        const excess = radius * gain(radius) - target;
        if (Math.abs(excess) < 1e-12) break;
        if (excess > 0) high = radius;
        else low = radius;
        const next = radius - excess / slope(radius);
        radius = next > low && next < high ? next : (low + high) / 2;
      }
      return scaled(seen, 1 / gain(radius));
    },
  };
}

/** The first radius at which 1 + 3 k1 r² + 5 k2 r⁴ is zero, or one far outside any picture. */
function foldRadius(k1: number, k2: number): number {
  const inverseSquare = (Math.sqrt(9 * k1 * k1 - 20 * k2) - 3 * k1) / 2;
  return inverseSquare > 1e-4 ? 1 / Math.sqrt(inverseSquare) : 100;
}
