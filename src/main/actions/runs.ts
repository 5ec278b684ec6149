import { InputError, registered } from '../../core/input-error.ts';
import { resolveSettings, type Settings } from '../../core/parameters.ts';
import type { Scenario } from '../../core/scenario/format.ts';
import type { SimulationRequest } from '../../core/simulation/simulate.ts';
import { models } from '../../core/simulation/models.ts';
import type { Work } from '../jobs/work.ts';
import type { Input, Item } from '../../core/project/item.ts';
import { addItem, checkName, listItems, type Naming, type Reference } from '../project/items.ts';
import type { Project } from '../project/project.ts';
import { writeRecording } from '../project/recordings.ts';
import { loadGraph } from './graphs.ts';
import { loadRecording } from './recordings.ts';
import { loadScenario } from './scenarios.ts';

export interface RunChoices {
  /** For the populations that name none. May be left out when the project has just one. */
  graph?: Reference;
  model?: string;
  seed?: number;
  /** Seconds from the first entry. */
  duration?: number;
  settings?: Record<string, unknown>;
}

export interface RunRequest extends Naming, RunChoices {
  scenario: Reference;
}

export async function createRun(project: Project, work: Work, choices: RunRequest): Promise<Item<'run'>> {
  const { name, replace } = choices;
  checkName(project, 'run', choices);
  const { scenario, item } = loadScenario(project, choices.scenario);
  const { request, inputs: used } = prepareRun(project, scenario, choices);
  const { recording, report, summary } = await work.run('simulate', request);
  const { model, seed, duration, settings } = request;
  const details = { ...summary, ...report, model, seed, duration, settings };
  const inputs = [{ role: 'scenario' as const, item }, ...used];
  return addItem(project, { kind: 'run', name, replace, details, inputs }, (id) =>
    writeRecording(project, id, recording),
  );
}

/** Loads the graphs and the recording that a scenario names, into a request for the `simulate` task. */
export function prepareRun(
  project: Project,
  scenario: Scenario,
  { graph, model = 'pag', seed = 1, duration, settings: given }: RunChoices,
): { request: SimulationRequest & { settings: Settings }; inputs: { role: Input['role']; item: Item }[] } {
  const settings = resolveSettings(registered(models, model, 'model').parameters, given);
  const names = new Set(scenario.populations.map((population) => population.graph));
  const usual = names.delete(undefined) ? loadGraph(project, graph ?? onlyGraph(project)) : undefined;
  const named = [...names].map((name) => [name, loadGraph(project, name as string)] as const);
  const real = scenario.recorded && loadRecording(project, scenario.recorded.recording);
  const graphs = Object.fromEntries(named.map(([name, loaded]) => [name, loaded.graph]));
  const graphItems = [...(usual ? [usual] : []), ...named.map(([, loaded]) => loaded)].map(({ item }) => item);
  return {
    request: { scenario, graph: usual?.graph, graphs, recording: real?.recording, model, settings, seed, duration },
    inputs: [
      ...graphItems
        .filter(({ id }, i) => graphItems.findIndex((one) => one.id === id) === i)
        .map((item) => ({ role: 'graph' as const, item })),
      ...(real ? [{ role: 'replay' as const, item: real.item }] : []),
    ],
  };
}

function onlyGraph(project: Project): number {
  const graphs = listItems(project).filter(({ kind }) => kind === 'graph');
  if (graphs.length === 1) return graphs[0].id;
  if (graphs.length === 0) throw new InputError('The project has no graph to take examples from; build one first.');
  throw new InputError(
    `The project has several graphs (${graphs.map(({ name }) => `"${name}"`).join(', ')}); choose one with --examples.`,
  );
}
