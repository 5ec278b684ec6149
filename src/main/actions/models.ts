import { InputError, registered } from '../../core/input-error.ts';
import { resolveSettings } from '../../core/parameters.ts';
import type { Item } from '../../core/project/item.ts';
import { isVehicle } from '../../core/scenario/bodies.ts';
import type { Fit } from '../../core/simulation/fit.ts';
import { models } from '../../core/simulation/models.ts';
import type { Work } from '../jobs/work.ts';
import { edit } from '../project/history.ts';
import { checkName, type Reference } from '../project/items.ts';
import { type Project, transact } from '../project/project.ts';
import { loadRecording } from './recordings.ts';
import { makeRun, type RunChoices } from './runs.ts';
import { loadScenario } from './scenarios.ts';

export interface FitRequest {
  recording: Reference;
  model: string;
  /** Where the fit starts. */
  settings?: Record<string, unknown>;
}

/** Changes nothing in the project. */
export async function fitModel(project: Project, work: Work, { model, ...request }: FitRequest): Promise<Fit> {
  const { parameters, fit } = registered(models, model, 'model');
  if (!fit) {
    const fittable = Object.keys(models).filter((key) => models[key].fit);
    throw new InputError(`The model "${model}" has no settings that can be fitted; choose ${fittable.join(' or ')}.`);
  }
  const settings = resolveSettings(parameters, request.settings);
  return work.run('fitModel', { model, settings, recording: loadRecording(project, request.recording).recording });
}

/** `settings` are for `model`, and the other models take their defaults. */
export interface EveryModelRequest extends RunChoices {
  scenario: Reference;
  /** The name of each model's run. */
  names: Record<string, string>;
}

export interface EveryModelResult {
  runs: Item<'run'>[];
  /** A sentence for each model that could not run this scenario with these examples. */
  leftOut: string[];
}

/** The runs are added together at the end, as one step of undo. */
export async function runEveryModel(
  project: Project,
  work: Work,
  request: EveryModelRequest,
): Promise<EveryModelResult> {
  const { names, settings, ...choices } = request;
  const { populations } = loadScenario(project, request.scenario).scenario;
  if (populations.every((population) => population.model !== undefined || isVehicle(population))) {
    throw new InputError(`No walkers here would change their model; set the Model of a population to "The run's".`);
  }
  for (const name of Object.values(names)) checkName(project, 'run', { name });
  const made: (() => Item<'run'>)[] = [];
  const refusals: { label: string; error: InputError }[] = [];
  for (const [model, name] of Object.entries(names)) {
    const { label } = registered(models, model, 'model');
    try {
      made.push(
        await makeRun(project, work, { ...choices, name, model, settings: model === choices.model ? settings : {} }),
      );
    } catch (error) {
      if (!(error instanceof InputError) || work.signal.aborted) throw error;
      refusals.push({ label, error });
    }
  }
  if (made.length === 0) throw refusals[0].error;
  const runs = transact(project, () => {
    const added = made.map((save) => save());
    edit(project, 'add a run of each model', (step) => added.toReversed().forEach((run) => step.absorb(run.revision)));
    return added;
  });
  return { runs, leftOut: refusals.map(({ label, error }) => `${label} was left out. ${error.message}`) };
}
