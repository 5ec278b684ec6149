import type { Scenario } from '../../core/scenario/format.ts';
import { Network } from '../../core/scenario/network.ts';
import { LONGEST_PREVIEW } from '../../core/scenario/editing/preview-length.ts';
import type { TaskOutput } from '../jobs/tasks.ts';
import type { Work } from '../jobs/work.ts';
import type { Project } from '../project/project.ts';
import { prepareRun, type RunChoices } from './runs.ts';
import { loadScenario } from './scenarios.ts';

/** A run that is not kept. It sends its rows as they come, and stops when `stop[0]` is set. */
export async function previewScenario(
  project: Project,
  work: Work,
  { item, ...choices }: RunChoices & { item: number },
  stop: Int32Array,
): Promise<TaskOutput<'previewRun'>> {
  const { scenario } = loadScenario(project, item);
  const { request } = prepareRun(project, scenario, {
    ...choices,
    duration: previewDuration(scenario, choices.duration),
  });
  return work.run('previewRun', { request, stop });
}

function previewDuration(scenario: Scenario, duration = scenario.duration): number | undefined {
  // A run that nothing would end has a limit of its own.
  if (duration === undefined && new Network(scenario).endlessOrigin()) return undefined;
  return Math.min(duration ?? Infinity, LONGEST_PREVIEW);
}
