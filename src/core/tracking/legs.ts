import { distance } from '../geometry/point.ts';
import { InputError } from '../input-error.ts';
import type { Placed, Sighting } from '../vision/sighting.ts';
import { placeAt } from './interpolation.ts';
import { carriedBox, markOf } from './marked-box.ts';
import {
  type FrameTimes,
  type Key,
  keyAt,
  keyIndexUpTo,
  type Marking,
  type Person,
  withHiddenAfter,
  withKeys,
} from './person.ts';
import type { Box } from './picture.ts';
import { spansToRetrack, takeSightings } from './sightings.ts';

export type Direction = 1 | -1;

/** One run of the tracker, from a keyframe as far as the user's next keyframe, a gap or the end of the video. */
export interface Leg {
  from: Placed;
  direction: Direction;
  /** The last frame that it may change. */
  until: number;
  /** The user's keyframe just beyond `until`, which the path has to meet. */
  to?: Placed;
}

/** In box heights: a new path that ends this near to the old one has rejoined it. */
const REJOINED = 0.25;

/** `box` is the person's at `frame`, where they must have a key. */
export function legFrom(person: Person, frame: number, box: Box, direction: Direction, frameCount: number): Leg {
  const leg = { from: { frame, box }, direction, ...limitOf(person, frame, box, direction, frameCount) };
  if (leg.until !== frame) return leg;
  const side = direction > 0 ? 'next' : 'previous';
  throw new InputError(
    `There is nothing to follow from here: the ${side} frame is a keyframe of yours, a gap or past the video; go to another frame.`,
  );
}

/** What to track again after a correction at this frame: only where the tracker's keys were. */
export function legsAfterCorrection(person: Person, frame: number, frameCount: number): Leg[] {
  const box = keyAt(person, frame)?.box;
  if (!box) return [];
  return spansToRetrack(person, frame).map(({ to: end }) => {
    const leg = legFrom(person, frame, box, end > frame ? 1 : -1, frameCount);
    return leg.to ? leg : { ...leg, until: end };
  });
}

function limitOf(
  { keys }: Person,
  frame: number,
  box: Box,
  direction: Direction,
  frameCount: number,
): Pick<Leg, 'until' | 'to'> {
  const start = keyIndexUpTo(keys, frame);
  for (let index = start; ; index += direction) {
    const next: Key | undefined = keys[index + direction];
    if ((direction > 0 ? keys[index] : next)?.hiddenAfter) return { until: keys[index].frame };
    if (!next) return { until: direction > 0 ? frameCount - 1 : 0 };
    if (next.by !== 'user') continue;
    const nearestBox = next.box ?? carriedBox(keys[index].box ?? box, keys[index], next);
    return { until: next.frame - direction, to: { frame: next.frame, box: nearestBox } };
  }
}

/**
 * Takes in what the tracker saw on a leg. The person may have been edited since the leg began: it changes nothing if its
 * keyframe has moved, and nothing beyond a keyframe that has been added.
 */
export function takeLeg(
  person: Person,
  leg: Leg,
  sightings: readonly Sighting[],
  marking: Marking,
  times: FrameTimes,
): Person {
  const { from, direction } = leg;
  const start = keyAt(person, from.frame);
  if (!start || (start.box && distance(start.box, from.box) > 0)) return person;
  const { until, to } = limitOf(person, from.frame, from.box, direction, times.length);
  const isAfter = (frame: number, other: number): boolean => (frame - other) * direction > 0;
  const taken = sightings.filter(({ frame }) => isAfter(frame, from.frame) && !isAfter(frame, until));
  const last = taken.at(-1);
  if (!last) return person;
  const updated = takeSightings(person, taken, marking, times);

  const before = placeAt(person, last.frame, times);
  if (to || !before || distance(before, markOf(last.box, marking)) <= REJOINED * last.box.height) return updated;
  // The old path went on with someone else. What is left of it would make the person jump across to them.
  const kept = updated.keys.filter(({ frame }) => !isAfter(frame, last.frame) || isAfter(frame, until));
  const endsInGap = direction > 0 && keyAt(person, until)?.hiddenAfter;
  return withKeys(
    updated,
    kept.map((key) => (endsInGap && key.frame === last.frame ? withHiddenAfter(key, true) : key)),
  );
}
