import type { SolvedCalibration } from '../calibration/solve.ts';
import { between, magnitude, type Point } from '../geometry/point.ts';

/** Metres. From a lower camera, the ray through a head meets the floor too far away, or never. */
const LOWEST_CAMERA = 2.5;
/** Metres over which the picture's scale is measured. */
const PROBE = 0.05;

/** How the space around one spot of the ground appears in a video. */
export interface Perspective {
  /** Pixels for each metre across the line of sight. */
  scale: number;
  /** The sine of the angle at which the camera looks down on the spot. */
  steepness: number;
  /** The pixel of the point `height` metres above the ground. */
  pixelOf(ground: Point, height: number): Point | undefined;
}

/** Undefined where the spot is behind the camera. */
export function perspectiveAt({ toPixel, camera }: SolvedCalibration, spot: Point): Perspective | undefined {
  const [at, east, north] = [spot, { x: spot.x + PROBE, y: spot.y }, { x: spot.x, y: spot.y + PROBE }].map(toPixel);
  if (!at || !east || !north) return undefined;
  // A circle on the ground is seen as an ellipse. Its long axis gives the scale, and its flatness the angle.
  const [a, b, c, d] = [east.x - at.x, north.x - at.x, east.y - at.y, north.y - at.y].map((pixels) => pixels / PROBE);
  const [turning, mirroring] = [magnitude(a + d, c - b) / 2, magnitude(a - d, c + b) / 2];
  const scale = turning + mirroring;
  const steepness = Math.abs(turning - mirroring) / scale;
  if (camera && camera.height >= LOWEST_CAMERA) {
    // A point is seen where the ray from the camera through it meets the floor.
    const pixelOf = (ground: Point, height: number): Point | undefined =>
      toPixel(between(camera, ground, camera.height / (camera.height - height)));
    return { scale, steepness, pixelOf };
  }
  const rise = scale * Math.sqrt(1 - steepness ** 2);
  return {
    scale,
    steepness,
    pixelOf(ground, height) {
      const foot = toPixel(ground);
      return foot && { x: foot.x, y: foot.y - rise * height };
    },
  };
}
