import { between, magnitude, type Point, wrapAngle } from '../geometry/point.ts';
import { carriedBox } from './marked-box.ts';
import { type FrameTimes, type Key, keyIndexUpTo, type Person, type Place } from './person.ts';
import type { Box } from './picture.ts';

/** Undefined before the first key, after the last and in a hidden gap. Takes a binary search over the keys. */
export function placeAt(person: Person, frame: number, times: FrameTimes): Place | undefined {
  return placeAfterKey(person, keyIndexUpTo(person.keys, frame), frame, times);
}

/** Every frame in which the person is seen, in order, with the last key at or before it. */
export function forEachPlace(
  person: Person,
  times: FrameTimes,
  visit: (place: Place, frame: number, key: Key) => void,
): void {
  person.keys.forEach((key, index) => {
    for (let frame = key.frame; ; frame++) {
      const place = frame !== person.keys[index + 1]?.frame && placeAfterKey(person, index, frame, times);
      if (!place) break;
      visit(place, frame, key);
    }
  });
}

function placeAfterKey(person: Person, index: number, frame: number, times: FrameTimes): Place | undefined {
  if (index < 0) return undefined;
  const { keys } = person;
  const key = keys[index];
  let place: Place;
  if (key.frame === frame) {
    place = key.box ? { x: key.x, y: key.y, box: key.box } : { x: key.x, y: key.y };
  } else {
    if (key.hiddenAfter || index === keys.length - 1) return undefined;
    const next = keys[index + 1];
    const share = shareOfTime(key, next, frame, times);
    place = person.interpolation === 'spline' ? onSpline(keys, index, share, times) : between(key, next, share);
    const box = boxBetween(key, next, share, place);
    if (box) place.box = box;
  }
  const facing = facingAt(keys, frame, times);
  if (facing !== undefined) place.facing = facing;
  return place;
}

function shareOfTime(from: Key, to: Key, frame: number, times: FrameTimes): number {
  return (times[frame] - times[from.frame]) / (times[to.frame] - times[from.frame]) || 0;
}

/** A cubic Hermite curve in time. */
function onSpline(keys: readonly Key[], index: number, share: number, times: FrameTimes): Point {
  const from = keys[index];
  const to = keys[index + 1];
  const duration = times[to.frame] - times[from.frame];
  if (duration <= 0) return { x: from.x, y: from.y };
  const leaving = velocityAtKey(keys, index, times);
  const arriving = velocityAtKey(keys, index + 1, times);
  const ofChord = share * share * (3 - 2 * share);
  const ofLeaving = duration * share * (1 - share) ** 2;
  const ofArriving = duration * share * share * (share - 1);
  return {
    x: from.x + ofChord * (to.x - from.x) + ofLeaving * leaving.x + ofArriving * arriving.x,
    y: from.y + ofChord * (to.y - from.y) + ofLeaving * leaving.y + ofArriving * arriving.y,
  };
}

/**
 * The slope of the parabola through the key and its neighbours, held to twice the slower side's speed: a person who
 * stands between two keys then stays put, and a quick step beside a long wait cannot throw the curve out.
 */
function velocityAtKey(keys: readonly Key[], index: number, times: FrameTimes): Point {
  const before = chordAfter(keys, index - 1, times);
  const after = chordAfter(keys, index, times);
  if (!before || !after) return before ?? after ?? { x: 0, y: 0 };
  const velocity = between(before, after, before.duration / (before.duration + after.duration));
  const limit = 2 * Math.min(magnitude(before.x, before.y), magnitude(after.x, after.y));
  const speed = magnitude(velocity.x, velocity.y);
  return speed > limit ? { x: (velocity.x * limit) / speed, y: (velocity.y * limit) / speed } : velocity;
}

/** Pixels a second from a key to the next, unless a gap or an end lies between. */
function chordAfter(
  keys: readonly Key[],
  index: number,
  times: FrameTimes,
): (Point & { duration: number }) | undefined {
  if (index < 0 || index >= keys.length - 1 || keys[index].hiddenAfter) return undefined;
  const from = keys[index];
  const to = keys[index + 1];
  const duration = times[to.frame] - times[from.frame];
  return duration > 0 ? { x: (to.x - from.x) / duration, y: (to.y - from.y) / duration, duration } : undefined;
}

function boxBetween(from: Key, to: Key, share: number, mark: Point): Box | undefined {
  const start = from.box && carriedBox(from.box, from, mark);
  const end = to.box && carriedBox(to.box, to, mark);
  if (!start || !end) return start ?? end;
  const { x, y } = between(start, end, share);
  const width = start.width + share * (end.width - start.width);
  return { x, y, width, height: start.height + share * (end.height - start.height) };
}

/** Facing turns the short way between the keys that state it, and holds after the last of them until a gap. */
function facingAt(keys: readonly Key[], frame: number, times: FrameTimes): number | undefined {
  const turns = turnsOf(keys);
  const index = keyIndexUpTo(turns, frame);
  if (index < 0) return undefined;
  const from = turns[index];
  if (from.frame === frame) return from.facing;
  if (from.facing === undefined || from.hiddenAfter) return undefined;
  const to: Key | undefined = turns[index + 1];
  if (to?.facing === undefined) return from.facing;
  return wrapAngle(from.facing + shareOfTime(from, to, frame, times) * wrapAngle(to.facing - from.facing));
}

const turnsByKeys = new WeakMap<readonly Key[], Key[]>();

/** The keys at which facing is stated or ends, so that drawing need not search thousands of dense keys for them. */
function turnsOf(keys: readonly Key[]): Key[] {
  let turns = turnsByKeys.get(keys);
  if (turns) return turns;
  turns = [];
  for (const key of keys) {
    const previous = turns.at(-1);
    if (key.facing !== undefined) turns.push(key);
    else if (key.hiddenAfter && previous && !previous.hiddenAfter) turns.push({ ...key, facing: previous.facing });
  }
  turnsByKeys.set(keys, turns);
  return turns;
}
