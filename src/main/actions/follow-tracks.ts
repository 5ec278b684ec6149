import { groupsAfterEdit, retimedTags, tagsAfterEdit } from '../../core/behaviour/follow-edits.ts';
import { presenceOfPeople } from '../../core/behaviour/presence.ts';
import { withEverySet } from '../../core/behaviour/tag-sets.ts';
import type { VideoChange } from '../../core/tracking/video-content.ts';
import { readGrouping, readTagSets, writeGrouping, writeTagSets } from '../project/annotations.ts';
import type { Edit } from '../project/history.ts';

/**
 * Brings a video's tags and groups along with an edit of its tracks, in the same step of undo. Call it before the edit
 * is written. `timesAt` gives the frames' times at a rate, or without one at the present rate.
 */
export function followTracks(
  step: Edit,
  video: number,
  { people = [], removed = [], handovers = [], fps }: VideoChange,
  timesAt: (fps?: number | null) => Float64Array,
): void {
  const differ = (a: unknown, b: unknown): boolean => JSON.stringify(a) !== JSON.stringify(b);
  const grouping = readGrouping(step.project, video);
  const regrouped = {
    ...grouping,
    listed: grouping.listed && groupsAfterEdit(grouping.listed, handovers, removed),
    fixed: groupsAfterEdit(grouping.fixed, handovers, removed),
  };
  if (differ([grouping.listed, grouping.fixed], [regrouped.listed, regrouped.fixed]))
    writeGrouping(step, video, regrouped);

  const sets = readTagSets(step.project, video);
  if (sets.sets.every(({ tags }) => tags.length === 0)) return;
  const times = timesAt(fps);
  const touched = new Set([...removed, ...people.map(({ id }) => id)]);
  const trackEdit = { handovers, touched, presence: presenceOfPeople(people, times), times };
  const followed = withEverySet(sets, (tags) =>
    tagsAfterEdit(fps === undefined ? tags : retimedTags(tags, timesAt(), times), trackEdit),
  );
  if (differ(followed, sets)) writeTagSets(step, video, followed);
}
