import { isDeepStrictEqual } from 'node:util';
import { cellsOf, rangesText, trialNumbered, trialsOf } from '../../core/analysis/batches/design.ts';
import type { TrialResult } from '../../core/analysis/batches/results.ts';
import { InputError } from '../../core/input-error.ts';
import type { Item } from '../../core/project/item.ts';
import { readPlan, readResults, writePlan, writeResult } from '../files/batch-folder.ts';
import type { Work } from '../jobs/work.ts';
import { listItems, type Naming } from '../project/items.ts';
import type { Project } from '../project/project.ts';
import { addBatch, type BatchPlan, type BatchRequest, planBatch } from './batches.ts';

// A batch whose runs are separate processes, perhaps on other machines. They share a folder, and never open the project.

const MOST_NAMED = 5;

/** Gives the numbers of the runs. */
export async function scatterBatch(project: Project, request: BatchRequest, folder: string): Promise<number[]> {
  const plan = planBatch(project, request);
  await writePlan(folder, plan);
  return trialsOf(plan.kit.design).map(({ number }) => number);
}

/** Gives the file that it wrote. */
export async function runScattered(work: Work, folder: string, number: number): Promise<string> {
  const { plan, mark } = readPlan<BatchPlan>(folder);
  const { kit } = plan;
  const trial = trialNumbered(kit.design, number);
  const about = { seed: trial.seed, settings: cellsOf(kit.design)[trial.cell] };
  return writeResult(folder, { mark, number, about, figures: await work.run('runTrial', { kit, trial }) });
}

interface Survey {
  plan: BatchPlan;
  results: TrialResult[];
  /** The numbers of the runs that have no whole result. */
  missing: number[];
  /** On the files that were left out. */
  warnings: string[];
}

function named(files: readonly { file: string }[]): string {
  const more = files.length > MOST_NAMED ? ` and ${files.length - MOST_NAMED} more` : '';
  return (
    files
      .slice(0, MOST_NAMED)
      .map(({ file }) => file)
      .join(', ') + more
  );
}

export function surveyFolder(folder: string): Survey {
  const { plan, mark } = readPlan<BatchPlan>(folder);
  const files = readResults(folder, mark);
  const byNumber = Map.groupBy(
    files.filter((file) => 'number' in file),
    ({ number }) => number,
  );
  const results: TrialResult[] = [];
  const missing: number[] = [];
  for (const trial of trialsOf(plan.kit.design)) {
    const own = byNumber.get(trial.number) ?? [];
    if (own.some(({ figures }) => !isDeepStrictEqual(figures, own[0].figures))) {
      throw new InputError(
        `Run ${trial.number} has different results in ${named(own)}; keep one, and use one version of Footfall for all the runs.`,
      );
    }
    if (own.length) results.push({ ...trial, figures: own[0].figures });
    else missing.push(trial.number);
  }
  const withFault = (fault: string): typeof files => files.filter((file) => 'fault' in file && file.fault === fault);
  const leftOut: [typeof files, string][] = [
    [withFault('cut'), 'cut short or damaged'],
    [withFault('foreign'), 'not of this batch'],
    [[...byNumber.values()].flatMap((own) => own.slice(1)), 'repeating another file'],
  ];
  const warnings = leftOut.filter(([some]) => some.length).map(([some, why]) => `Left out as ${why}: ${named(some)}.`);
  return { plan, results, missing, warnings };
}

/** With `partial`, it keeps what there is. */
export function gatherBatch(
  project: Project,
  { plan, results, missing }: Survey,
  { name = plan.name, replace, partial }: Partial<Naming> & { partial?: boolean },
): Item<'batch'> {
  const [{ item: scenario }] = plan.inputs;
  if (!listItems(project).some(({ id, created }) => id === scenario.id && created === scenario.created)) {
    throw new InputError(
      `This batch is of a scenario "${scenario.name}" that the project does not have; gather it into the project that it came from, or undo the scenario's deletion.`,
    );
  }
  if (results.length === 0) throw new InputError('No run of this batch has a result yet; run its commands first.');
  if (missing.length && !partial) {
    throw new InputError(
      `There is no result for ${missing.length > 1 ? 'runs' : 'run'} ${rangesText(missing)} of ${missing.length + results.length}; ` +
        'print the commands for what is missing with --missing, or keep what there is with --partial.',
    );
  }
  return addBatch(project, { name, replace }, plan, results);
}
