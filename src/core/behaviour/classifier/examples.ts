import { counted } from '../../facts.ts';
import { quoted } from '../../formats/lines.ts';
import { InputError } from '../../input-error.ts';
import { SAME_TIME } from '../../trajectories/recording.ts';
import { mergedInto } from '../tag-edits.ts';
import type { Tag } from '../tag.ts';
import { type Passage, type Segment, sharedTime } from './segments.ts';

/** A tagged segment. */
export interface Example {
  /** Unique among all the recordings, as is `party`, which two partners share. */
  person: string;
  party: string;
  /** More than one where tags of the same length overlap. */
  behaviours: string[];
  values: number[];
}

/** What a behaviour needs to be learned. With one person, none would be left to test on. */
const FEWEST = { people: 2, segments: 6 };

/** Untagged time is no example of anything. `scene` tells the people of one recording from another's. */
export function examplesOf(passages: readonly Passage[], tags: readonly Tag[], scene: number): Example[] {
  const tagsOf = Map.groupBy(mergedInto([], tags), ({ person }) => person);
  return passages.flatMap(({ person, partner = person, segments }) =>
    segments.flatMap((segment) => {
      const behaviours = behavioursOf(segment, tagsOf.get(person) ?? []);
      const party = `${scene} ${partner < person ? partner : person}`;
      return behaviours.length > 0 ? [{ person: `${scene} ${person}`, party, behaviours, values: segment.values }] : [];
    }),
  );
}

/** Of the tags that cover at least half of it, the shortest: a wait within a whole track's walk is a wait. */
function behavioursOf(segment: Segment, tags: readonly Tag[]): string[] {
  const covering = tags.filter((tag) => sharedTime(tag, segment) + SAME_TIME >= (segment.end - segment.start) / 2);
  const shortest = Math.min(...covering.map(({ start, end }) => end - start));
  return covering.filter(({ start, end }) => end - start <= shortest + SAME_TIME).map(({ behaviour }) => behaviour);
}

export interface Support {
  behaviour: string;
  people: number;
  segments: number;
}

export function supportOf(examples: readonly Example[], behaviour: string): Support {
  const own = examples.filter(({ behaviours }) => behaviours.includes(behaviour));
  return { behaviour, people: new Set(own.map(({ person }) => person)).size, segments: own.length };
}

/** What to add, in words that follow "tag". Undefined when there is enough. */
function wantOf({ behaviour, people, segments }: Support, segment: number): string | undefined {
  if (people >= FEWEST.people && segments >= FEWEST.segments) return undefined;
  const who = counted(Math.max(1, FEWEST.people - people), 'more person', 'more people');
  return `${quoted(behaviour)} on ${who}, for about ${Math.ceil(2.5 * segment)} s`;
}

/** Those of the tagged behaviours that have enough examples, with a note on each of the others. */
export function learnable(
  examples: readonly Example[],
  tagged: readonly string[],
  segment: number,
): { classes: string[]; notes: string[] } {
  const wants = tagged.map((behaviour) => wantOf(supportOf(examples, behaviour), segment));
  const classes = tagged.filter((_, index) => !wants[index]);
  const missing = wants.filter((want) => want !== undefined);
  if (tagged.length === 1) {
    const also = missing.map((want) => `, and ${want}`).join('');
    throw new InputError(
      `Only ${quoted(tagged[0])} is tagged, and a classifier needs two behaviours to tell apart; tag another behaviour on at least ${FEWEST.people} people${also}.`,
    );
  }
  if (classes.length < 2)
    throw new InputError(`There are too few examples to learn from; tag ${missing.slice(0, 6).join(', and ')}.`);
  return { classes, notes: missing.map((want) => `A behaviour with too few examples was left out; tag ${want}.`) };
}

/** Leaves out the behaviours that are not among `classes`, and the examples that then have none. */
export function onlyOf(examples: readonly Example[], classes: readonly string[]): Example[] {
  return examples
    .map((example) => ({ ...example, behaviours: example.behaviours.filter((name) => classes.includes(name)) }))
    .filter(({ behaviours }) => behaviours.length > 0);
}
