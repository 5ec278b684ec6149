import { InputError, registered } from '../../core/input-error.ts';
import { resolveSettings, type Settings } from '../../core/parameters.ts';
import type { Scenario } from '../../core/scenario/format.ts';
import type { SimulationRequest } from '../../core/simulation/simulate.ts';
import { modelFor, models } from '../../core/simulation/models.ts';
import type { ExampleSet } from '../../core/simulation/model.ts';
import type { RunTrace } from '../../core/simulation/trace.ts';
import type { Work } from '../jobs/work.ts';
import type { Item } from '../../core/project/item.ts';
import { writeBlob } from '../project/blobs.ts';
import { addItem, checkName, listItems, lostInputOf, type Naming, type Reference, type Use } from '../project/items.ts';
import type { Project } from '../project/project.ts';
import { writeRecording } from '../project/recordings.ts';
import { loadGraph } from './graphs.ts';
import { loadRecording } from './recordings.ts';
import { writeRunPlan } from './run-plans.ts';
import { loadScenario } from './scenarios.ts';

/** A larger run is saved without its trace, which is then worked out again when it is wanted. */
const MOST_CHOICES = 1e6;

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
  /** Left out, one for each core. */
  threads?: number;
}

export async function createRun(project: Project, work: Work, choices: RunRequest): Promise<Item<'run'>> {
  return (await makeRun(project, work, choices))();
}

/** Simulates, and gives the function that adds the run to the project. */
export async function makeRun(project: Project, work: Work, choices: RunRequest): Promise<() => Item<'run'>> {
  const { name, replace, threads } = choices;
  checkName(project, 'run', choices);
  const { scenario, item } = loadScenario(project, choices.scenario);
  const { request, inputs: used, graphs } = prepareRun(project, scenario, choices);
  const { recording, report, summary, trace } = await work.run('simulate', {
    ...request,
    threads,
    mostChoices: MOST_CHOICES,
  });
  const { model, seed, duration, settings } = request;
  const details = { ...summary, ...report, model, seed, duration, settings };
  const inputs = [{ role: 'scenario' as const, item }, ...used];
  return () =>
    addItem(project, { kind: 'run', name, replace, details, inputs }, (id) => {
      writeRecording(project, id, recording);
      writeRunPlan(project, id, scenario);
      if (trace) writeBlob(project, id, 'trace', { ...trace, graphs } satisfies RunTrace);
    });
}

/** Loads the graphs and the recording that a scenario names, into a request for the `simulate` task. */
export function prepareRun(
  project: Project,
  scenario: Scenario,
  { graph, model = 'pag', seed = 1, duration, settings: given }: RunChoices,
): {
  request: SimulationRequest & { settings: Settings };
  inputs: Use<Item>[];
  graphs: RunTrace['graphs'];
} {
  const settings = resolveSettings(registered(models, model, 'model').parameters, given);
  const names = new Set(scenario.populations.map((population) => population.graph));
  const needsSources = scenario.populations.some(
    (one) => registered(models, modelFor(one, model), 'model').needsSources,
  );
  const usual = names.delete(undefined) ? loadExamples(project, graph ?? onlyGraph(project), needsSources) : undefined;
  const named = new Map(
    [...names].map((name) => [name as string, loadExamples(project, name as string, needsSources)]),
  );
  const itemOf = (name?: string): Item => ((name === undefined ? usual : named.get(name)) as { item: Item }).item;
  const real = scenario.recorded && loadRecording(project, scenario.recorded.recording);
  const graphs = Object.fromEntries([...named].map(([name, loaded]) => [name, loaded.graph]));
  const graphItems = [...(usual ? [usual] : []), ...named.values()].map(({ item }) => item);
  return {
    request: { scenario, graph: usual?.graph, graphs, recording: real?.recording, model, settings, seed, duration },
    graphs: Object.fromEntries(scenario.populations.map(({ id, graph: name }) => [id, itemOf(name).id])),
    inputs: [
      ...graphItems
        .filter(({ id }, i) => graphItems.findIndex((one) => one.id === id) === i)
        .map((item) => ({ role: 'graph' as const, item })),
      ...(real ? [{ role: 'replay' as const, item: real.item, uses: ['groups' as const] }] : []),
    ],
  };
}

function loadExamples(project: Project, reference: Reference, withSources: boolean): { item: Item; graph: ExampleSet } {
  const { item, graph } = loadGraph(project, reference);
  if (!withSources) return { item, graph };
  const examples = item.inputs.filter(({ role }) => role === 'example');
  const lost = lostInputOf(project, item, 'example');
  if (lost) {
    throw new InputError(
      `This model learns from the recordings of the graph "${item.name}", and "${lost.name}" was deleted or replaced; build the graph again.`,
    );
  }
  return { item, graph: { ...graph, sources: examples.map(({ id }) => loadRecording(project, id).recording) } };
}

function onlyGraph(project: Project): number {
  const graphs = listItems(project).filter(({ kind }) => kind === 'graph');
  if (graphs.length === 1) return graphs[0].id;
  if (graphs.length === 0) throw new InputError('The project has no graph to take examples from; build one first.');
  throw new InputError(
    `The project has several graphs (${graphs.map(({ name }) => `"${name}"`).join(', ')}); choose one with --examples.`,
  );
}
