import type { Suggestion, Tag } from '../tag.ts';
import type { Classified } from './classify.ts';
import { sharedTime } from './segments.ts';

/** What is stored with a recording, apart from its tags. */
export type Classification = Omit<Classified, 'targets'> &
  Classified['targets'][number] & {
    /** The recording's when it was classified. With another, the suggestions may name the wrong people. */
    revision: number;
    /** The recordings that it was to learn from, each with the digest of its tags at the time. */
    taught: { id: number; digest?: number }[];
  };

/** Seconds. What tags leave of a suggestion is not worth a look if it is shorter. */
const SLIVER = 1;

/**
 * What is left to review, least certain first: the suggestions without the time that the user has tagged, or has
 * rejected for that behaviour. So accepting one can never touch a tag, and undoing a tag brings its suggestion back.
 */
export function pendingSuggestions(
  suggestions: readonly Suggestion[],
  tags: readonly Tag[],
  rejected: readonly Tag[],
): Suggestion[] {
  const [tagsOf, rejectedOf] = [tags, rejected].map((list) => Map.groupBy(list, ({ person }) => person));
  return suggestions
    .flatMap((suggestion) => {
      const { person, behaviour } = suggestion;
      const refusals = rejectedOf.get(person)?.filter((tag) => tag.behaviour === behaviour) ?? [];
      return [...(tagsOf.get(person) ?? []), ...refusals].reduce(without, [suggestion]);
    })
    .sort((a, b) => a.confidence - b.confidence);
}

function without(parts: Suggestion[], taken: Tag): Suggestion[] {
  return parts.flatMap((part) =>
    sharedTime(part, taken) === 0
      ? [part]
      : [
          { ...part, end: taken.start },
          { ...part, start: taken.end },
        ].filter(({ start, end }) => end - start >= SLIVER),
  );
}
