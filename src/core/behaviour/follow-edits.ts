import { countUpTo } from '../statistics.ts';
import type { FrameTimes } from '../tracking/person.ts';
import type { Handover } from '../tracking/video-content.ts';
import type { Presence } from './presence.ts';
import { inOrder, mergedInto, withinTrack } from './tag-edits.ts';
import type { Tag } from './tag.ts';
import { SAME_TIME } from '../trajectories/recording.ts';

/** What an edit in Track did. */
export interface TrackEdit {
  handovers: readonly Handover[];
  /** The ids of everyone who was changed or removed. */
  touched: ReadonlySet<string>;
  /** Of those of them who remain. */
  presence: Presence;
  times: FrameTimes;
}

/** A tag says what was seen along a path, so it goes where that part of the path goes, and ends where it ends. */
export function tagsAfterEdit(tags: readonly Tag[], { handovers, touched, presence, times }: TrackEdit): Tag[] {
  const [stayed, moved]: Tag[][] = [[], []];
  for (const tag of tags) {
    const handover = handovers.find(({ from }) => from === tag.person);
    const cut = handover ? times[handover.frame] : Infinity;
    if (tag.start < cut) stayed.push({ ...tag, end: Math.min(tag.end, cut) });
    if (handover && tag.end > cut) moved.push({ ...tag, person: handover.to, start: Math.max(tag.start, cut) });
  }
  const cutToTrack = (tag: Tag): Tag | Tag[] => (touched.has(tag.person) ? (withinTrack(tag, presence) ?? []) : tag);
  // A split leaves one frame's time between the halves of a tag, which joining them again should close.
  const frameTime = (times[times.length - 1] - times[0]) / Math.max(1, times.length - 1);
  return inOrder(mergedInto(stayed.flatMap(cutToTrack), moved.flatMap(cutToTrack), 1.5 * frameTime));
}

/** Keeps each tag on its frames when the frame rate changes. */
export function retimedTags(tags: readonly Tag[], before: FrameTimes, after: FrameTimes): Tag[] {
  const retimed = (time: number): number => {
    const frame = Math.max(0, countUpTo(before, time + SAME_TIME) - 1);
    const beyond = time - before[frame];
    if (beyond <= SAME_TIME || frame === before.length - 1) return after[frame];
    return after[frame] + (beyond * (after[frame + 1] - after[frame])) / (before[frame + 1] - before[frame]);
  };
  return tags.map((tag) => ({ ...tag, start: retimed(tag.start), end: retimed(tag.end) }));
}

/** Someone who is joined to another hands on their place in a list, unless the other has one. A deleted id goes. */
export function groupsAfterEdit(
  groups: readonly string[][],
  handovers: readonly Handover[],
  removed: readonly string[],
): string[][] {
  const listed = new Set(groups.flat());
  const heirs = (id: string): string[] =>
    handovers.filter(({ from, to }) => from === id && !listed.has(to)).map(({ to }) => to);
  return groups
    .map((group) => group.flatMap((id) => (removed.includes(id) ? heirs(id) : id)))
    .filter(({ length }) => length > 0);
}
