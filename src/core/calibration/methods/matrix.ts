import { z } from 'zod';
import { determinant, type Homography } from '../../geometry/homography.ts';
import { InputError } from '../../input-error.ts';
import { compose, depthSign, givenDistortion } from '../plane.ts';
import type { CalibrationMethod } from './method.ts';

const SWAP_AXES: Homography = [0, 1, 0, 1, 0, 0, 0, 0, 1];

/** Takes (column, row, 1) to metres, or (row, column, 1) with `rowFirst`, as the ETH data set's matrices do. */
export const matrix: CalibrationMethod<{ method: 'matrix'; matrix: Homography; rowFirst?: boolean }> = {
  label: 'Homography',
  help: 'A 3×3 matrix that takes pixels to metres.',
  schema: z.object({
    method: z.literal('matrix'),
    matrix: z.array(z.number()).length(9, 'A homography has 9 numbers.'),
    rowFirst: z.boolean().optional(),
  }),
  solve(given, lens, { width, height }) {
    const h = given.rowFirst ? compose(given.matrix, SWAP_AXES) : given.matrix;
    if (isSingular(h)) {
      throw new InputError('The matrix is singular, so it squashes the picture onto a line; check its 9 numbers.');
    }
    // A matrix and its negative are one mapping. The ground is the side of the horizon that holds the picture's foot.
    const sign = depthSign(h, { x: width / 2, y: height }) || depthSign(h, { x: width / 3, y: height / 2 });
    return { homography: h.map((value) => value * sign), distortion: givenDistortion(lens), points: [] };
  },
};

/** Judged by how fully the determinant's terms cancel, which no choice of units changes. */
function isSingular(h: Homography): boolean {
  const [a, b, c, d, e, f, g, i, j] = h.map(Math.abs);
  const terms = a * (e * j + f * i) + b * (d * j + f * g) + c * (d * i + e * g);
  return !(Math.abs(determinant(h)) > 1e-10 * terms);
}
