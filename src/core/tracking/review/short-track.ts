import { type FrameTimes, type Person, visibleSpans } from '../person.ts';
import { type Check, framesText } from './check.ts';

/** Seconds. */
export const SHORTEST_TRACK = 1;

export function secondsSeen(person: Person, times: FrameTimes): number {
  return visibleSpans(person).reduce((sum, { first, last }) => sum + times[last] - times[first], 0);
}

export const shortTrack: Check = {
  label: 'Very short track',
  ofPerson({ person, first, last }, { times }) {
    const seconds = secondsSeen(person, times);
    if (seconds >= SHORTEST_TRACK) return [];
    const message = `Person ${person.id} is seen for only ${seconds.toFixed(2)} s, in ${framesText({ first, last })}.`;
    return [{ first, last, frame: first, message }];
  },
};
