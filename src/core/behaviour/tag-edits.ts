import { decimal } from '../formats/lines.ts';
import { idOrder, SAME_TIME } from '../trajectories/recording.ts';
import { lifeOf, type Presence } from './presence.ts';
import type { Tag } from './tag.ts';

/** One edit of a set of tags. */
export interface TagChange {
  /** Removes every tag first. */
  clear?: boolean;
  remove?: Tag[];
  /** Each is cut to its person's track, and dropped if nothing is left. */
  add?: Tag[];
  /** An added tag becomes one with the tags of the same person and behaviour that it overlaps or touches. */
  merge?: boolean;
}

/** Tags have no ids: two that would be written alike are the same tag. */
export function tagKey({ person, start, end, behaviour }: Tag): string {
  return JSON.stringify([person, decimal(start, 6), decimal(end, 6), behaviour]);
}

/** The part within the person's track, if there is one. */
export function withinTrack({ person, start, end, behaviour }: Tag, presence: Presence): Tag | undefined {
  const life = lifeOf(presence, person);
  const kept = life && { person, start: Math.max(start, life.start), end: Math.min(end, life.end), behaviour };
  return kept && kept.end - kept.start > SAME_TIME ? kept : undefined;
}

/** By person and then by time, each once. */
export function inOrder(tags: readonly Tag[]): Tag[] {
  return [...new Map(tags.map((tag) => [tagKey(tag), tag])).values()].sort(
    (a, b) =>
      (a.person === b.person ? 0 : idOrder(a.person, b.person) || (a.person < b.person ? -1 : 1)) ||
      a.start - b.start ||
      a.end - b.end ||
      idOrder(a.behaviour, b.behaviour),
  );
}

/** Adds tags, each joined to those of its person and behaviour that come within `reach` seconds of it. */
export function mergedInto(tags: readonly Tag[], added: readonly Tag[], reach = SAME_TIME): Tag[] {
  const byPerson = Map.groupBy(tags, ({ person }) => person);
  for (const tag of added) {
    const own = byPerson.get(tag.person) ?? [];
    const meets = (other: Tag): boolean =>
      other.behaviour === tag.behaviour && other.start <= tag.end + reach && other.end >= tag.start - reach;
    const parts = [tag, ...own.filter(meets)];
    const [start, end] = [Math.min(...parts.map((part) => part.start)), Math.max(...parts.map((part) => part.end))];
    byPerson.set(tag.person, [...own.filter((other) => !meets(other)), { ...tag, start, end }]);
  }
  return [...byPerson.values()].flat();
}

export function changedTags(tags: readonly Tag[], change: TagChange, presence: Presence): Tag[] {
  const removed = new Set(change.remove?.map(tagKey));
  const kept = change.clear ? [] : tags.filter((tag) => removed.size === 0 || !removed.has(tagKey(tag)));
  const added = change.add?.flatMap((tag) => withinTrack(tag, presence) ?? []) ?? [];
  return inOrder(change.merge ? mergedInto(kept, added) : [...kept, ...added]);
}
