import { existsSync, rmSync } from 'node:fs';
import { dirname, parse } from 'node:path';
import { inOrder } from '../../core/behaviour/tag-edits.ts';
import { NO_TAGS } from '../../core/behaviour/tag-sets.ts';
import { streetCalibration } from '../../core/drawing/street-scene.ts';
import { InputError } from '../../core/input-error.ts';
import type { Recording, Track } from '../../core/trajectories/recording.ts';
import { summariseRecording } from '../../core/trajectories/summary.ts';
import { freePath } from '../files/user-folders.ts';
import type { Work } from '../jobs/work.ts';
import { writeTagSets } from '../project/annotations.ts';
import { edit, forgetHistory } from '../project/history.ts';
import { closeProject, openProject, type Project } from '../project/project.ts';
import { createGraph } from './graphs.ts';
import { addRecording } from './recordings.ts';
import { createRun } from './runs.ts';
import { createReplay } from './scenarios.ts';
import { addVideo } from './videos.ts';

/** Makes a project with one of everything, all from synthetic data. Unless it succeeds, no file is left. */
export async function createSample(path: string, work: Work): Promise<void> {
  if (existsSync(path)) throw new InputError(`${path} already exists; choose a new name for the sample.`);
  const project = openProject(path, { create: true });
  const videoPath = freePath(dirname(project.path), parse(path).name, '.mp4');
  try {
    await fill(project, work, videoPath);
    forgetHistory(project);
    closeProject(project);
  } catch (error) {
    closeProject(project);
    for (const made of [path, videoPath]) rmSync(made, { force: true });
    throw error;
  }
}

/** Seconds of street B. */
const FILMED = { start: 36, end: 54 };

const LABELS = 'Synthetic labels';

export function addSyntheticStreet(project: Project, name: string, recording: Recording, seed: number): number {
  const details = { ...summariseRecording(recording), source: `Footfall's generator, seed ${seed}`, synthetic: true };
  return addRecording(project, { name }, recording, details).id;
}

/** The generator's labels become a set of tags. `current` names the set that is shown. */
async function addTaggedStreet(
  project: Project,
  work: Work,
  name: string,
  filming: { seed: number; seconds: number },
  current: string,
): Promise<{ id: number; tracks: Track[] }> {
  const { recording, tags } = await work.run('taggedStreet', filming);
  const id = addSyntheticStreet(project, name, recording, filming.seed);
  const sets = [...NO_TAGS.sets, { name: LABELS, tags: inOrder(tags) }];
  edit(project, `tag "${name}"`, (step) => writeTagSets(step, id, { current, sets }));
  return { id, tracks: recording.tracks };
}

async function fill(project: Project, work: Work, videoPath: string): Promise<void> {
  const examples = await addTaggedStreet(project, work, 'Synthetic street A', { seed: 1, seconds: 300 }, LABELS);
  // Street B opens untagged, so that there is something to classify, and its labels wait to be compared with.
  const scene = await addTaggedStreet(project, work, 'Synthetic street B', { seed: 2, seconds: 120 }, NO_TAGS.current);
  const graph = await createGraph(project, work, { name: 'Street A graph', recordings: [examples.id] });
  const scenario = createReplay(project, { name: 'Street B replay', recording: scene.id });
  await createRun(project, work, { name: 'Street B run', scenario: scenario.id, graph: graph.id });
  await work.run('writeStreetVideo', { path: videoPath, tracks: scene.tracks, span: FILMED });
  await addVideo(
    () => project,
    work,
    { name: 'Synthetic video', path: videoPath },
    { calibration: streetCalibration(), synthetic: true },
  );
}
