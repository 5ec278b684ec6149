import { Matrix, solve } from 'ml-matrix';
import type { Point } from '../geometry/point.ts';
import { seededRandom } from '../random.ts';
import { clamp, median, quantileOfSorted, sorted } from '../statistics.ts';
import type { Box } from '../tracking/picture.ts';
import type { Blob } from './blobs.ts';
import { boxAt, centreOf } from './sighting.ts';

/** On flat ground, a person's height in the picture is a linear function of where they are in it. */
export interface PersonSize {
  /** Height = base + perX · x + perY · y, at the centre of the box. */
  base: number;
  perX: number;
  perY: number;
  /** The median height of those seen. */
  typical: number;
  /** Width over height. */
  aspect: number;
  /** The share of the box that is foreground. */
  fill: number;
}

type Plane = Pick<PersonSize, 'base' | 'perX' | 'perY'>;

const FEWEST_BLOBS = 5;
/** In pixels. Anything smaller cannot be told from a leaf. */
const LEAST_AREA = 20;
const LEAST_HEIGHT = 7;
/** How far people differ from the typical height at their place, as a share of it. */
const SPREAD = 0.13;

export function heightAt(size: PersonSize, centre: Point): number {
  return clamp(planeAt(size, centre), size.typical / 3, size.typical * 4);
}

export function personBoxAt(size: PersonSize, centre: Point): Box {
  const height = heightAt(size, centre);
  return boxAt(centre, size.aspect * height, height);
}

function planeAt({ base, perX, perY }: Plane, { x, y }: Point): number {
  return base + perX * x + perY * y;
}

/** Most blobs are one whole person; groups, pieces and cars are outvoted. Undefined when too little moves. */
export function learnPersonSize(blobs: Blob[], width: number, height: number): PersonSize | undefined {
  const whole = blobs.filter(
    (blob) =>
      blob.area >= LEAST_AREA &&
      blob.height >= LEAST_HEIGHT &&
      blob.area > 0.25 * blob.width * blob.height &&
      Math.min(blob.x, blob.y, width - blob.x - blob.width, height - blob.y - blob.height) > 0,
  );
  if (whole.length < FEWEST_BLOBS) return undefined;
  let plane = mostAgreedPlane(whole);
  for (let round = 0; round < 3; round++) plane = refitted(plane, whole);
  const people = whole.filter((blob) => agreement(plane, blob) > 0);
  if (people.length < FEWEST_BLOBS) return undefined;
  // People side by side are as tall as one, so the narrower blobs are the ones to believe.
  const aspect = quantileOfSorted(sorted(people.map((blob) => blob.width / blob.height)), 0.4);
  const fill = median(people.map((blob) => blob.area / (blob.width * blob.height)));
  return { ...plane, typical: median(people.map((blob) => blob.height)), aspect, fill };
}

function agreement(plane: Plane, blob: Blob): number {
  return Math.max(0, 1 - ((planeAt(plane, centreOf(blob)) / blob.height - 1) / SPREAD) ** 2);
}

/** RANSAC over planes that grow down the picture. Votes go by size, or specks would win. */
function mostAgreedPlane(blobs: Blob[]): Plane {
  const random = seededRandom(1);
  const pick = (): Blob => blobs[Math.floor(random() * blobs.length)];
  let best: Plane = { base: blobs[0].height, perX: 0, perY: 0 };
  let most = 0;
  for (let trial = 0; trial < 400; trial++) {
    const [a, b] = [pick(), pick()];
    const perY = trial % 4 ? clamp((a.height - b.height) / (centreOf(a).y - centreOf(b).y || 1), 0, 1.5) : 0;
    const plane = { base: a.height - perY * centreOf(a).y, perX: 0, perY };
    const votes = blobs.reduce((sum, blob) => sum + agreement(plane, blob) * Math.sqrt(blob.area), 0);
    if (votes > most) [most, best] = [votes, plane];
  }
  return best;
}

/** Weighted least squares. The last two rows hold the slopes near zero when everyone walks along one line. */
function refitted(plane: Plane, blobs: Blob[]): Plane {
  const weights = blobs.map((blob) => Math.sqrt(agreement(plane, blob)) / blob.height);
  const rows = blobs.map((blob, i) => [1, centreOf(blob).x, centreOf(blob).y].map((value) => value * weights[i]));
  const heights = blobs.map((blob, i) => blob.height * weights[i]);
  const system = new Matrix([...rows, [0, 10, 0], [0, 0, 0.5]]);
  const [base, perX, perY] = solve(system, Matrix.columnVector([...heights, 0, 0]), true).to1DArray();
  return { base, perX, perY };
}
