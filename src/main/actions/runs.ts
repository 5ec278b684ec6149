import { InputError, registered } from '../../core/input-error.ts';
import { resolveSettings } from '../../core/parameters.ts';
import { models } from '../../core/simulation/models.ts';
import type { Work } from '../jobs/work.ts';
import type { Item } from '../../core/project/item.ts';
import { addItem, checkName, listItems, type Naming, type Reference } from '../project/items.ts';
import type { Project } from '../project/project.ts';
import { writeRecording } from '../project/recordings.ts';
import { loadGraph } from './graphs.ts';
import { loadScenario } from './scenarios.ts';

export interface RunRequest extends Naming {
  scenario: Reference;
  /** May be left out when the project has just one. */
  graph?: Reference;
  model?: string;
  seed?: number;
  /** Seconds from the first entry. */
  duration?: number;
  settings?: Record<string, unknown>;
}

export async function createRun(project: Project, work: Work, request: RunRequest): Promise<Item<'run'>> {
  const { name, replace, model = 'pag', seed = 1, duration } = request;
  checkName(project, 'run', request);
  const settings = resolveSettings(registered(models, model, 'model').parameters, request.settings);
  const { scenario, item: scenarioItem } = loadScenario(project, request.scenario);
  const { graph, item: graphItem } = loadGraph(project, request.graph ?? onlyGraph(project));
  const { recording, report, summary } = await work.run('simulate', {
    scenario,
    graph,
    model,
    settings,
    seed,
    duration,
  });
  const details = { ...summary, ...report, model, seed, duration, settings };
  const inputs = [
    { role: 'scenario' as const, item: scenarioItem },
    { role: 'graph' as const, item: graphItem },
  ];
  return addItem(project, { kind: 'run', name, replace, details, inputs }, (id) =>
    writeRecording(project, id, recording),
  );
}

function onlyGraph(project: Project): number {
  const graphs = listItems(project).filter(({ kind }) => kind === 'graph');
  if (graphs.length === 1) return graphs[0].id;
  if (graphs.length === 0) throw new InputError('The project has no graph to take examples from; build one first.');
  throw new InputError(
    `The project has several graphs (${graphs.map(({ name }) => `"${name}"`).join(', ')}); choose one with --examples.`,
  );
}
