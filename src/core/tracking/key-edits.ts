import { wrapAngle } from '../geometry/point.ts';
import { InputError } from '../input-error.ts';
import { placeAt } from './interpolation.ts';
import { carriedBox } from './marked-box.ts';
import { checkFrame, checkId, checkPlace } from './person-schema.ts';
import {
  type FrameTimes,
  type Key,
  keyAt,
  keyIndexUpTo,
  type Person,
  type Place,
  withHiddenAfter,
  withKeys,
} from './person.ts';

export function newPerson(
  id: string,
  frame: number,
  place: Place,
  times: FrameTimes,
  { kind = 'walker', interpolation = 'linear' }: Partial<Pick<Person, 'kind' | 'interpolation'>> = {},
): Person {
  checkId(id);
  checkFrame(frame, times.length);
  return { id, kind, interpolation, proposed: false, keys: [userKey(frame, place)] };
}

/**
 * Adds or moves the key at this frame, and makes it the user's. Unless a box is given, the person's box comes along.
 * A key in a hidden gap is where the person is seen again.
 */
export function placeKey(person: Person, frame: number, place: Place, times: FrameTimes): Person {
  checkFrame(frame, times.length);
  const { keys } = person;
  const old = keyAt(person, frame);
  const shown = placeAt(person, frame, times) ?? keys[Math.max(0, keyIndexUpTo(keys, frame))];
  const box = place.box ?? (shown.box && carriedBox(shown.box, shown, place));
  const key = userKey(frame, { x: place.x, y: place.y, box, facing: place.facing ?? old?.facing });
  return withKey(person, withHiddenAfter(key, old?.hiddenAfter));
}

/** A gap beside the key grows to the next key, and does not close. */
export function removeKey(person: Person, frame: number): Person {
  const key = keyAt(person, frame);
  if (!key)
    throw new InputError(`Person ${person.id} has no keyframe at frame ${frame}; go to one of their keyframes.`);
  if (person.keys.length === 1) {
    throw new InputError(`This is the only keyframe of person ${person.id}; delete the person instead.`);
  }
  const index = person.keys.indexOf(key);
  const keys = person.keys.toSpliced(index, 1);
  if (key.hiddenAfter && index > 0) keys[index - 1] = withHiddenAfter(keys[index - 1], true);
  return withKeys(person, keys);
}

/** Makes a user's key here if there is none. `undefined` takes the key's facing away. */
export function setFacing(person: Person, frame: number, facing: number | undefined, times: FrameTimes): Person {
  const place = placeAt(person, frame, times);
  if (!place) throw new InputError(`Person ${person.id} is not seen at frame ${frame}; place them there first.`);
  const key = userKey(frame, { ...place, facing: facing === undefined ? undefined : wrapAngle(facing) });
  return withKey(person, withHiddenAfter(key, keyAt(person, frame)?.hiddenAfter));
}

function userKey(frame: number, { x, y, box, facing }: Place): Key {
  const key: Key = { frame, x, y, by: 'user' };
  if (box) key.box = { x: box.x, y: box.y, width: box.width, height: box.height };
  if (facing !== undefined) key.facing = facing;
  checkPlace(key, frame);
  return key;
}

function withKey(person: Person, key: Key): Person {
  const before = keyIndexUpTo(person.keys, key.frame - 1) + 1;
  return withKeys(person, person.keys.toSpliced(before, keyAt(person, key.frame) ? 1 : 0, key));
}
