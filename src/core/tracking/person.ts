import type { Point } from '../geometry/point.ts';
import type { Box } from './picture.ts';

/** Add new kinds at the end: MOT files store the place in this list. */
export const KINDS = ['walker', 'cyclist', 'car', 'bus', 'truck', 'motorcyclist', 'skater', 'cart', 'other'] as const;
export type Kind = (typeof KINDS)[number];

export const INTERPOLATIONS = ['linear', 'spline'] as const;
export type Interpolation = (typeof INTERPOLATIONS)[number];

/** What a key's pixel stands for: the ground between the feet, or the top of the head. */
export type Marking = 'feet' | 'head';

/** Where a person is in one frame, in pixels of the upright, full-size picture. x and y are the marked pixel. */
export interface Place extends Point {
  /** Travels with the marked pixel, which alone gives the position on the ground. */
  box?: Box;
  /** Radians in the picture: 0 is to the right and π/2 is down, as Math.atan2(dy, dx) gives for pixels. */
  facing?: number;
}

export interface Key extends Place {
  frame: number;
  by: 'user' | 'tracker';
  /** The tracker's, from 0 to 1. */
  confidence?: number;
  /** The person is unseen from the next frame until their next key. */
  hiddenAfter?: boolean;
}

/** Plain JSON, as stored in project files. Never changed in place: caches rely on an edit giving a new object. */
export interface Person {
  id: string;
  kind: Kind;
  interpolation: Interpolation;
  /** Suggested by Find people and not yet accepted. */
  proposed: boolean;
  /** At least one, by rising frame. */
  keys: Key[];
}

/** Both frames are included. */
export interface FrameSpan {
  first: number;
  last: number;
}

/** Seconds at each frame. Its length is the number of frames. */
export type FrameTimes = ArrayLike<number>;

export function spanOf({ keys }: Person): FrameSpan {
  return { first: keys[0].frame, last: keys[keys.length - 1].frame };
}

/** The spans between a person's gaps. */
export function visibleSpans({ keys }: Person): FrameSpan[] {
  const spans: FrameSpan[] = [];
  for (let start = 0, index = 0; index < keys.length; index++) {
    if (!keys[index].hiddenAfter && index < keys.length - 1) continue;
    spans.push({ first: keys[start].frame, last: keys[index].frame });
    start = index + 1;
  }
  return spans;
}

/** The index of the last key at or before the frame, or -1. */
export function keyIndexUpTo(keys: readonly Key[], frame: number): number {
  let low = 0;
  let high = keys.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (keys[middle].frame <= frame) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}

export function keyAt({ keys }: Person, frame: number): Key | undefined {
  const key: Key | undefined = keys[keyIndexUpTo(keys, frame)];
  return key?.frame === frame ? key : undefined;
}

/** One more than the highest numeric id, so that a hole left by a deleted person is not filled by a stranger. */
export function nextFreeId(people: readonly Pick<Person, 'id'>[]): string {
  const numbers = people.filter(({ id }) => /^\d+$/.test(id)).map(({ id }) => BigInt(id));
  return String(numbers.reduce((highest, number) => (number > highest ? number : highest), 0n) + 1n);
}

/** The same key with the person hidden, or not, after it. */
export function withHiddenAfter(key: Key, hidden: boolean | undefined): Key {
  if (Boolean(key.hiddenAfter) === Boolean(hidden)) return key;
  const changed: Key = { ...key, hiddenAfter: true };
  if (!hidden) delete changed.hiddenAfter;
  return changed;
}

/** The same person with other keys. A gap that no frame falls into is dropped. */
export function withKeys(person: Person, keys: readonly Key[]): Person {
  const isEmptyGap = (key: Key, index: number): boolean =>
    key.hiddenAfter === true && keys[index + 1]?.frame === key.frame + 1;
  return { ...person, keys: keys.map((key, index) => (isEmptyGap(key, index) ? withHiddenAfter(key, false) : key)) };
}
