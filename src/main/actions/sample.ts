import { existsSync, rmSync } from 'node:fs';
import { InputError } from '../../core/input-error.ts';
import { summariseRecording } from '../../core/trajectories/summary.ts';
import type { Work } from '../jobs/work.ts';
import { forgetHistory } from '../project/history.ts';
import { closeProject, openProject, type Project } from '../project/project.ts';
import { createGraph } from './graphs.ts';
import { addRecording } from './recordings.ts';
import { createRun } from './runs.ts';
import { createReplay } from './scenarios.ts';

/** Makes a project with one of everything, all from synthetic data. Unless it succeeds, no file is left. */
export async function createSample(path: string, work: Work): Promise<void> {
  if (existsSync(path)) throw new InputError(`${path} already exists; choose a new name for the sample.`);
  const project = openProject(path, { create: true });
  try {
    await fill(project, work);
    forgetHistory(project);
    closeProject(project);
  } catch (error) {
    closeProject(project);
    rmSync(path, { force: true });
    throw error;
  }
}

async function fill(project: Project, work: Work): Promise<void> {
  const street = async (name: string, seed: number, seconds: number): Promise<number> => {
    const recording = await work.run('syntheticStreet', { seed, seconds });
    const details = { ...summariseRecording(recording), source: `Footfall's generator, seed ${seed}`, synthetic: true };
    return addRecording(project, { name }, recording, details).id;
  };
  const examples = await street('Synthetic street A', 1, 300);
  const scene = await street('Synthetic street B', 2, 120);
  const graph = await createGraph(project, work, { name: 'Street A graph', recordings: [examples] });
  const scenario = createReplay(project, { name: 'Street B replay', recording: scene });
  await createRun(project, work, { name: 'Street B run', scenario: scenario.id, graph: graph.id });
}
