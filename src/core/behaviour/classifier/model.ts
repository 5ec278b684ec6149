import { classShares, type Forest, type ForestOptions, growForest } from '../../analysis/forest/forest.ts';
import type { Progress } from '../../progress.ts';
import { clamp } from '../../statistics.ts';
import type { Example } from './examples.ts';
import { featureCount } from './features.ts';
import type { ClassifierSettings } from './parameters.ts';

/** A forest, or the rules. */
export interface Model {
  classes: string[];
  /** How likely each class is for a segment with these features. They add up to 1. */
  shares(values: readonly number[]): number[];
}

/** The rarest behaviour must be able to fill this many leaves, or no split could set it apart. */
const LEAVES_OF_THE_RAREST = 6;

/** What the forest is grown from. Within a behaviour each person counts alike, however long they stay. */
export function trainingSet(
  examples: readonly Example[],
  classes: readonly string[],
  settings: ClassifierSettings,
): { rows: number[][]; labels: number[]; options: ForestOptions } {
  const rows: number[][] = [];
  const labels: number[] = [];
  const worth: number[] = [];
  let rarest = Infinity;
  classes.forEach((name, label) => {
    const own = examples.filter(({ behaviours }) => behaviours.includes(name));
    if (own.length > 0) rarest = Math.min(rarest, own.length);
    for (const ofPerson of Map.groupBy(own, ({ person }) => person).values()) {
      for (const { values, behaviours } of ofPerson) {
        rows.push(values.slice(0, featureCount(settings)));
        labels.push(label);
        worth.push(1 / ofPerson.length / behaviours.length);
      }
    }
  });
  const leastLeaf = clamp(Math.floor(rarest / LEAVES_OF_THE_RAREST), 1, settings.leaf);
  return {
    rows,
    labels,
    options: { classes: classes.length, trees: settings.trees, leastLeaf, seed: settings.seed, worth },
  };
}

export function trainModel(
  examples: readonly Example[],
  classes: string[],
  settings: ClassifierSettings,
  progress: Progress,
): Model & { forest: Forest } {
  const { rows, labels, options } = trainingSet(examples, classes, settings);
  const forest = growForest(rows, labels, options, progress);
  return { classes, forest, shares: (values) => classShares(forest, values) };
}

export function likeliest(shares: readonly number[]): number {
  return shares.indexOf(Math.max(...shares));
}
