import {
  animationParameters,
  type Excerpt,
  planFilmParameters,
  reelOf,
  spanToExport,
} from '../../core/figures/export-parameters.ts';
import { type Staging, stagingOf } from '../../core/figures/staging.ts';
import { resolveSettings } from '../../core/parameters.ts';
import { planOf } from '../../core/scenario/plan.ts';
import { surfaceOf } from '../../core/traffic/road-surface.ts';
import { throughDraft } from '../files/write-file.ts';
import type { Work } from '../jobs/work.ts';
import type { Reference } from '../project/items.ts';
import type { Project } from '../project/project.ts';
import { loadRecording } from './recordings.ts';
import { loadRunPlan } from './run-plans.ts';

export interface AnimationExport extends Excerpt {
  recording: Reference;
  path: string;
  settings?: Record<string, unknown>;
}

/** Gives notes for the user. */
type Exporter = (project: Project, work: Work, request: AnimationExport) => Promise<string[]>;

/** By format, which is also the file's extension. */
export const animationExporters = {
  gltf: (project, work, request) => exportGltf(project, work, request, /\.glb$/i.test(request.path)),
  glb: (project, work, request) => exportGltf(project, work, request, true),
  mp4: exportPlanVideo,
} satisfies Record<string, Exporter>;

export type AnimationFormat = keyof typeof animationExporters;

function loadStaging(project: Project, reference: Reference): { name: string; staging: Staging } {
  const { item, recording } = loadRecording(project, reference);
  if (item.kind !== 'run') return { name: item.name, staging: stagingOf(recording) };
  const scenario = loadRunPlan(project, item);
  const [floor, roads] = [scenario && planOf(scenario).floor, scenario && surfaceOf(scenario)];
  return { name: item.name, staging: stagingOf(recording, item.details.populations, floor, roads) };
}

async function exportGltf(
  project: Project,
  work: Work,
  request: AnimationExport,
  isBinary: boolean,
): Promise<string[]> {
  const { limbs } = resolveSettings(animationParameters, request.settings);
  const { name, staging } = loadStaging(project, request.recording);
  const span = spanToExport(staging, request);
  return throughDraft(request.path, (path) =>
    work.run('writeAnimation', { path, isBinary, name, staging, span, limbs }),
  );
}

async function exportPlanVideo(project: Project, work: Work, request: AnimationExport): Promise<string[]> {
  const { trail, dark, ...film } = resolveSettings(planFilmParameters, request.settings);
  const { staging } = loadStaging(project, request.recording);
  const reel = reelOf(spanToExport(staging, request), film);
  await throughDraft(request.path, (path) => work.run('writePlanVideo', { path, staging, reel, trail, dark }));
  return [];
}
