import { Matrix, SingularValueDecomposition } from 'ml-matrix';
import { type Homography, project } from '../geometry/homography.ts';
import { distance, type Point } from '../geometry/point.ts';
import { InputError } from '../input-error.ts';
import { mean } from '../statistics.ts';
import { minimiseSquares } from './least-squares.ts';
import { type Distortion, lensOf, type Size } from './lens.ts';
import { compose, depthSign, type GroundPoint, idealPixel, invert, type LensChoice, type Plane } from './plane.ts';

/** Fewer points would leave nothing over to show that the fit is wrong. */
const POINTS_FOR_K1 = 6;
const POINTS_FOR_K2 = 12;
/** Points are in a line when their spread across it is less than this share of their spread along it. */
const THINNEST = 0.005;

/** The normalised direct linear transform, then the least squared error in pixels, where the clicks were made. */
export function fitPlane(points: GroundPoint[], lens: LensChoice, size: Size): Plane {
  if (points.length < 4) {
    throw new InputError(`A calibration needs 4 or more ground points and has ${points.length}; add more.`);
  }
  if (lens === 'fit' && points.length < POINTS_FOR_K1) {
    const cause = `Fitting lens distortion needs ${POINTS_FOR_K1} or more ground points and has ${points.length}`;
    throw new InputError(`${cause}; add more, or turn it off.`);
  }
  const given = lens === 'fit' ? undefined : lens;
  const pixels = points.map(({ pixel }) => idealPixel(lensOf(given, size), pixel));
  const grounds = points.map(({ ground }) => ground);
  checkSpread(pixels, 0.5, 'in the picture');
  checkSpread(grounds, 1e-6, 'on the ground');

  const [fromPixels, fromGround] = [normalising(pixels), normalising(grounds)];
  const toPixels = invert(fromPixels);
  const sources = grounds.map((ground) => project(fromGround, ground));
  const targets = pixels.map((pixel) => project(fromPixels, pixel));
  const linear = directLinearTransform(sources, targets);
  checkOneSide(linear, sources);

  // Eight entries of the matrix, then k1 and k2 if they are fitted.
  const matrixOf = (values: number[]): Homography => compose(toPixels, [...values.slice(0, 8), 1]);
  const distortionOf = (values: number[]): Distortion | undefined =>
    lens === 'fit' ? { k1: values[8], k2: values[9] ?? 0 } : given;
  const residuals = (values: number[]): number[] => {
    const [matrix, { distort }] = [matrixOf(values), lensOf(distortionOf(values), size)];
    return points.flatMap(({ pixel }, index) => {
      const seen = distort(project(matrix, sources[index])) ?? { x: NaN, y: NaN };
      return [seen.x - pixel.x, seen.y - pixel.y];
    });
  };
  const coefficients = lens !== 'fit' ? [] : points.length < POINTS_FOR_K2 ? [0] : [0, 0];
  const best = minimiseSquares(residuals, [...linear.slice(0, 8), ...coefficients]);
  checkOneSide(matrixOf(best), sources);
  return { homography: compose(invert(fromGround), invert(matrixOf(best))), distortion: distortionOf(best), points };
}

/** Hartley's: moves the centroid to the origin and makes the mean distance from it √2. */
function normalising(points: Point[]): Homography {
  const centre = centroid(points);
  const scale = Math.SQRT2 / mean(points.map((point) => distance(point, centre)));
  return [scale, 0, -scale * centre.x, 0, scale, -scale * centre.y, 0, 0, 1];
}

function centroid(points: Point[]): Point {
  return { x: mean(points.map(({ x }) => x)), y: mean(points.map(({ y }) => y)) };
}

/** Scaled so that its last entry, the depth of the sources' centroid, is 1. */
function directLinearTransform(sources: Point[], targets: Point[]): Homography {
  const rows = sources.flatMap(({ x, y }, index) => {
    const { x: u, y: v } = targets[index];
    return [
      [x, y, 1, 0, 0, 0, -u * x, -u * y, -u],
      [0, 0, 0, x, y, 1, -v * x, -v * y, -v],
    ];
  });
  // The row of zeros makes the eight equations of four points square, so that the null vector is returned.
  const equations = new Matrix([...rows, new Array<number>(9).fill(0)]);
  const h = new SingularValueDecomposition(equations).rightSingularVectors.getColumn(8);
  return h.map((value) => value / h[8]);
}

function checkOneSide(toPixels: Homography, sources: Point[]): void {
  if (sources.every((source) => depthSign(toPixels, source) > 0)) return;
  throw new InputError('No camera could see the points like this; check that each pixel has its own ground position.');
}

/** A homography needs four points of which no three are in a line. */
function checkSpread(points: Point[], least: number, where: string): void {
  points.forEach((point, index) => {
    const twin = points.findIndex((other) => distance(point, other) < least);
    if (twin === index) return;
    throw new InputError(`Points ${twin + 1} and ${index + 1} are at the same place ${where}; move or remove one.`);
  });
  if (isLine(points)) {
    throw new InputError(`The points lie in a line ${where}; spread them out, like the corners of a rectangle.`);
  }
  const odd = points.findIndex((_, index) => isLine(points.toSpliced(index, 1)));
  if (odd >= 0) {
    throw new InputError(`All points but point ${odd + 1} lie in a line ${where}; put another one well off that line.`);
  }
}

function isLine(points: Point[]): boolean {
  const centre = centroid(points);
  const offsets = new Matrix(points.map(({ x, y }) => [x - centre.x, y - centre.y]));
  const [along, across] = new SingularValueDecomposition(offsets).diagonal;
  return across < THINNEST * along;
}
