import { copyFile } from 'node:fs/promises';
import { basename, dirname, parse, resolve } from 'node:path';
import { InputError } from '../../core/input-error.ts';
import type { Details, Item } from '../../core/project/item.ts';
import { trackedRecording } from '../../core/tracking/tracked-recording.ts';
import { trySolving, type VideoChange } from '../../core/tracking/video-content.ts';
import type { Recording } from '../../core/trajectories/recording.ts';
import { fileFault } from '../files/file-fault.ts';
import { isUpload } from '../files/uploads.ts';
import { freePath } from '../files/user-folders.ts';
import type { Work } from '../jobs/work.ts';
import { readBlob, writeBlob } from '../project/blobs.ts';
import { readEntry, requireEntry, writeEntryWithoutUndo } from '../project/entries.ts';
import { type Edit, edit } from '../project/history.ts';
import { addItem, checkNameText, findItem, type Naming, type Reference } from '../project/items.ts';
import { damagedProject } from '../project/project-fault.ts';
import type { Project } from '../project/project.ts';
import { countPeople, readVideoContent, writeVideoChange } from '../project/videos.ts';
import { frameTimes } from '../video/index-video.ts';
import { fingerprintOf, locateVideo, relativeLocation } from '../video/locate-video.ts';
import { allowPlaceOf } from '../video/network-places.ts';
import type { VideoSource } from '../video/source.ts';
import { isVideoIndex } from '../video/stored-index.ts';
import type { VideoIndex } from '../video/video-index.ts';
import { followTracks } from './follow-tracks.ts';

export interface VideoRequest extends Naming {
  path: string;
  /** The rate at which it was filmed. */
  fps?: number;
}

/** The project is asked for only once the video has been read, so that a bad file creates none. */
export async function addVideo(
  project: () => Project,
  work: Work,
  { name, replace, path, fps }: VideoRequest,
  start: VideoChange & { synthetic?: true } = {},
): Promise<Item<'video'>> {
  checkNameText(name);
  const index = await work.run('indexVideo', resolve(path));
  const { width, height, statedFps, warnings } = index;
  if (statedFps === undefined && fps === undefined) {
    throw new InputError(
      `${basename(path)} does not state a frame rate; give the rate at which it was filmed with --fps N.`,
    );
  }
  const opened = project();
  const keptPath = await lastingPath(opened, path);
  const fixed = {
    width,
    height,
    frames: index.times.length,
    isFolder: index.frames.kind === 'folder',
    statedFps,
    warnings,
    synthetic: start.synthetic,
  };
  const details = { ...fixed, people: 0, proposed: 0, calibrated: false };
  return addItem(opened, { kind: 'video', name, replace, details }, (id, step) => {
    writeBlob(opened, id, 'video index', index);
    rememberLocation(opened, id, keptPath);
    applyChange(step, id, details, { ...start, fps });
  });
}

/** A video that was dropped on a browser is only a passing copy, and is given a home beside the project. */
async function lastingPath(project: Project, path: string): Promise<string> {
  if (!isUpload(path)) return resolve(path);
  const { name, ext } = parse(path);
  const copy = freePath(dirname(project.path), name, ext);
  await copyFile(path, copy).catch((error) => Promise.reject(fileFault('write', copy, error)));
  return copy;
}

function rememberLocation(project: Project, video: number, path: string): void {
  allowPlaceOf(path);
  writeEntryWithoutUndo(project, video, 'location', relativeLocation(dirname(project.path), path));
}

export function videoIndex(project: Project, video: number): VideoIndex {
  const index = readBlob(project, video, 'video index');
  if (!isVideoIndex(index)) throw damagedProject(project.path);
  return index;
}

export function videoTimes(project: Project, video: number): Float64Array {
  return frameTimes(videoIndex(project, video), readEntry(project, video, 'fps'));
}

/** Finds the file, even if it has been moved or renamed nearby. */
export async function videoSource(project: Project, reference: Reference): Promise<VideoSource> {
  const { id, name } = findItem(project, reference, ['video']);
  const index = videoIndex(project, id);
  const projectFolder = dirname(project.path);
  const relativePath = String(requireEntry(project, id, 'location'));
  const stated = resolve(projectFolder, relativePath);
  const path = await locateVideo({ projectFolder, relativePath, fingerprint: index.fingerprint });
  if (!path)
    throw new InputError(
      `The video of "${name}" is not at ${stated} or near it; its tracks are safe, so relink it to where it is now.`,
    );
  try {
    if (path !== stated) rememberLocation(project, id, path);
  } catch (error) {
    // A project that cannot be written can still be looked at. The video is found again the next time.
    if (!(error instanceof InputError)) throw error;
  }
  return { path, index, fps: readEntry(project, id, 'fps') };
}

export async function relinkVideo(project: Project, reference: Reference, path: string): Promise<void> {
  const { id, name } = findItem(project, reference, ['video']);
  const fingerprint = await fingerprintOf(resolve(path)).catch((error) =>
    Promise.reject(fileFault('read', path, error)),
  );
  if (fingerprint !== videoIndex(project, id).fingerprint) {
    throw new InputError(
      `${basename(path)} is not the video in which "${name}" was tracked, so the frames would not match; choose the original.`,
    );
  }
  rememberLocation(project, id, await lastingPath(project, path));
}

export interface VideoEdit {
  video: Reference;
  /** What undo will call it. */
  label: string;
  change: VideoChange;
  /** The revision that the change was made to. The edit is refused if that is no longer the video's. */
  revision?: number;
  /** Joins the video's last edit as one step of undo, if nothing has come between. */
  amend?: boolean;
}

/** Gives the video's new revision. */
export function editVideo(project: Project, { video, label, change, revision, amend }: VideoEdit): number {
  return edit(project, label, (step) => {
    const item = findItem(project, video, ['video']);
    if (revision !== undefined && revision !== item.revision) {
      throw new InputError(
        `"${item.name}" was changed elsewhere just then, so the last edit was not made; make it again.`,
      );
    }
    if (amend) step.absorb(item.revision);
    followTracks(step, item.id, change, (fps) =>
      fps === undefined ? videoTimes(project, item.id) : frameTimes(videoIndex(project, item.id), fps ?? undefined),
    );
    applyChange(step, item.id, item.details, change);
    return step.step;
  });
}

function applyChange(step: Edit, id: number, before: Details['video'], change: VideoChange): void {
  const { project } = step;
  writeVideoChange(step, id, change);
  const fps = readEntry<number>(project, id, 'fps');
  if (fps === undefined && before.statedFps === undefined)
    throw new InputError('A folder of images has no frame rate of its own; give one.');
  const calibrated = Boolean(trySolving(readEntry(project, id, 'calibration'), before).solved);
  const details: Details['video'] = { ...before, ...countPeople(project, id), fps, calibrated };
  step.setItem(id, { revision: step.step, details: JSON.stringify(details) });
}

/** Worked out on each use, so it follows every edit and every change of calibration. */
export function videoRecording(project: Project, { id, name, details }: Item<'video'>): Recording {
  const { people, obstacles, calibration } = readVideoContent(project, id);
  if (!calibration || !details.calibrated)
    throw new InputError(`The tracks of "${name}" are still in pixels; calibrate the video in the Track workspace.`);
  return trackedRecording({ people, obstacles, calibration, size: details, times: videoTimes(project, id) });
}
