import { z } from 'zod';
import type { Session } from './session.ts';

/** One thing that the page can ask for, at POST /api/NAME. */
export interface Procedure<Shape extends z.ZodRawShape, Output> {
  input: z.ZodObject<Shape>;
  run(session: Session, input: z.output<z.ZodObject<Shape>>): Output;
}

export function procedure<Shape extends z.ZodRawShape, Output>(
  shape: Shape,
  run: Procedure<Shape, Output>['run'],
): Procedure<Shape, Output> {
  return { input: z.object(shape), run };
}

export const itemId = z.int();
export const filePath = z.string().min(1);
export const positive = z.number().positive();
export const settings = z.record(z.string(), z.unknown()).optional();
export const naming = { name: z.string(), replace: z.boolean().optional() };
export const tag = z.object({ person: z.string(), start: z.number(), end: z.number(), behaviour: z.string() });
export const runChoices = {
  graph: itemId.optional(),
  model: z.string().optional(),
  seed: z.uint32().optional(),
  duration: positive.optional(),
  settings,
};
