import { z } from 'zod';
import { distance, type Point } from '../../geometry/point.ts';
import { InputError } from '../../input-error.ts';
import { lensOf } from '../lens.ts';
import { givenDistortion, idealPixel } from '../plane.ts';
import { type CalibrationMethod, metresSchema, pointSchema } from './method.ts';

/** `from` and `to` are pixels, `length` is metres. The origin is the picture's bottom left corner, and y points up. */
export const scale: CalibrationMethod<{ method: 'scale'; from: Point; to: Point; length: number }> = {
  label: 'Scale line',
  help: 'A line of known length, for a camera that looks straight down.',
  schema: z.object({ method: z.literal('scale'), from: pointSchema, to: pointSchema, length: metresSchema }),
  solve({ from, to, length }, choice, size) {
    const distortion = givenDistortion(choice);
    const lens = lensOf(distortion, size);
    const pixels = distance(idealPixel(lens, from), idealPixel(lens, to));
    if (pixels < 1) throw new InputError('The scale line is shorter than a pixel; drag its ends apart.');
    const metres = length / pixels;
    return { homography: [metres, 0, 0, 0, -metres, metres * size.height, 0, 0, 1], distortion, points: [] };
  },
};
