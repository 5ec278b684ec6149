import { z } from 'zod';
import { InputError } from '../input-error.ts';
import { INTERPOLATIONS, KINDS, type Person, type Place } from './person.ts';

/** Pixels. A person may be partly out of the picture, but a value past this is a mistake and would overflow sums. */
const FARTHEST = 1e6;

const coordinate = z.number().min(-FARTHEST).max(FARTHEST);
const length = z.number().positive().max(FARTHEST);
const idSchema = z.string().regex(/^(?!\s)\P{Cc}{1,100}(?<!\s)$/u, 'An id is 1 to 100 characters on one line.');

export function personSchema(frameCount: number): z.ZodType<Person> {
  const key = z.object({
    frame: z
      .int()
      .min(0)
      .max(frameCount - 1, `A keyframe lies past the end of the video; use frames 0 to ${frameCount - 1}.`),
    x: coordinate,
    y: coordinate,
    box: z.object({ x: coordinate, y: coordinate, width: length, height: length }).optional(),
    facing: z.number().optional(),
    by: z.enum(['user', 'tracker']),
    confidence: z.number().min(0).max(1).optional(),
    hiddenAfter: z.boolean().optional(),
  });
  return z.object({
    id: idSchema,
    kind: z.enum(KINDS),
    interpolation: z.enum(INTERPOLATIONS),
    proposed: z.boolean(),
    keys: z
      .array(key)
      .min(1, 'A person needs a keyframe; delete the person instead.')
      .refine(
        (keys) => keys.every(({ frame }, index) => index === 0 || frame > keys[index - 1].frame),
        'Keyframes are out of order or repeated; give one for each frame at most, by rising frame.',
      ),
  });
}

export function isValidId(id: string): boolean {
  return idSchema.safeParse(id).success;
}

/** The schema's rules for a place, without its cost for each of many thousand keys. */
export function isValidPlace({ x, y, box, facing = 0 }: Place): boolean {
  const inRange = (value: number): boolean => Math.abs(value) <= FARTHEST;
  if (!inRange(x) || !inRange(y) || !Number.isFinite(facing)) return false;
  return !box || (box.width > 0 && box.height > 0 && [box.x, box.y, box.width, box.height].every(inRange));
}

export function checkId(id: string): void {
  if (!isValidId(id)) throw new InputError(`"${id}" cannot be an id; give 1 to 100 characters on one line.`);
}

export function checkFrame(frame: number, frameCount: number): void {
  if (Number.isInteger(frame) && frame >= 0 && frame < frameCount) return;
  throw new InputError(`The video has no frame ${frame}; choose a frame from 0 to ${frameCount - 1}.`);
}

export function checkPlace(place: Place, frame: number): void {
  if (isValidPlace(place)) return;
  throw new InputError(`The place at frame ${frame} is not usable; give finite pixels, and a box that is not empty.`);
}
