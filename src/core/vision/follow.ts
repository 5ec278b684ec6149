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

/** Confidences: enough to trust the frames before it, and enough to keep a last frame. */
const CLEARLY_SEEN = 0.5;
const GLIMPSED = 0.2;
/** A person who stays partly hidden is still drawn after this many seconds. */
const LONGEST_HOLD = 1;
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
  let latest: Sighting = { frame: start, box, confidence: 1 };
  yield latest;
  const [plate] = settings.useBackground ? background.plates : [];
  const width = plate?.width ?? workingWidth(footage, box);
  const scale = footage.width / width;
  let pursuit: Pursuit | undefined;
  let held: Footstep[] = [];
  let previous = start;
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
    held.push(footstepOf(person, frame));
    if (hasLeft(person, picture) || person.doubt > settings.patience) {
      const glimpsed = sightingsAlong(
        held.slice(0, held.findLastIndex((step) => step.confidence >= GLIMPSED) + 1),
        scale,
      );
      yield* glimpsed;
      return stopAfter(glimpsed.at(-1) ?? latest, footage);
    }
    const isOverdue = person.doubt === 0 && Math.abs(footage.times[frame] - footage.times[latest.frame]) > LONGEST_HOLD;
    if (person.confidence >= CLEARLY_SEEN || isOverdue) {
      for (latest of sightingsAlong(held, scale)) yield latest;
      held = [];
    }
  }
  yield* sightingsAlong(held, scale);
  return { frame: previous, reason: 'reached', message: `Followed the person to frame ${previous}.` };
}

function stopAfter({ frame, box }: Sighting, { width, height }: Footage): Stop {
  const toEdge = Math.min(box.x, box.y, width - box.x - box.width, height - box.y - box.height);
  if (toEdge < 0.05 * box.height)
    return { frame, reason: 'left', message: `The person left the picture after frame ${frame}.` };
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
