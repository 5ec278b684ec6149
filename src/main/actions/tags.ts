import { basename } from 'node:path';
import { checkedBehaviour, checkedLabel, requireBehaviour } from '../../core/behaviour/behaviours.ts';
import { type Presence, presenceOfPeople, presenceOfTracks } from '../../core/behaviour/presence.ts';
import { changedTags, type TagChange } from '../../core/behaviour/tag-edits.ts';
import {
  SET_EDITS,
  type SetEdit,
  setNamed,
  type TagSets,
  withEverySet,
  withNewSet,
  withTags,
} from '../../core/behaviour/tag-sets.ts';
import type { Behaviour, Tag } from '../../core/behaviour/tag.ts';
import { readTagsCsv } from '../../core/formats/tags-csv.ts';
import { isKind, RECORDING_KINDS } from '../../core/project/item.ts';
import { parseFile } from '../files/read-text.ts';
import { readBehaviours, readTagSets, writeBehaviours, writeTagSets } from '../project/annotations.ts';
import { type Edit, edit } from '../project/history.ts';
import { findItem, listItems, type Reference } from '../project/items.ts';
import type { Project } from '../project/project.ts';
import { readRecording } from '../project/recordings.ts';
import { readVideoContent } from '../project/videos.ts';
import { videoTimes } from './videos.ts';

/** One list serves the whole project. */
export function loadBehaviours(project: Project): Behaviour[] {
  return readBehaviours(project);
}

export function loadTagSets(project: Project, recording: Reference): TagSets {
  return readTagSets(project, findItem(project, recording, RECORDING_KINDS).id);
}

/** Of the current set, unless another is named. By person, and then by time. */
export function loadTags(project: Project, recording: Reference, set?: string): Tag[] {
  return setNamed(loadTagSets(project, recording), set).tags;
}

/** Reading a long recording for each key that is pressed would be slow. */
const lastPresence = new WeakMap<Project, { version: string; presence: Presence }>();

export function loadPresence(project: Project, recording: Reference): Presence {
  const { id, kind, revision } = findItem(project, recording, RECORDING_KINDS);
  const [version, last] = [`${id} ${revision}`, lastPresence.get(project)];
  if (last?.version === version) return last.presence;
  const presence =
    kind === 'video'
      ? presenceOfPeople(readVideoContent(project, id).people, videoTimes(project, id))
      : presenceOfTracks(readRecording(project, id).tracks);
  lastPresence.set(project, { version, presence });
  return presence;
}

export interface TagEdit extends TagChange {
  recording: Reference;
  /** By default the current one. */
  set?: string;
}

/** Changes tags as a part of a larger step of undo. */
export function changeTags(step: Edit, { recording, set, ...change }: TagEdit): void {
  const { project } = step;
  const { id } = findItem(project, recording, RECORDING_KINDS);
  const behaviours = readBehaviours(project);
  const add = change.add?.map((tag) => ({ ...tag, behaviour: requireBehaviour(behaviours, tag.behaviour).name }));
  const changed = (tags: Tag[]): Tag[] => changedTags(tags, { ...change, add }, loadPresence(project, id));
  writeTagSets(step, id, withTags(readTagSets(project, id), set, changed));
}

/** `label` goes after "Undo". */
export function editTags(project: Project, label: string, request: TagEdit): void {
  edit(project, label, (step) => changeTags(step, request));
}

export function editTagSets(project: Project, recording: Reference, action: SetEdit, name: string): void {
  edit(project, `${action} the set of tags "${name}"`, (step) => {
    const { id } = findItem(project, recording, RECORDING_KINDS);
    writeTagSets(step, id, SET_EDITS[action](readTagSets(project, id), name));
  });
}

/** Adds a behaviour, or changes the one named `was`. Without `behaviour`, that one is deleted. All its tags follow. */
export function editBehaviour(project: Project, { was, behaviour }: { was?: string; behaviour?: Behaviour }): void {
  const verb = was === undefined ? 'add' : behaviour ? 'change' : 'delete';
  edit(project, `${verb} the behaviour "${was ?? behaviour?.name}"`, (step) => {
    const all = readBehaviours(project);
    const old = was === undefined ? undefined : requireBehaviour(all, was);
    const others = all.filter((other) => other !== old);
    const now = behaviour ? [checkedBehaviour(others, behaviour)] : [];
    writeBehaviours(step, others.toSpliced(old ? all.indexOf(old) : all.length, 0, ...now));
    if (!old || old.name === now[0]?.name) return;
    const follow = (tag: Tag): Tag[] =>
      tag.behaviour === old.name ? now.map(({ name }) => ({ ...tag, behaviour: name })) : [tag];
    for (const { id } of listItems(project).filter((item) => isKind(item, RECORDING_KINDS))) {
      const sets = readTagSets(project, id);
      const followed = withEverySet(sets, (tags) => tags.flatMap(follow));
      if (JSON.stringify(followed) !== JSON.stringify(sets)) writeTagSets(step, id, followed);
    }
  });
}

/** Adds a CSV file's tags, and any behaviours that are new, as one step of undo. A `set` that is missing is created. */
export function importTags(
  project: Project,
  { recording, path, set, replace }: { recording: Reference; path: string; set?: string; replace?: boolean },
): { read: number; notes: string[] } {
  return edit(project, `import ${basename(path)}`, (step) => {
    const { id } = findItem(project, recording, RECORDING_KINDS);
    const [known, presence, all] = [readBehaviours(project), loadPresence(project, id), readTagSets(project, id)];
    const { tags, behaviours, notes } = parseFile(path, (text, decoding) => {
      const read = readTagsCsv(text, known, presence);
      return { ...read, notes: [...decoding, ...read.notes] };
    });
    if (behaviours.length > known.length) writeBehaviours(step, behaviours);
    if (set !== undefined && !all.sets.some(({ name }) => name === checkedLabel(set)))
      writeTagSets(step, id, withNewSet(all, set));
    changeTags(step, { recording: id, set, clear: replace, add: tags });
    return { read: tags.length, notes };
  });
}
