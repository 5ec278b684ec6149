import { basename } from 'node:path';
import { detectGroups, groupParameters, type GroupSettings } from '../../core/behaviour/groups/detect.ts';
import { type Correction, CORRECTIONS, correctedGroups, type Grouping } from '../../core/behaviour/groups/grouping.ts';
import { readGroups } from '../../core/formats/groups-file.ts';
import { resolveSettings } from '../../core/parameters.ts';
import { hasTracks, type Item, RECORDING_KINDS, type RecordingKind } from '../../core/project/item.ts';
import type { Recording } from '../../core/trajectories/recording.ts';
import { parseFile } from '../files/read-text.ts';
import type { Work } from '../jobs/work.ts';
import { readGrouping, writeDigest, writeGrouping } from '../project/annotations.ts';
import { edit } from '../project/history.ts';
import { findItem, type Reference } from '../project/items.ts';
import type { Project } from '../project/project.ts';
import { readRecording } from '../project/recordings.ts';
import { loadPresence } from './tags.ts';
import { videoRecording } from './videos.ts';

type Subject = Item<RecordingKind>;

/** As it is stored, with only the groups that it came with. */
export function storedRecording(project: Project, item: Subject): Recording {
  return item.kind === 'video' ? videoRecording(project, item) : readRecording(project, item.id);
}

/** What has been detected in each open project, by `detectionKey`. It follows the tracks, so it is never stored. */
const detections = new WeakMap<Project, Map<string, string[][]>>();
const DETECTIONS_KEPT = 32;

function detectionKey({ id, revision }: Subject, settings: GroupSettings): string {
  return JSON.stringify([id, revision, settings]);
}

function remember(project: Project, key: string, groups: string[][]): string[][] {
  const kept = [...(detections.get(project) ?? [])].slice(1 - DETECTIONS_KEPT);
  detections.set(project, new Map(kept).set(key, groups));
  return groups;
}

export interface Groups {
  groups: string[][];
  /** Before the user's corrections. A video that is not calibrated has no distances to detect groups by. */
  source: 'listed' | 'detected' | 'none';
  /** The recording came with a list, or one was read later, whether or not it is in use. */
  hasList: boolean;
  settings: GroupSettings;
  /** The people whom the user has placed. */
  corrected: string[];
}

/** `recording` is undefined for a video without tracks in metres. */
export function groupsOf(
  project: Project,
  item: Subject,
  recording: Recording | undefined,
  grouping: Grouping,
): Groups {
  const list = grouping.listed ?? recording?.groups ?? [];
  const hasList = grouping.listed !== undefined || list.length > 0;
  const settings = resolveSettings(groupParameters, grouping.settings);
  const source = hasList && !grouping.settings ? 'listed' : recording ? 'detected' : 'none';
  const key = detectionKey(item, settings);
  const found =
    source === 'detected' && recording
      ? (detections.get(project)?.get(key) ?? remember(project, key, detectGroups(recording.tracks, settings)))
      : list;
  const people = recording ? new Set(recording.tracks.map(({ id }) => id)) : loadPresence(project, item.id);
  const groups = correctedGroups(found, grouping.fixed, people);
  return { groups, source, hasList, settings, corrected: grouping.fixed.flat() };
}

function recordingIfAny(project: Project, item: Subject): Recording | undefined {
  return hasTracks(item) ? storedRecording(project, item) : undefined;
}

export function loadGroups(project: Project, reference: Reference): Groups {
  const item = findItem(project, reference, RECORDING_KINDS);
  return groupsOf(project, item, recordingIfAny(project, item), readGrouping(project, item.id));
}

/** Only a change in the groups themselves outdates what was made from them, and going back makes it current again. */
function regroup(
  project: Project,
  reference: Reference,
  label: string,
  change: (grouping: Grouping, groups: string[][]) => Grouping,
): void {
  edit(project, label, (step) => {
    const item = findItem(project, reference, RECORDING_KINDS);
    const recording = recordingIfAny(project, item);
    const under = (grouping: Grouping): string[][] => groupsOf(project, item, recording, grouping).groups;
    const was = readGrouping(project, item.id);
    const before = under(was);
    const grouping = change(was, before);
    writeGrouping(step, item.id, grouping);
    const after = under(grouping);
    const isSameAs = (groups: string[][]): boolean => JSON.stringify(groups) === JSON.stringify(after);
    if (isSameAs(before)) return;
    writeDigest(step, item.id, 'groups', isSameAs(under({ fixed: [] })) ? undefined : after);
    if (item.kind !== 'video')
      step.setItem(item.id, { details: JSON.stringify({ ...item.details, groups: after.length }) });
  });
}

const LABELS: Record<Correction, string> = {
  join: 'make a group',
  remove: 'take people out of their group',
  dissolve: 'dissolve a group',
  forget: 'forget the corrections of groups',
};

export function correctGroups(project: Project, recording: Reference, correction: Correction, people: string[]): void {
  regroup(project, recording, LABELS[correction], (grouping, groups) => ({
    ...grouping,
    fixed: CORRECTIONS[correction](grouping.fixed, people, groups),
  }));
}

/** From now on the groups are detected, with these settings. Corrections stay. */
export async function findGroups(
  project: Project,
  work: Work,
  request: { recording: Reference; settings?: Record<string, unknown> },
): Promise<void> {
  const settings = resolveSettings(groupParameters, request.settings);
  const item = findItem(project, request.recording, RECORDING_KINDS);
  const found = await work.run('detectGroups', { tracks: storedRecording(project, item).tracks, settings });
  remember(project, detectionKey(item, settings), found);
  regroup(project, item.id, 'find groups', (grouping) => ({ ...grouping, settings }));
}

/** Goes back from detected groups to the listed ones. Corrections stay. */
export function useListedGroups(project: Project, recording: Reference): void {
  regroup(project, recording, 'use the listed groups', ({ listed, fixed }) => ({ listed, fixed }));
}

/** Gives notes on what was left out. Corrections stay. */
export function importGroups(project: Project, recording: Reference, path: string): string[] {
  const ids = new Set(loadPresence(project, recording).keys());
  const { groups, notes } = parseFile(path, (text) => readGroups(text, ids));
  regroup(project, recording, `import ${basename(path)}`, ({ fixed }) => ({ listed: groups, fixed }));
  return notes;
}
