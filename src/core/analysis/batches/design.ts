import { count } from '../../facts.ts';
import { parseNumber } from '../../formats/lines.ts';
import { InputError, registered } from '../../input-error.ts';
import { checkedValue, type Parameters, type Settings, type SettingValue } from '../../parameters.ts';
import type { FlowLine } from '../compare/flow.ts';

const MOST_RUNS = 10_000;

/** One axis of the grid. */
export interface Varied {
  key: string;
  values: SettingValue[];
}

/** What a batch does with its scenario. */
export interface BatchDesign {
  model: string;
  /** Seconds from the first entry. */
  duration?: number;
  /** Of every run, unless they are varied. */
  settings: Settings;
  varied: Varied[];
  seeds: number[];
  line?: FlowLine;
}

/** One run of a batch. */
export interface Trial {
  /** Counts from 1, through all the seeds of one cell and then the next. */
  number: number;
  /** Index into `cellsOf`. */
  cell: number;
  seed: number;
}

/** Every combination of the varied values. The last parameter changes fastest. */
export function cellsOf({ varied }: Pick<BatchDesign, 'varied'>): Settings[] {
  return varied.reduce<Settings[]>(
    (cells, { key, values }) => cells.flatMap((cell) => values.map((value) => ({ ...cell, [key]: value }))),
    [{}],
  );
}

export function trialsOf(design: BatchDesign): Trial[] {
  const { seeds } = design;
  return cellsOf(design).flatMap((_, cell) =>
    seeds.map((seed, i) => ({ number: cell * seeds.length + i + 1, cell, seed })),
  );
}

export function trialNumbered(design: BatchDesign, number: number): Trial {
  const trials = trialsOf(design);
  if (trials[number - 1]) return trials[number - 1];
  throw new InputError(`The batch has no run ${number}; give a number from 1 to ${trials.length}.`);
}

/** All that a trial changes in a request for a run. */
export function choicesOf(design: BatchDesign, { cell, seed }: Trial): { seed: number; settings: Settings } {
  return { seed, settings: { ...design.settings, ...cellsOf(design)[cell] } };
}

export function countRuns({ varied, seeds }: Pick<BatchDesign, 'varied' | 'seeds'>): number {
  return checkedCount(varied.reduce((runs, { values }) => runs * values.length, seeds.length));
}

function checkedCount(runs: number): number {
  if (runs <= MOST_RUNS) return runs;
  throw new InputError(
    `That makes ${count(runs)} runs, and a batch holds up to ${count(MOST_RUNS)}; give fewer seeds or values.`,
  );
}

/** "1-5", "3" or "1-3, 10". A seed that is given twice would only shrink the spread, so it counts once. */
export function parseSeeds(text: string): number[] {
  const seeds = text.split(',').flatMap((part) => {
    const [, first, last = first] = (/^\s*(\d+)\s*(?:-\s*(\d+)\s*)?$/.exec(part) ?? []).map(
      (digits) => digits && +digits,
    );
    if (typeof first !== 'number' || typeof last !== 'number' || last < first || last >= 2 ** 32)
      throw new InputError(`The seeds cannot be "${text}"; give whole numbers or rising ranges, as 1-5 or 1,4,9.`);
    return Array.from({ length: checkedCount(last - first + 1) }, (_, i) => first + i);
  });
  return [...new Set(seeds)];
}

/** From each key's values as text: "0.4, 0.5" or "first:last:step". */
export function parseVaried(parameters: Parameters, given: readonly { key: string; values: string }[]): Varied[] {
  return given.map(({ key, values }, index) => {
    const parameter = registered(parameters, key, 'parameter');
    if (given.findIndex((other) => other.key === key) < index)
      throw new InputError(`${key} is varied twice; give all its values in one list.`);
    const parts = values
      .split(',')
      .flatMap((part): SettingValue[] => (part.includes(':') ? valuesInRange(key, part) : [part.trim()]));
    return { key, values: [...new Set(parts.map((value) => checkedValue(key, parameter, value)))] };
  });
}

function valuesInRange(key: string, text: string): number[] {
  const [first, last, step, ...rest] = text.split(':').map((part) => parseNumber(part.trim()));
  if (!(last >= first && step > 0) || rest.length)
    throw new InputError(`${key} cannot be "${text.trim()}"; write a rising range as first:last:step.`);
  const length = checkedCount(Math.floor((last - first) / step + 1e-9) + 1);
  return Array.from({ length }, (_, i) => Number((first + i * step).toPrecision(12)));
}

/** "1-3, 7", of ascending numbers. */
export function rangesText(numbers: readonly number[]): string {
  const firsts = numbers.filter((number, i) => numbers[i - 1] !== number - 1);
  const lasts = numbers.filter((number, i) => numbers[i + 1] !== number + 1);
  return firsts.map((first, i) => (first === lasts[i] ? first : `${first}-${lasts[i]}`)).join(', ');
}
