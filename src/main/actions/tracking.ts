import { basename, resolve } from 'node:path';
import { markingOf } from '../../core/calibration/calibration.ts';
import type { BoxedVideo } from '../../core/formats/boxes/box-format.ts';
import type { BoxFormatName } from '../../core/formats/boxes/registry.ts';
import { InputError } from '../../core/input-error.ts';
import { resolveSettings } from '../../core/parameters.ts';
import { nextFreeId, type Person } from '../../core/tracking/person.ts';
import { proposePeople } from '../../core/tracking/sightings.ts';
import { findParameters } from '../../core/vision/find-people.ts';
import { throughDraft } from '../files/write-file.ts';
import type { Work } from '../jobs/work.ts';
import { findItem, type Reference } from '../project/items.ts';
import type { Project } from '../project/project.ts';
import { readVideoContent } from '../project/videos.ts';
import { editVideo, videoSource, videoTimes } from './videos.ts';

function loadTracking(project: Project, video: Reference): BoxedVideo & ReturnType<typeof readVideoContent> {
  const { id, name, details } = findItem(project, video, ['video']);
  const content = readVideoContent(project, id);
  return {
    ...content,
    name,
    size: { width: details.width, height: details.height },
    times: videoTimes(project, id),
    marking: markingOf(content.calibration),
  };
}

/** Adds a proposed track for everyone who is not tracked yet. With `accept`, they need no review. Gives their number. */
export async function proposeTracks(
  project: Project,
  work: Work,
  request: { video: Reference; settings?: Record<string, unknown>; accept?: boolean },
): Promise<number> {
  const { video } = request;
  const settings = resolveSettings(findParameters, request.settings);
  const found = await work.run('findPeople', { source: await videoSource(project, video), settings });
  const { people: existing, marking, times } = loadTracking(project, video);
  const people = proposePeople(found, existing, marking, times).map((person) => ({
    ...person,
    proposed: !request.accept,
  }));
  if (people.length) editVideo(project, { video, label: 'find people', change: { people } });
  return people.length;
}

/** Adds the people of a MOT or CVAT file. Those whose id is taken get a new one, and `notes` says which. */
export async function importBoxes(
  project: Project,
  work: Work,
  { video, path }: { video: Reference; path: string },
): Promise<{ added: number; notes: string[] }> {
  const { name, size, times, marking } = loadTracking(project, video);
  const read = await work.run('readBoxesFile', { path, video: { name, size, times, marking } });
  const existing = loadTracking(project, video).people;
  const taken = new Set(existing.map(({ id }) => id));
  let spareId = BigInt(nextFreeId([...existing, ...read]));
  const people = read.map((person): Person => (taken.has(person.id) ? { ...person, id: String(spareId++) } : person));
  const renamed = read.flatMap(({ id }, index) => (taken.has(id) ? [`${id} is ${people[index].id}`] : []));
  editVideo(project, { video, label: `import ${basename(path)}`, change: { people } });
  return {
    added: people.length,
    notes: renamed.length ? [`Some ids were already in use, so ${renamed.join(', ')}.`] : [],
  };
}

export async function exportBoxes(
  project: Project,
  work: Work,
  { video, path, format }: { video: Reference; path: string; format: BoxFormatName },
): Promise<number> {
  const { people, name, size, times, marking } = loadTracking(project, video);
  const accepted = people.filter(({ proposed }) => !proposed);
  if (accepted.length === 0)
    throw new InputError(`"${name}" has no tracks to export; track someone, or accept some proposals.`);
  await work.run('writeBoxesFile', { path, format, people: accepted, video: { name, size, times, marking } });
  return accepted.length;
}

export async function exportOverlay(
  project: Project,
  work: Work,
  { video, path, trail, grid }: { video: Reference; path: string; trail: number; grid: boolean },
): Promise<void> {
  const source = await videoSource(project, video);
  const { people, obstacles, calibration } = loadTracking(project, video);
  if (resolve(path) === source.path) {
    throw new InputError('That is the video itself, which the tracks still need; export to another name.');
  }
  const drawn = {
    people: people.filter(({ proposed }) => !proposed),
    obstacles,
    calibration: grid ? calibration : undefined,
  };
  await throughDraft(path, (draft) => work.run('writeOverlayVideo', { source, path: draft, trail, ...drawn }));
}
