import { z } from 'zod';
import { fitPlane } from '../fit-plane.ts';
import type { GroundPoint } from '../plane.ts';
import { type CalibrationMethod, pointSchema } from './method.ts';

export const points: CalibrationMethod<{ method: 'points'; points: GroundPoint[] }> = {
  label: 'Ground points',
  help: 'Four or more points on the floor whose positions in metres you know.',
  schema: z.object({
    method: z.literal('points'),
    points: z.array(z.object({ pixel: pointSchema, ground: pointSchema })).max(500),
  }),
  solve: (given, lens, size) => fitPlane(given.points, lens, size),
};
