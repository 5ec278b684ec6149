import { basename } from 'node:path';
import { importFormats } from '../../core/formats/trajectories/formats.ts';
import type { Recording } from '../../core/trajectories/recording.ts';
import type { TracksFile } from '../files/read-tracks.ts';
import { throughDraft } from '../files/write-file.ts';
import type { TracksLayout } from '../files/write-tracks.ts';
import type { Work } from '../jobs/work.ts';
import { type Details, type Item, RECORDING_KINDS, type RecordingKind } from '../../core/project/item.ts';
import { readGrouping } from '../project/annotations.ts';
import { addItem, checkNameText, findItem, type Naming, type Reference } from '../project/items.ts';
import type { Project } from '../project/project.ts';
import { writeRecording } from '../project/recordings.ts';
import { groupsOf, storedRecording } from './groups.ts';

export interface Imported {
  item: Item<'recording'>;
  notes: string[];
  warnings: string[];
}

/** The project is asked for only once the file has been read, so that a bad file creates none. */
export async function importRecording(
  project: () => Project,
  work: Work,
  { name, replace, ...file }: TracksFile & Naming,
  origin?: Pick<Details['recording'], 'source' | 'credit'>,
): Promise<Imported> {
  checkNameText(name);
  const { recording, summary, format, notes, warnings } = await work.run('readTracks', file);
  const files = [file.path, file.morePath].flatMap((path) => (path ? [basename(path)] : [])).join(' and ');
  const details = { ...summary, source: `${files} (${importFormats[format].label})`, ...origin };
  return { item: addRecording(project(), { name, replace }, recording, details), notes, warnings };
}

export function addRecording(
  project: Project,
  naming: Naming,
  recording: Recording,
  details: Details['recording'],
): Item<'recording'> {
  return addItem(project, { kind: 'recording', ...naming, details }, (id) => writeRecording(project, id, recording));
}

/** Its groups are the listed ones, or else detected ones, with the user's corrections. */
export function loadRecording(
  project: Project,
  reference: Reference,
): { item: Item<RecordingKind>; recording: Recording } {
  const item = findItem(project, reference, RECORDING_KINDS);
  const [stored, grouping] = [storedRecording(project, item), readGrouping(project, item.id)];
  let groups: string[][] | undefined;
  const recording = {
    ...stored,
    // Found when first asked for, since an export, for one, never asks.
    get groups() {
      return (groups ??= groupsOf(project, item, stored, grouping).groups);
    },
  };
  return { item, recording };
}

/** Gives notes on what the format could not carry. */
export async function exportRecording(
  project: Project,
  work: Work,
  request: TracksLayout & { recording: Reference; path: string },
): Promise<string[]> {
  const { recording } = loadRecording(project, request.recording);
  return throughDraft(request.path, (path) => work.run('writeTracks', { ...request, path, recording }));
}
