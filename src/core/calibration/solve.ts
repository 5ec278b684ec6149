import { type Homography, project } from '../geometry/homography.ts';
import { between, distance, type Point } from '../geometry/point.ts';
import { InputError } from '../input-error.ts';
import { mean } from '../statistics.ts';
import { type Calibration, CALIBRATION_METHODS, type HeadMarking } from './calibration.ts';
import { type Camera, estimateCamera, looksDown } from './camera.ts';
import { type Distortion, lensOf, type Size } from './lens.ts';
import type { CalibrationMethod } from './methods/method.ts';
import { depthSign, type GroundPoint, invert } from './plane.ts';

export interface PointError {
  metres: number;
  pixels: number;
}

export interface SolvedCalibration {
  size: Size;
  /** Where a person stands whose feet, or head, are marked at this pixel. Undefined beyond the horizon. */
  toGround(marked: Point): Point | undefined;
  /** Where a pixel of the floor itself is, whatever is marked on people. Undefined beyond the horizon. */
  floorToGround(pixel: Point): Point | undefined;
  /** The pixel of a point on the floor, which may be outside the picture. Undefined behind the camera. */
  toPixel(ground: Point): Point | undefined;
  /** The ground points or corners in the order given, each with its error. Empty for other methods. */
  points: (GroundPoint & { error: PointError })[];
  /** Undefined without points. Four points always fit exactly, right or wrong. */
  meanError?: PointError;
  /** As given or as fitted. */
  distortion?: Distortion;
  /** As stated or as estimated. Undefined where the perspective does not tell. */
  camera?: Camera;
}

export function solveCalibration(calibration: Calibration, { width, height }: Size): SolvedCalibration {
  const size = { width, height };
  const method = CALIBRATION_METHODS[calibration.method] as CalibrationMethod<unknown>;
  const { homography, distortion, points } = method.solve(calibration, calibration.lens, size);
  const lens = lensOf(distortion, size);
  const toPicture = invert(homography);
  const floorToGround = (pixel: Point): Point | undefined => {
    const ideal = lens.undistort(pixel);
    return ideal && projectVisible(homography, ideal);
  };
  const toPixel = (ground: Point): Point | undefined => {
    const ideal = projectVisible(toPicture, ground);
    return ideal && lens.distort(ideal);
  };

  const { head } = calibration;
  const estimate = estimateCamera(homography, lens.centre, size, distortion?.focalLength);
  const belowCentre = looksDown(homography, lens.centre, size) ? floorToGround(lens.centre) : undefined;
  const camera = head && cameraOverHeads(head, estimate?.height, estimate ?? belowCentre);
  const toGround = (marked: Point): Point | undefined => {
    const floor = floorToGround(marked);
    // The ray through a head meets the floor behind the person; similar triangles bring it back.
    return floor && head && camera ? between(floor, camera, head.personHeight / camera.height) : floor;
  };

  const missedBy = (found: Point | undefined, wanted: Point): number => (found ? distance(found, wanted) : Infinity);
  const judged = points.map(({ pixel, ground }) => ({
    pixel,
    ground,
    error: { metres: missedBy(floorToGround(pixel), ground), pixels: missedBy(toPixel(ground), pixel) },
  }));
  const meanOf = (unit: keyof PointError): number => mean(judged.map(({ error }) => error[unit]));
  const meanError = judged.length > 0 ? { metres: meanOf('metres'), pixels: meanOf('pixels') } : undefined;
  return { size, toGround, floorToGround, toPixel, points: judged, meanError, distortion, camera: camera ?? estimate };
}

function projectVisible(h: Homography, point: Point): Point | undefined {
  return depthSign(h, point) > 0 ? project(h, point) : undefined;
}

function cameraOverHeads(head: HeadMarking, estimatedHeight?: number, estimatedPosition?: Point): Camera {
  const height = head.cameraHeight ?? estimatedHeight;
  const position = head.cameraPosition ?? estimatedPosition;
  if (height === undefined || !position) {
    const missing = [height === undefined && 'height', !position && 'position'].filter(Boolean).join(' and ');
    throw new InputError(
      `Marking heads needs the camera's ${missing}, which this view does not reveal; state it, or mark feet.`,
    );
  }
  if (height <= head.personHeight) {
    const cause = `The camera, at ${height.toFixed(2)} m, is not above heads at ${head.personHeight} m`;
    throw new InputError(`${cause}; correct the heights, or mark feet.`);
  }
  return { x: position.x, y: position.y, height };
}
