import { distance } from '../geometry/point.ts';
import { InputError } from '../input-error.ts';
import { forEachPlace, placeAt } from './interpolation.ts';
import { type FrameTimes, type Key, keyIndexUpTo, type Person, type Place } from './person.ts';

/**
 * Leaves out keys while the mark and the box's edges stay within `tolerance` pixels of where they were, in every
 * frame. The ends, both sides of each gap and keys that state a facing always stay.
 */
export function thin(person: Person, tolerance: number, times: FrameTimes, { keepUserKeys = false } = {}): Person {
  if (!(tolerance >= 0)) throw new InputError(`The tolerance cannot be ${tolerance}; give 0 pixels or more.`);
  const { keys } = person;
  const kept = keys.map(
    (key, index) =>
      index === 0 ||
      index === keys.length - 1 ||
      Boolean(key.hiddenAfter || keys[index - 1].hiddenAfter) ||
      key.facing !== undefined ||
      (keepUserKeys && key.by === 'user'),
  );
  // Douglas-Peucker, a level at a time, because a key added to a spline also bends the pieces beside it.
  for (;;) {
    const thinned = { ...person, keys: keys.filter((_, index) => kept[index]) };
    const missing = worstFrames(person, thinned, tolerance, times)
      .map((frame) => nearestLeftOut(keys, kept, frame))
      .filter((index) => index !== undefined);
    if (missing.length === 0) return thinned;
    for (const index of missing) kept[index] = true;
  }
}

/** For each piece of the thinned track that strays too far, the frame at which it strays most. */
function worstFrames(original: Person, thinned: Person, tolerance: number, times: FrameTimes): number[] {
  const worst = new Map<Key, { frame: number; error: number }>();
  forEachPlace(thinned, times, (place, frame, key) => {
    const error = deviation(place, placeAt(original, frame, times) ?? place);
    // The margin keeps rounding from counting as an error, and from deciding between equal ones.
    if (error > (worst.get(key)?.error ?? tolerance) + 1e-9) worst.set(key, { frame, error });
  });
  return [...worst.values()].map(({ frame }) => frame);
}

function deviation(place: Place, original: Place): number {
  const ofMark = distance(place, original);
  const [a, b] = [place.box, original.box];
  if (!b) return ofMark;
  if (!a) return Infinity;
  const across = Math.max(Math.abs(a.x - b.x), Math.abs(a.x + a.width - b.x - b.width));
  return Math.max(ofMark, across, Math.abs(a.y - b.y), Math.abs(a.y + a.height - b.y - b.height));
}

/** Of the four keys that shape the curve at a frame, the nearest that is not kept yet. */
function nearestLeftOut(keys: readonly Key[], kept: readonly boolean[], frame: number): number | undefined {
  const at = keyIndexUpTo(keys, frame);
  return [at, at + 1, at - 1, at + 2].find((index) => kept[index] === false);
}
