import { z } from 'zod';
import type { Point } from '../geometry/point.ts';
import type { Marking } from '../tracking/person.ts';
import type { Distortion } from './lens.ts';
import { matrix } from './methods/matrix.ts';
import { metresSchema, pointSchema } from './methods/method.ts';
import { points } from './methods/points.ts';
import { rectangle } from './methods/rectangle.ts';
import { scale } from './methods/scale.ts';

export const CALIBRATION_METHODS = { points, rectangle, scale, matrix };

export type MethodName = keyof typeof CALIBRATION_METHODS;

/** In metres. What is left out of the camera is estimated from the perspective. */
export interface HeadMarking {
  personHeight: number;
  cameraHeight?: number;
  /** The point on the ground straight below the camera. */
  cameraPosition?: Point;
}

/** Plain JSON of what the user gave, as stored in project files. */
export type Calibration = z.infer<(typeof CALIBRATION_METHODS)[MethodName]['schema']> & {
  lens?: Distortion | 'fit';
  /** Present when people are marked at the top of the head, not at the feet. */
  head?: HeadMarking;
};

const coefficient = z.number().min(-100).max(100);
const distortionSchema = z.object({
  k1: coefficient,
  k2: coefficient.optional(),
  focalLength: z.number().min(1).optional(),
  centre: pointSchema.optional(),
});
const headSchema = z.object({
  personHeight: metresSchema,
  cameraHeight: metresSchema.optional(),
  cameraPosition: pointSchema.optional(),
});

const [firstMethod, ...otherMethods] = Object.values(CALIBRATION_METHODS).map(({ schema }) => schema);

export const calibrationSchema: z.ZodType<Calibration> = z.intersection(
  z.discriminatedUnion('method', [firstMethod, ...otherMethods]),
  z.object({ lens: z.union([z.literal('fit'), distortionSchema]).optional(), head: headSchema.optional() }),
);

export function markingOf(calibration: Calibration | undefined): Marking {
  return calibration?.head ? 'head' : 'feet';
}
