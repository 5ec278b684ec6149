import { InputError } from '../input-error.ts';
import type { Parameters, Settings } from '../parameters.ts';
import type { Box, Footage } from '../tracking/picture.ts';
import type { Background } from './background.ts';
import { hasLeft } from './crowd.ts';
import { type Pursuit, pursuitAgainstPlate, pursuitByColour } from './pursuit.ts';
import { type Placed, scaledBox, shareWithin, type Sighting } from './sighting.ts';
import { type Footstep, footstepOf, sightingsAlong } from './trail.ts';

export const followParameters = {
  patience: {
    label: 'Wait while hidden',
    help: 'How long a person may stay hidden before following stops.',
    default: 3,
    unit: 's',
    min: 0.1,
    max: 20,
  },
  useBackground: {
    label: 'Use the background',
    help: 'Turn off to follow by appearance and motion alone, as is done for a moving camera.',
    default: true,
    advanced: true,
  },
} satisfies Parameters;

export type FollowSettings = Settings<typeof followParameters>;

export interface Stop {
  /** The last frame that was yielded. */
  frame: number;
  reason: 'reached' | 'left' | 'unsure';
  message: string;
}

const SEEN = 0.5;
/** The square root of a box's area in pixels, at which pictures are decoded when there is no plate to match. */
const WORKING_PERSON = 30;

/**
 * Yields the start frame, then each frame up to and including `until`, which may be earlier. Frames in which the
 * person is hidden are held back until they are seen again, and dropped if they are not.
 */
export async function* follow(
  footage: Footage,
  background: Background,
  { frame: start, box, until }: Placed & { until: number },
  settings: FollowSettings,
): AsyncGenerator<Sighting, Stop> {
  checkStart(footage, start, box);
  const end = Math.max(0, Math.min(footage.times.length - 1, until));
  yield { frame: start, box, confidence: 1 };
  const [plate] = settings.useBackground ? background.plates : [];
  const width = plate?.width ?? workingWidth(footage, box);
  const scale = footage.width / width;
  let pursuit: Pursuit | undefined;
  let held: Footstep[] = [];
  let [previous, yielded] = [start, start];
  for await (const { frame, picture } of footage.pictures(start, end, { width })) {
    if (!pursuit) {
      const small = scaledBox(box, 1 / scale);
      pursuit = plate
        ? pursuitAgainstPlate(background, picture, { frame, box: small })
        : pursuitByColour(picture, small);
      continue;
    }
    pursuit.advance(picture, frame, Math.max(1e-3, Math.abs(footage.times[frame] - footage.times[previous])));
    previous = frame;
    const { person } = pursuit;
    const gone = hasLeft(person, picture);
    if (!gone) held.push(footstepOf(person, frame));
    if (person.doubt > settings.patience) return unsureAfter(yielded);
    if (gone || person.confidence >= SEEN || (person.doubt === 0 && held.length > 10)) {
      yield* sightingsAlong(held, scale);
      yielded = held.at(-1)?.frame ?? yielded;
      held = [];
    }
    if (gone) return { frame: yielded, reason: 'left', message: `The person left the picture after frame ${yielded}.` };
  }
  yield* sightingsAlong(held, scale);
  return { frame: previous, reason: 'reached', message: `Followed the person to frame ${previous}.` };
}

function unsureAfter(frame: number): Stop {
  return {
    frame,
    reason: 'unsure',
    message: `Lost sight of the person after frame ${frame}; box them again where they reappear.`,
  };
}

function checkStart({ width, height, times }: Footage, frame: number, box: Box): void {
  if (!Number.isInteger(frame) || frame < 0 || frame >= times.length) {
    throw new InputError(`There is no frame ${frame} in this video; choose one from 0 to ${times.length - 1}.`);
  }
  if (!(box.width >= 2 && box.height >= 2 && shareWithin(box, { x: 0, y: 0, width, height }) > 0)) {
    throw new InputError(
      `The box must be at least 2 pixels each way and lie in the ${width}×${height} picture; draw it around the person.`,
    );
  }
}

function workingWidth({ width }: Footage, box: Box): number {
  const wanted = Math.max(320, (width * WORKING_PERSON) / Math.sqrt(box.width * box.height));
  return Math.min(width, 32 * Math.ceil(wanted / 32));
}
