import { runTrial } from '../../core/analysis/batches/trial.ts';
import { compareRecordings } from '../../core/analysis/compare/comparison.ts';
import { findOutliers } from '../../core/analysis/outliers.ts';
import { suggestFeatures } from '../../core/analysis/suggestions.ts';
import { classify } from '../../core/behaviour/classifier/classify.ts';
import { mixesOf } from '../../core/behaviour/classifier/mix.ts';
import { detectGroups, type GroupSettings } from '../../core/behaviour/groups/detect.ts';
import type { Progress } from '../../core/progress.ts';
import { syntheticStreet, taggedStreet } from '../../core/sample/street.ts';
import { syntheticTraffic } from '../../core/sample/traffic.ts';
import { learnScenario } from '../../core/scenario/learning/learn.ts';
import type { Track } from '../../core/trajectories/recording.ts';
import { outlineTracks, previewTracks, readTracks } from '../files/read-tracks.ts';
import { writeAnimation } from '../files/write-animation.ts';
import { writeTracks } from '../files/write-tracks.ts';
import { writePlanVideo } from '../pictures/plan-video.ts';
import { graphTasks } from './graph-tasks.ts';
import { modelTasks } from './model-tasks.ts';
import { runTasks } from './run-tasks.ts';
import { scenarioTasks } from './scenario-tasks.ts';
import { videoTasks } from './video-tasks.ts';

/** Everything that may take long. A task takes and gives plain data, and never touches the project. */
export const tasks = {
  ...videoTasks,
  ...scenarioTasks,
  ...runTasks,
  ...modelTasks,
  ...graphTasks,
  readTracks,
  outlineTracks,
  previewTracks,
  writeTracks,
  writeAnimation,
  writePlanVideo,
  learnScenario,
  detectGroups: ({ tracks, settings }: { tracks: Track[]; settings: GroupSettings }) => detectGroups(tracks, settings),
  syntheticStreet,
  syntheticTraffic,
  taggedStreet,
  compareRecordings,
  runTrial,
  findOutliers,
  suggestFeatures,
  classify,
  mixesOf,
};

export type TaskName = keyof typeof tasks;
export type TaskInput<Name extends TaskName> = Parameters<(typeof tasks)[Name]>[0];
export type TaskOutput<Name extends TaskName> = Awaited<ReturnType<(typeof tasks)[Name]>>;

/** Hands over part of a result early, for the page to draw. */
export type Emit = (partial: unknown) => void;

export async function runTask<Name extends TaskName>(
  name: Name,
  input: TaskInput<Name>,
  progress: Progress,
  emit: Emit,
): Promise<TaskOutput<Name>> {
  const task = tasks[name] as (input: unknown, progress: Progress, emit: Emit) => unknown;
  return (await task(input, progress, emit)) as TaskOutput<Name>;
}
