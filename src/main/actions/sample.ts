import { existsSync, rmSync } from 'node:fs';
import { dirname, parse } from 'node:path';
import { streetCalibration } from '../../core/drawing/street-scene.ts';
import { InputError } from '../../core/input-error.ts';
import type { Track } from '../../core/trajectories/recording.ts';
import { summariseRecording } from '../../core/trajectories/summary.ts';
import { freePath } from '../files/user-folders.ts';
import type { Work } from '../jobs/work.ts';
import { forgetHistory } from '../project/history.ts';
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

export async function addSyntheticStreet(
  project: Project,
  work: Work,
  name: string,
  seed: number,
  seconds: number,
): Promise<{ id: number; tracks: Track[] }> {
  const recording = await work.run('syntheticStreet', { seed, seconds });
  const details = { ...summariseRecording(recording), source: `Footfall's generator, seed ${seed}`, synthetic: true };
  return { id: addRecording(project, { name }, recording, details).id, tracks: recording.tracks };
}

async function fill(project: Project, work: Work, videoPath: string): Promise<void> {
  const examples = await addSyntheticStreet(project, work, 'Synthetic street A', 1, 300);
  const scene = await addSyntheticStreet(project, work, 'Synthetic street B', 2, 120);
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
