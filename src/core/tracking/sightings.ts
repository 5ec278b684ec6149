import { distance } from '../geometry/point.ts';
import { clamp } from '../statistics.ts';
import type { Sighting } from '../vision/sighting.ts';
import { placeAt } from './interpolation.ts';
import { markOf } from './marked-box.ts';
import { checkFrame, checkPlace } from './person-schema.ts';
import {
  type FrameTimes,
  type Key,
  keyAt,
  keyIndexUpTo,
  type Marking,
  nextFreeId,
  type Person,
  withHiddenAfter,
  withKeys,
} from './person.ts';

/** Seconds. A proposal that goes unseen for longer gets a hidden gap, not an invented path. */
const LONGEST_BRIDGE = 1;
/** In box heights: marks this close are on one person. */
const SAME_PERSON = 0.25;

/**
 * Replaces the tracker's keys from the first sighting to the last, in whichever order they come. The user's keys and
 * the hidden gaps stay exactly as they are.
 */
export function takeSightings(
  person: Person,
  sightings: readonly Sighting[],
  marking: Marking,
  times: FrameTimes,
): Person {
  const fresh = trackerKeys(sightings, marking, times);
  if (fresh.length === 0) return person;
  const { keys } = person;
  const [first, last] = [fresh[0].frame, fresh[fresh.length - 1].frame];
  const stays = (key: Key, index: number): boolean =>
    key.by === 'user' ||
    key.frame < first ||
    key.frame > last ||
    Boolean(key.hiddenAfter || keys[index - 1]?.hiddenAfter);
  const byFrame = new Map(keys.filter(stays).map((key) => [key.frame, key]));
  for (const key of fresh) {
    const previous: Key | undefined = keys[keyIndexUpTo(keys, key.frame)];
    const isTaken = previous?.frame === key.frame ? previous.by === 'user' : previous?.hiddenAfter;
    if (!isTaken) byFrame.set(key.frame, withHiddenAfter(key, previous?.hiddenAfter));
  }
  const merged = [...byFrame.values()].sort((a, b) => a.frame - b.frame);
  return withKeys(person, merged);
}

/** A run of the tracker: from the corrected frame to `to`, included, which is the smaller when it runs backward. */
export interface RetrackSpan {
  from: number;
  to: number;
}

/** After a correction at this frame: over the tracker's keys on either side, up to the user's next key or a gap. */
export function spansToRetrack(person: Person, frame: number): RetrackSpan[] {
  if (!keyAt(person, frame)) return [];
  const { keys } = person;
  const corrected = keyIndexUpTo(keys, frame);
  return [-1, 1].flatMap((step) => {
    let end = corrected;
    while (keys[end + step]?.by === 'tracker' && !keys[Math.min(end, end + step)].hiddenAfter) end += step;
    return end === corrected ? [] : [{ from: frame, to: keys[end].frame }];
  });
}

/** New, proposed people with free ids. A track that spends most of its frames on existing people is left out. */
export function proposePeople(
  found: readonly (readonly Sighting[])[],
  existing: readonly Person[],
  marking: Marking,
  times: FrameTimes,
): Person[] {
  const isKnown = (key: Key): boolean =>
    existing.some((person) => {
      const place = placeAt(person, key.frame, times);
      return place !== undefined && distance(place, key) <= SAME_PERSON * (key.box?.height ?? 0);
    });
  const isGapAfter = (key: Key, next: Key | undefined): boolean =>
    next !== undefined && next.frame > key.frame + 1 && times[next.frame] - times[key.frame] > LONGEST_BRIDGE;
  const firstId = BigInt(nextFreeId(existing));
  return found
    .map((sightings) => trackerKeys(sightings, marking, times))
    .filter((keys) => keys.filter(isKnown).length < keys.length / 2)
    .sort((a, b) => a[0].frame - b[0].frame)
    .map((keys, index) => ({
      id: String(firstId + BigInt(index)),
      kind: 'walker',
      interpolation: 'linear',
      proposed: true,
      keys: keys.map((key, at) => withHiddenAfter(key, isGapAfter(key, keys[at + 1]))),
    }));
}

/** To a sixteenth of a pixel, which sums exactly and halves the size of a stored track. */
const coarse = (pixels: number): number => Math.round(pixels * 16) / 16 + 0;

function trackerKeys(sightings: readonly Sighting[], marking: Marking, times: FrameTimes): Key[] {
  const byFrame = new Map<number, Key>();
  for (const { frame, box: exact, confidence } of sightings) {
    checkFrame(frame, times.length);
    const box = { x: coarse(exact.x), y: coarse(exact.y), width: coarse(exact.width), height: coarse(exact.height) };
    const key: Key = {
      frame,
      ...markOf(box, marking),
      box,
      by: 'tracker',
      confidence: Math.round(100 * clamp(confidence || 0, 0, 1)) / 100,
    };
    checkPlace(key, frame);
    byFrame.set(frame, key);
  }
  return [...byFrame.values()].sort((a, b) => a.frame - b.frame);
}
