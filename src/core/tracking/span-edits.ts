import { InputError } from '../input-error.ts';
import { placeAt } from './interpolation.ts';
import { checkFrame, checkId } from './person-schema.ts';
import {
  type FrameTimes,
  type Key,
  keyAt,
  keyIndexUpTo,
  type Person,
  spanOf,
  visibleSpans,
  withHiddenAfter,
  withKeys,
} from './person.ts';

/**
 * Hidden from this frame until `seenAgain`: by default the user's next key, or the end of the next gap. The keys in
 * between go, since the tracker cannot have seen someone who was hidden.
 */
export function hideFrom(person: Person, frame: number, times: FrameTimes, seenAgain?: number): Person {
  checkFrame(frame, times.length);
  const { keys } = person;
  if (frame < keys[0].frame) {
    throw new InputError(`Person ${person.id} only appears at frame ${keys[0].frame}; hide them at a later frame.`);
  }
  const resumes = (key: Key, index: number): boolean =>
    key.frame > frame && (key.by === 'user' || keys[index - 1]?.hiddenAfter === true);
  if (seenAgain !== undefined) {
    checkFrame(seenAgain, times.length);
    if (seenAgain <= frame) throw new InputError(`A gap must end after it starts; choose a frame after ${frame}.`);
  }
  const end = seenAgain ?? keys.find(resumes)?.frame;
  const before = endedBy(keysBefore(person, frame, times), true);
  const after = end === undefined ? [] : keysFrom(person, end, times);
  return withRemainingKeys(person, [...before, ...after]);
}

/** Closes the gap that holds this frame, so that the person is interpolated across it. */
export function bridgeGap(person: Person, frame: number): Person {
  const index = keyIndexUpTo(person.keys, frame);
  if (!person.keys[index]?.hiddenAfter) {
    throw new InputError(`Person ${person.id} is not hidden at frame ${frame}; go to a frame in one of their gaps.`);
  }
  return withKeys(person, person.keys.with(index, withHiddenAfter(person.keys[index], false)));
}

/** The frame before this one is the person's last. */
export function goneFrom(person: Person, frame: number, times: FrameTimes): Person {
  checkFrame(frame, times.length);
  return withRemainingKeys(person, endedBy(keysBefore(person, frame, times), false));
}

/** Keeps this frame and what precedes it. */
export function trimAfter(person: Person, frame: number, times: FrameTimes): Person {
  checkFrame(frame, times.length);
  return withRemainingKeys(person, endedBy(keysBefore(person, frame + 1, times), false));
}

/** Keeps this frame and what follows it. */
export function trimBefore(person: Person, frame: number, times: FrameTimes): Person {
  checkFrame(frame, times.length);
  return withRemainingKeys(person, keysFrom(person, frame, times));
}

/** What precedes the frame keeps the id; this frame and all after it go to `newId`. */
export function split(person: Person, frame: number, newId: string, times: FrameTimes): [Person, Person] {
  checkFrame(frame, times.length);
  checkId(newId);
  if (newId === person.id) throw new InputError(`Both parts cannot be person ${newId}; give the later one a free id.`);
  const { first, last } = spanOf(person);
  if (frame <= first || frame > last) {
    const cure = first === last ? 'they are in one frame only' : `choose a frame from ${first + 1} to ${last}`;
    throw new InputError(`Person ${person.id} cannot be split at frame ${frame}; ${cure}.`);
  }
  return [
    withKeys(person, endedBy(keysBefore(person, frame, times), false)),
    withKeys({ ...person, id: newId }, keysFrom(person, frame, times)),
  ];
}

/**
 * One person with the id of `kept`. Either may come first, or lie in a gap of the other. They are hidden between the
 * parts, unless `bridge` is set.
 */
export function join(kept: Person, absorbed: Person, { bridge = false } = {}): Person {
  checkDifferent(kept, absorbed, 'joined');
  if (kept.kind !== absorbed.kind) {
    const kinds = `Person ${kept.id} is of kind ${kept.kind} and person ${absorbed.id} of kind ${absorbed.kind}`;
    throw new InputError(`${kinds}; give them the same kind before joining them.`);
  }
  const spans = [...visibleSpans(kept), ...visibleSpans(absorbed)].sort((a, b) => a.first - b.first);
  const clash = spans.findIndex((span, index) => index > 0 && span.first <= spans[index - 1].last);
  if (clash > 0) {
    const frames = `${spans[clash].first} to ${Math.min(spans[clash].last, spans[clash - 1].last)}`;
    throw new InputError(
      `People ${kept.id} and ${absorbed.id} are both seen in frames ${frames}; trim one of them first.`,
    );
  }
  const own = new Set(kept.keys);
  const merged = [...kept.keys, ...absorbed.keys].sort((a, b) => a.frame - b.frame);
  const isSeam = (index: number): boolean =>
    index < merged.length - 1 && own.has(merged[index]) !== own.has(merged[index + 1]);
  const keys = merged.map((key, index) => (isSeam(index) ? withHiddenAfter(key, !bridge) : key));
  return withKeys({ ...kept, proposed: kept.proposed && absorbed.proposed }, keys);
}

/** Each keeps their id, kind and past, and takes the other's path from this frame on. */
export function swapFrom(a: Person, b: Person, frame: number, times: FrameTimes): [Person, Person] {
  checkFrame(frame, times.length);
  checkDifferent(a, b, 'swapped');
  const absent = [a, b].find((person) => !placeAt(person, frame, times));
  if (absent) {
    throw new InputError(`Person ${absent.id} is not seen at frame ${frame}; swap at a frame in which both are seen.`);
  }
  const crossed = (past: Person, future: Person): Person =>
    withKeys(past, [...keysBefore(past, frame, times), ...keysFrom(future, frame, times)]);
  return [crossed(a, b), crossed(b, a)];
}

function checkDifferent(a: Person, b: Person, done: string): void {
  if (a.id === b.id) throw new InputError(`Person ${a.id} cannot be ${done} with themselves; choose another person.`);
}

function keysBefore(person: Person, frame: number, times: FrameTimes): Key[] {
  const kept = person.keys.slice(0, keyIndexUpTo(person.keys, frame - 1) + 1);
  return keyAt(person, frame - 1) ? kept : [...kept, ...keyAtCut(person, frame - 1, times)];
}

function keysFrom(person: Person, frame: number, times: FrameTimes): Key[] {
  const kept = person.keys.slice(keyIndexUpTo(person.keys, frame - 1) + 1);
  return keyAt(person, frame) ? kept : [...keyAtCut(person, frame, times), ...kept];
}

/** A cut between two keys needs a key of its own, or the frames up to it would be lost. None if they are unseen. */
function keyAtCut(person: Person, frame: number, times: FrameTimes): Key[] {
  const place = placeAt(person, frame, times);
  if (!place) return [];
  const index = keyIndexUpTo(person.keys, frame);
  const byUser = person.keys[index].by === 'user' && person.keys[index + 1].by === 'user';
  return [{ frame, ...place, by: byUser ? 'user' : 'tracker' }];
}

function endedBy(keys: Key[], hidden: boolean): Key[] {
  return keys.length === 0 ? keys : keys.with(-1, withHiddenAfter(keys[keys.length - 1], hidden));
}

function withRemainingKeys(person: Person, keys: Key[]): Person {
  if (keys.length > 0) return withKeys(person, keys);
  throw new InputError(`Nothing would be left of person ${person.id}; choose another frame, or delete the person.`);
}
