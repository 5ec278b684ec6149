import type { Tag } from '../behaviour/tag.ts';
import { type Recording, SAME_TIME, type TimeSpan } from '../trajectories/recording.ts';
import type { Examples } from './graph.ts';

/** The bits of `Examples.behaviours`. */
const MOST_BEHAVIOURS = 32;

/** A while in the life of one person. */
export type Episode = Pick<Tag, 'person' | 'start' | 'end'>;

/** What the user knows of the recordings, and wants of them. `tags` and `episodes` have a list for each recording. */
export interface Direction {
  tags?: readonly (readonly Tag[])[];
  /** With any of these two, only the moments that they name become examples, with a lead-in and a lead-out. */
  behaviours?: readonly string[];
  episodes?: readonly (readonly Episode[])[];
}

/** The behaviours that the tags use, those asked for first. */
export function behaviourNamesOf({ tags = [], behaviours = [] }: Direction): string[] {
  const used = tags.flatMap((some) => some.map(({ behaviour }) => behaviour)).sort();
  return [...new Set([...behaviours, ...used])].slice(0, MOST_BEHAVIOURS);
}

/** For each example, how many people are in its person's group. */
export function partiesOf(examples: Examples, recordings: readonly Recording[]): Int32Array {
  const sizes = recordings.map(({ tracks, groups }) => {
    const sizeOf = new Map<string, number>();
    for (const group of groups) for (const id of group) sizeOf.set(id, Math.max(group.length, sizeOf.get(id) ?? 1));
    return tracks.map(({ id }) => sizeOf.get(id) ?? 1);
  });
  return examples.track.map((track, example) => sizes[examples.recording[example]][track]);
}

export function behaviourBitsOf(
  examples: Examples,
  recordings: readonly Recording[],
  direction: Direction,
): Uint32Array {
  const bitOf = new Map(behaviourNamesOf(direction).map((name, bit) => [name, 1 << bit]));
  const tagsOf = byExample(examples, recordings, direction.tags ?? []);
  return Uint32Array.from(examples.time, (time, example) =>
    tagsOf(example).reduce((bits, tag) => (covers(tag, time, 0) ? bits | (bitOf.get(tag.behaviour) ?? 0) : bits), 0),
  );
}

/** Tells whether an example is within `margin` seconds of what was asked for. Undefined if nothing was. */
export function wantedBy(
  { tags = [], behaviours = [], episodes }: Direction,
  examples: Examples,
  recordings: readonly Recording[],
  margin: number,
): ((example: number) => boolean) | undefined {
  if (behaviours.length === 0 && !episodes) return undefined;
  const wanted = recordings.map((_, index) => [
    ...(tags[index] ?? []).filter(({ behaviour }) => behaviours.includes(behaviour)),
    ...(episodes?.[index] ?? []),
  ]);
  const episodesOf = byExample(examples, recordings, wanted);
  return (example) => episodesOf(example).some((episode) => covers(episode, examples.time[example], margin));
}

function covers({ start, end }: TimeSpan, time: number, margin: number): boolean {
  return time >= start - margin - SAME_TIME && time <= end + margin + SAME_TIME;
}

function byExample<T extends Episode>(
  { recording, track }: Examples,
  recordings: readonly Recording[],
  lists: readonly (readonly T[])[],
): (example: number) => T[] {
  const ofTrack = recordings.map(({ tracks }, index) => {
    const ofPerson = Map.groupBy(lists[index] ?? [], ({ person }) => person);
    return tracks.map(({ id }) => ofPerson.get(id) ?? []);
  });
  return (example) => ofTrack[recording[example]][track[example]];
}
