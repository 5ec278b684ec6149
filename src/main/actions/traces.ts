import { InputError } from '../../core/input-error.ts';
import type { Item } from '../../core/project/item.ts';
import type { Explanation, RunTrace } from '../../core/simulation/trace.ts';
import { countUpTo } from '../../core/statistics.ts';
import type { Work } from '../jobs/work.ts';
import { itemsWithBlob, readBlob } from '../project/blobs.ts';
import { changedInputOf, findItem, type Reference } from '../project/items.ts';
import type { Project } from '../project/project.ts';
import { prepareRun } from './runs.ts';
import { loadScenario } from './scenarios.ts';

/** The choices of a run. One that was too large to keep them is simulated again. */
export async function loadTrace(project: Project, work: Work, reference: Reference): Promise<RunTrace> {
  const run = findItem(project, reference, ['run']);
  const stored = storedTrace(project, run);
  if (stored) return stored;
  const { request, graphs } = prepareAgain(project, run);
  const { trace, summary, report } = await work.run('simulate', { ...request, mostChoices: Infinity });
  if (!trace) throw new InputError(`The model of "${run.name}" does not take its steps from a graph; run it with pag.`);
  if (summary.rows !== run.details.rows || report.guardShare !== run.details.guardShare) throw madeOtherwise(run);
  return { ...trace, graphs };
}

/** What went into a person's last choice up to `time`, found by simulating again up to there. */
export async function explainStep(
  project: Project,
  work: Work,
  { run: reference, person, time }: { run: Reference; person: string; time: number },
): Promise<Explanation> {
  const run = findItem(project, reference, ['run']);
  const { request } = prepareAgain(project, run);
  const explanation = await work.run('explainStep', { request, sample: run.details.sample ?? 0, person, time });
  if (!explanation) throw new InputError(`"${person}" has taken no step from a graph by then; choose another moment.`);
  const trace = storedTrace(project, run);
  if (trace && exampleTaken(trace, person, explanation.time) !== explanation.example) throw madeOtherwise(run);
  return explanation;
}

function storedTrace(project: Project, { id }: Item<'run'>): RunTrace | undefined {
  return itemsWithBlob(project, 'trace').includes(id) ? readBlob(project, id, 'trace') : undefined;
}

function exampleTaken({ people, first, time, example }: RunTrace, id: string, moment: number): number {
  const person = people.indexOf(id);
  return example[first[person] + countUpTo(time.subarray(first[person], first[person + 1]), Math.fround(moment)) - 1];
}

function prepareAgain(project: Project, run: Item<'run'>): ReturnType<typeof prepareRun> {
  const changed = changedInputOf(project, run.id);
  if (changed !== undefined)
    throw new InputError(`"${changed}" has changed since the run "${run.name}"; simulate it again to see its choices.`);
  const inputOf = (role: string): number | undefined => run.inputs.find((input) => input.role === role)?.id;
  const { scenario } = loadScenario(project, inputOf('scenario') as number);
  const { model, seed, duration, settings } = run.details;
  return prepareRun(project, scenario, { graph: inputOf('graph'), model, seed, duration, settings });
}

function madeOtherwise({ name }: Item<'run'>): InputError {
  return new InputError(
    `The run "${name}" was made by another version of Footfall; simulate it again to see its choices.`,
  );
}
