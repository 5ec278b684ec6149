import { z } from 'zod';
import type { Point } from '../../geometry/point.ts';
import { InputError } from '../../input-error.ts';
import { fitPlane } from '../fit-plane.ts';
import { givenDistortion } from '../plane.ts';
import { type CalibrationMethod, metresSchema, pointSchema } from './method.ts';

interface Rectangle {
  method: 'rectangle';
  /** Pixels, in order round the rectangle, either way. The first is the origin, and the second lies along +x. */
  corners: Point[];
  /** Metres from the first corner to the second. */
  width: number;
  /** Metres from the second corner to the third. */
  length: number;
}

export const rectangle: CalibrationMethod<Rectangle> = {
  label: 'Rectangle',
  help: 'The four corners of a rectangle on the floor, and the lengths of its sides.',
  schema: z.object({
    method: z.literal('rectangle'),
    corners: z.array(pointSchema).max(4),
    width: metresSchema,
    length: metresSchema,
  }),
  solve({ corners, width, length }, lens, size) {
    if (corners.length !== 4) throw new InputError(`The rectangle has ${corners.length} corners; mark all 4.`);
    const turns = corners.map((a, index) => {
      const [b, c] = [corners[(index + 1) % 4], corners[(index + 2) % 4]];
      return (b.x - a.x) * (c.y - b.y) - (b.y - a.y) * (c.x - b.x);
    });
    const clockwise = turns.some((turn) => turn > 0);
    if (clockwise && turns.some((turn) => turn < 0)) {
      throw new InputError("The rectangle's sides cross or bend inward; mark its corners in order round it.");
    }
    // Corners marked clockwise run toward -y, or the plan would be the scene's mirror image.
    const far = clockwise ? -length : length;
    const grounds = [
      { x: 0, y: 0 },
      { x: width, y: 0 },
      { x: width, y: far },
      { x: 0, y: far },
    ];
    const points = corners.map((pixel, index) => ({ pixel, ground: grounds[index] }));
    return fitPlane(points, givenDistortion(lens), size);
  },
};
