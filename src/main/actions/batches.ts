import { availableParallelism } from 'node:os';
import {
  type BatchDesign,
  choicesOf,
  countRuns,
  parseSeeds,
  parseVaried,
  trialNumbered,
  trialsOf,
} from '../../core/analysis/batches/design.ts';
import type { Batch, TrialResult } from '../../core/analysis/batches/results.ts';
import type { BatchKit } from '../../core/analysis/batches/trial.ts';
import type { FlowLine } from '../../core/analysis/compare/flow.ts';
import { InputError } from '../../core/input-error.ts';
import type { Item } from '../../core/project/item.ts';
import type { Scenario } from '../../core/scenario/format.ts';
import { modelFor, models } from '../../core/simulation/models.ts';
import type { Work } from '../jobs/work.ts';
import { readBlob, writeBlob } from '../project/blobs.ts';
import { addItem, checkName, findItem, listItems, type Naming, type Reference, type Use } from '../project/items.ts';
import type { Project } from '../project/project.ts';
import { readFlowLine } from './comparisons.ts';
import { loadRecording } from './recordings.ts';
import { createRun, prepareRun, type RunChoices } from './runs.ts';
import { loadScenario } from './scenarios.ts';

export interface BatchRequest extends Naming, Omit<RunChoices, 'seed'> {
  scenario: Reference;
  /** As the user wrote them. */
  seeds: string;
  vary: { key: string; values: string }[];
  /** Left out, it is the recording that the scenario replays or was learned from. Null is none. */
  reference?: Reference | null;
  /** Left out, it is the reference's. */
  line?: FlowLine;
}

/** A batch that is ready to run, here or elsewhere. Plain data. */
export interface BatchPlan {
  name: string;
  kit: BatchKit;
  /** As they were when it was planned. The scenario comes first. */
  inputs: Use<Use['item'] & Pick<Item, 'created'>>[];
}

export function planBatch(project: Project, choices: BatchRequest): BatchPlan {
  checkName(project, 'batch', choices);
  const { scenario, item } = loadScenario(project, choices.scenario);
  const { request, inputs } = prepareRun(project, scenario, choices);
  const { model, duration, settings } = request;
  const wanted = choices.reference === undefined ? sourceOf(project, item) : (choices.reference ?? undefined);
  const reference = wanted === undefined ? undefined : loadRecording(project, wanted);
  const design: BatchDesign = {
    model,
    duration,
    settings,
    varied: parseVaried(models[model].parameters, choices.vary),
    seeds: parseSeeds(choices.seeds),
    line: choices.line ?? (reference && readFlowLine(project, reference.item.id)),
  };
  countRuns(design);
  checkVariedMatter(scenario, design);
  const used = [
    { role: 'scenario' as const, item },
    ...inputs,
    ...(reference ? [{ role: 'reference' as const, item: reference.item }] : []),
  ];
  return {
    name: choices.name,
    kit: { design, request, reference: reference?.recording.tracks },
    inputs: used.map(({ item: { id, name, revision, created, digests }, ...use }) => ({
      ...use,
      item: { id, name, revision, created, digests },
    })),
  };
}

function sourceOf(project: Project, { inputs }: Item<'scenario'>): number | undefined {
  const source = inputs.find(({ role }) => role === 'replay' || role === 'lesson');
  return listItems(project).find(({ id }) => id === source?.id)?.id;
}

/** A population's own model and settings win over a run's, and would make every cell the same. */
function checkVariedMatter({ populations }: Scenario, { model, varied }: BatchDesign): void {
  const idle = varied.find(({ key }) =>
    populations.every((one) => modelFor(one, model) !== model || key in one.settings),
  );
  if (!idle) return;
  throw new InputError(
    `Varying ${idle.key} would change nothing, because every population of the scenario sets it or has another model; clear that in the scenario.`,
  );
}

/** Each of `threads` takes the next trial when it is free. The results do not depend on their number. */
export async function createBatch(
  project: Project,
  work: Work,
  request: BatchRequest,
  threads = availableParallelism(),
): Promise<Item<'batch'>> {
  const plan = planBatch(project, request);
  const trials = trialsOf(plan.kit.design);
  const waiting = trials.toReversed();
  const results: TrialResult[] = [];
  const report = (): void =>
    work.progress(results.length / trials.length, `${results.length} of ${trials.length} runs`);
  const takeTrials = async (): Promise<void> => {
    for (let trial = waiting.pop(); trial; trial = waiting.pop()) {
      results.push({ ...trial, figures: await work.run('runTrial', { kit: plan.kit, trial }) });
      report();
    }
  };
  report();
  try {
    await Promise.all(Array.from({ length: Math.min(threads, trials.length) }, takeTrials));
  } finally {
    // After one failure, the other threads start nothing more.
    waiting.length = 0;
  }
  return addBatch(project, request, plan, results);
}

export function addBatch(
  project: Project,
  { name, replace }: Naming,
  plan: BatchPlan,
  results: TrialResult[],
): Item<'batch'> {
  const { design } = plan.kit;
  const { model, seeds, varied } = design;
  const details = {
    model,
    runs: results.length,
    planned: countRuns(design),
    seeds: seeds.length,
    varied: varied.map(({ key }) => key),
  };
  const batch: Batch = { design, results: results.toSorted((a, b) => a.number - b.number) };
  return addItem(project, { kind: 'batch', name, replace, details, inputs: plan.inputs }, (id) =>
    writeBlob(project, id, 'batch', batch),
  );
}

export function loadBatch(project: Project, reference: Reference): { item: Item<'batch'>; batch: Batch } {
  const item = findItem(project, reference, ['batch']);
  return { item, batch: readBlob(project, item.id, 'batch') };
}

/** Simulates one of a batch's runs again, and this time keeps its tracks. */
export async function keepTrial(
  project: Project,
  work: Work,
  { name, replace, batch: reference, number }: Naming & { batch: Reference; number: number },
): Promise<Item<'run'>> {
  const { item, batch } = loadBatch(project, reference);
  if (item.outOfDate)
    throw new InputError(
      `The run would not be the one in the batch, because ${item.outOfDate}; undo that, or run the batch again.`,
    );
  const { design } = batch;
  const [scenario, graph] = ['scenario', 'graph'].map((wanted) => item.inputs.find(({ role }) => role === wanted)?.id);
  const { model, duration } = design;
  const choices = choicesOf(design, trialNumbered(design, number));
  return createRun(project, work, { name, replace, scenario: scenario as number, graph, model, duration, ...choices });
}
