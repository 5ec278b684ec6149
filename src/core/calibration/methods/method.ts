import { z } from 'zod';
import type { Size } from '../lens.ts';
import type { LensChoice, Plane } from '../plane.ts';

/** One way for the user to say how the picture lies on the ground. */
export interface CalibrationMethod<Given> {
  label: string;
  help: string;
  /** Checks the shape only, so that unfinished work can be stored. `solve` says what is wrong with the geometry. */
  schema: z.ZodType<Given> & z.core.$ZodTypeDiscriminable;
  solve(given: Given, lens: LensChoice, size: Size): Plane;
}

/** Room for map coordinates in metres, well short of overflow. */
const coordinate = z.number().min(-1e9).max(1e9);

export const pointSchema = z.object({ x: coordinate, y: coordinate });
export const metresSchema = z.number().positive('A length must be more than 0 m.').max(1e6);
