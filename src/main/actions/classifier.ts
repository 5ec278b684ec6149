import type { Classified, Scene } from '../../core/behaviour/classifier/classify.ts';
import type { Mixes } from '../../core/behaviour/classifier/mix.ts';
import { classifierParameters } from '../../core/behaviour/classifier/parameters.ts';
import type { Classification } from '../../core/behaviour/classifier/review.ts';
import type { Tag } from '../../core/behaviour/tag.ts';
import { resolveSettings } from '../../core/parameters.ts';
import { type Item, RECORDING_KINDS, type RecordingKind } from '../../core/project/item.ts';
import type { TaskInput } from '../jobs/tasks.ts';
import type { Work } from '../jobs/work.ts';
import { entryStamps, readEntry } from '../project/entries.ts';
import { edit } from '../project/history.ts';
import { findItem, type Reference } from '../project/items.ts';
import type { Project } from '../project/project.ts';
import { loadRecording } from './recordings.ts';
import { loadBehaviours, loadTags } from './tags.ts';

const SUGGESTIONS = 'suggestions';
const REJECTED = 'rejected suggestions';

/** The same tags and settings always give the same forest, so a classifier is named by them and never stored. */
export interface Training {
  /** With none, or none that has tags, the rules are used. */
  trainedOn: Reference[];
  settings?: Record<string, unknown>;
}

function itemsOf(project: Project, references: readonly Reference[]): Item<RecordingKind>[] {
  const items = references.map((reference) => findItem(project, reference, RECORDING_KINDS));
  return [...new Map(items.map((item) => [item.id, item])).values()];
}

function requestOf(project: Project, targets: readonly Reference[], training: Training): TaskInput<'classify'> {
  const settings = resolveSettings(classifierParameters, training.settings);
  const teachers = itemsOf(project, training.trainedOn).sort((a, b) => a.id - b.id);
  const sceneOf = ({ id, name, details }: Item<RecordingKind>): Scene => ({
    id,
    name,
    tracks: loadRecording(project, id).recording.tracks,
    tags: loadTags(project, id),
    synthetic: 'synthetic' in details && details.synthetic,
  });
  return {
    teachers: teachers.map(sceneOf),
    targets: itemsOf(project, targets).map(sceneOf),
    behaviours: loadBehaviours(project).map(({ name }) => name),
    settings,
  };
}

/** Replaces the recording's suggestions, in one step of undo. Its tags are not touched. */
export async function classifyRecording(
  project: Project,
  work: Work,
  { recording, ...training }: Training & { recording: Reference },
): Promise<Classification> {
  const { id, name, revision } = findItem(project, recording, RECORDING_KINDS);
  const taught = itemsOf(project, training.trainedOn).map((item) => ({ id: item.id, digest: item.digests?.tags }));
  const { targets, ...learned }: Classified = await work.run('classify', requestOf(project, [id], training));
  const classification = { ...learned, ...targets[0], revision, taught };
  edit(project, `suggest behaviours for "${name}"`, (step) => {
    // Those rejected on other tracks may now name other people.
    if (
      readEntry<Classification>(project, findItem(project, id, RECORDING_KINDS).id, SUGGESTIONS)?.revision !== revision
    )
      step.setEntry(id, REJECTED, undefined);
    step.setEntry(id, SUGGESTIONS, classification);
  });
  return classification;
}

/** The classification is left out while its stamp is the `known` one, since it is large and seldom changes. */
export function loadSuggestions(
  project: Project,
  recording: Reference,
  known?: string,
): { stamp?: string; classification?: Classification; rejected: Tag[] } {
  const { id } = findItem(project, recording, RECORDING_KINDS);
  const stamp = entryStamps(project, id).get(SUGGESTIONS);
  return {
    stamp,
    classification: stamp === known ? undefined : readEntry(project, id, SUGGESTIONS),
    rejected: readEntry(project, id, REJECTED) ?? [],
  };
}

/** It stays rejected when the classifier is trained again. */
export function rejectSuggestion(project: Project, recording: Reference, tag: Tag): void {
  const { id } = findItem(project, recording, RECORDING_KINDS);
  edit(project, `reject "${tag.behaviour}" for person ${tag.person}`, (step) =>
    step.setEntry(id, REJECTED, [...(readEntry<Tag[]>(project, id, REJECTED) ?? []), tag]),
  );
}

export function clearSuggestions(project: Project, recording: Reference): void {
  const { id, name } = findItem(project, recording, RECORDING_KINDS);
  edit(project, `clear the suggestions for "${name}"`, (step) => {
    for (const key of [SUGGESTIONS, REJECTED]) step.setEntry(id, key, undefined);
  });
}

/** One classifier judges all the recordings, of which the first is the reference. Nothing is stored. */
export function compareMixes(
  project: Project,
  work: Work,
  { recordings, ...training }: Training & { recordings: Reference[] },
): Promise<Mixes> {
  return work.run('mixesOf', requestOf(project, recordings, training));
}
