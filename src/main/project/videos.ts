import type { Person } from '../../core/tracking/person.ts';
import { changedContent, NO_CONTENT, type VideoChange, type VideoContent } from '../../core/tracking/video-content.ts';
import { entryStamps, readEntry } from './entries.ts';
import type { Edit } from './history.ts';
import type { Project } from './project.ts';

// Each person is an entry of their own, so that an edit writes only whom it touches.
const PERSON = 'person ';
/** Marks a person who is only proposed, so that they can be counted without being read. */
const PROPOSED = 'proposed ';
const SETTINGS = ['obstacles', 'calibration', 'fps'] as const;

export function writeVideoChange(edit: Edit, video: number, change: VideoChange): void {
  const setPerson = (id: string, person?: Person): void => {
    edit.setEntry(video, PERSON + id, person);
    edit.setEntry(video, PROPOSED + id, person?.proposed || undefined);
  };
  for (const id of change.removed ?? []) setPerson(id);
  for (const person of change.people ?? []) setPerson(person.id, person);
  for (const key of SETTINGS) if (change[key] !== undefined) edit.setEntry(video, key, change[key] ?? undefined);
}

export type Stamps = Record<string, string>;

export function videoStamps(project: Project, video: number): Stamps {
  return Object.fromEntries([...entryStamps(project, video)].filter(([key]) => key !== 'location'));
}

/** What has changed since a reader got the stamps `known`; everything, without them. */
export function readVideoChange(
  project: Project,
  video: number,
  known: Stamps = {},
): { change: VideoChange; stamps: Stamps } {
  return project.database.transaction(() => {
    const stamps = videoStamps(project, video);
    const differing = Object.keys({ ...known, ...stamps }).filter((key) => known[key] !== stamps[key]);
    const personKeys = differing.filter((key) => key.startsWith(PERSON));
    const change: VideoChange = {
      people: personKeys.flatMap((key) => readEntry(project, video, key) ?? []),
      removed: personKeys.filter((key) => !stamps[key]).map((key) => key.slice(PERSON.length)),
    };
    for (const key of SETTINGS.filter((setting) => differing.includes(setting))) {
      Object.assign(change, { [key]: readEntry(project, video, key) ?? (key === 'obstacles' ? [] : null) });
    }
    return { change, stamps };
  })();
}

export function readVideoContent(project: Project, video: number): VideoContent {
  return changedContent(NO_CONTENT, readVideoChange(project, video).change);
}

/** From the keys alone, because reading every keyframe after each click would be slow. */
export function countPeople(project: Project, video: number): { people: number; proposed: number } {
  const keys = Object.keys(videoStamps(project, video));
  const counted = (prefix: string): number => keys.filter((key) => key.startsWith(prefix)).length;
  return { people: counted(PERSON) - counted(PROPOSED), proposed: counted(PROPOSED) };
}
