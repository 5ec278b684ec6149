import type { Fact } from '../../facts.ts';
import type { Parameters, Settings } from '../../parameters.ts';
import type { Progress } from '../../progress.ts';
import type { Neighbour, NeighbourIndex } from '../neighbour-index.ts';

/** The reference's segments, in spreads along each axis. */
export interface Examples {
  points: Float64Array[];
  /** Whose segment each point is. There are two people or more. */
  people: number[];
}

export interface Lesson extends Examples {
  index: NeighbourIndex;
  /** One for each axis, as the user gave them. */
  weights: number[];
}

export interface Verdict {
  /** On the detector's own scale, from 0; higher is stranger. */
  strangeness: number;
  /** The most alike examples, if they were sought anyway. */
  neighbours?: Neighbour[];
}

export interface Judge {
  /** The examples of `person` have no say, since a person's overlapping segments would always vouch for each other. */
  verdict(point: Float64Array, person: number): Verdict;
  /** What it chose for itself. */
  facts: Fact[];
}

export interface Detector<P extends Parameters = Parameters> {
  label: string;
  help: string;
  parameters: P;
  /** Its findings are stated with a p-value. */
  pValues?: boolean;
  /** It heeds the weights of the features. */
  weighs?: boolean;
  learn(lesson: Lesson, settings: Settings<P>, progress: Progress): Judge;
}

/** At most `most` of the items, evenly spread. */
export function evenSample<T>(items: readonly T[], most: number): T[] {
  const length = Math.min(items.length, most);
  return Array.from({ length }, (_, n) => items[Math.floor((n * items.length) / length)]);
}

/** Parts of the examples that are held out in turn. A person is wholly in one. */
export const FOLDS = 5;

export function foldsOf(people: readonly number[]): Map<number, number> {
  return new Map([...new Set(people)].map((person, n) => [person, n % FOLDS]));
}
