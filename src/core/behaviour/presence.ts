import { type FrameTimes, type Person, visibleSpans } from '../tracking/person.ts';
import { endOf, startOf, stretchesOf, type TimeSpan, type Track } from '../trajectories/recording.ts';

/** When each person is seen, by id: at least one span, in order. Tagging needs no more, so it needs no calibration. */
export type Presence = ReadonlyMap<string, readonly TimeSpan[]>;

export function presenceOfTracks(tracks: readonly Track[]): Presence {
  return new Map(
    tracks.map((track) => [track.id, stretchesOf(track).map((part) => ({ start: startOf(part), end: endOf(part) }))]),
  );
}

/** Those who are only proposed are left out, as they are from the video's recording. */
export function presenceOfPeople(people: readonly Person[], times: FrameTimes): Presence {
  const seconds = (person: Person): TimeSpan[] =>
    visibleSpans(person).map(({ first, last }) => ({ start: times[first], end: times[last] }));
  return new Map(people.filter(({ proposed }) => !proposed).map((person) => [person.id, seconds(person)]));
}

/** From a person's first moment to their last, across any gaps. */
export function lifeOf(presence: Presence, person: string): TimeSpan | undefined {
  const spans = presence.get(person);
  return spans && { start: spans[0].start, end: spans[spans.length - 1].end };
}
