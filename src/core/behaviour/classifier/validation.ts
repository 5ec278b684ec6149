import { partOf, type Progress } from '../../progress.ts';
import { seededRandom, shuffled } from '../../random.ts';
import { sumOf } from '../../statistics.ts';
import type { Example } from './examples.ts';
import { likeliest, type Model, trainModel } from './model.ts';
import type { ClassifierSettings } from './parameters.ts';

/** Counts of segments: a row for each class as tagged, and a column for each as classified. */
export type Confusion = number[][];

const FOLDS = 5;

/** Where a segment has two tags, either is right. */
export function confusionOf(trials: readonly { model: Model; examples: readonly Example[] }[]): Confusion {
  const { classes } = trials[0].model;
  const confusion = classes.map(() => classes.map(() => 0));
  for (const { model, examples } of trials) {
    for (const { values, behaviours } of examples) {
      const found = likeliest(model.shares(values));
      confusion[behaviours.includes(classes[found]) ? found : classes.indexOf(behaviours[0])][found]++;
    }
  }
  return confusion;
}

/** NaN where there is nothing to divide by. */
export function scoresOf(confusion: Confusion): { precision: number; recall: number; f1: number }[] {
  return confusion.map((row, label) => {
    const tagged = sumOf(row);
    const found = confusion.reduce((sum, other) => sum + other[label], 0);
    return { precision: row[label] / found, recall: row[label] / tagged, f1: (2 * row[label]) / (tagged + found) };
  });
}

/**
 * Segments of one person overlap and share a history, and partners move alike, so neither is ever split between
 * training and test. Partners are parted only when there are too few parties. Each class is dealt evenly.
 */
export function foldsOf(examples: readonly Example[], seed: number): { training: Example[]; test: Example[] }[] {
  const partyOf = new Map(examples.map(({ person, party }) => [person, party]));
  const parties = Map.groupBy(examples, ({ person }) => partyOf.get(person));
  const units = [...(parties.size >= 2 * FOLDS ? parties : Map.groupBy(examples, ({ person }) => person)).values()];
  const sizes = Map.groupBy(examples, ({ behaviours }) => behaviours[0]);
  const sizeOf = (behaviour: string): number => sizes.get(behaviour)?.length ?? 0;
  const rarestOf = (unit: Example[]): string =>
    unit.map(({ behaviours }) => behaviours[0]).reduce((a, b) => (sizeOf(b) < sizeOf(a) ? b : a));
  const dealt = [...Map.groupBy(shuffled(seededRandom(seed), units), rarestOf).values()].flat();
  const folds = Math.min(FOLDS, dealt.length);
  return Array.from({ length: folds }, (_, fold) => ({
    training: dealt.filter((_, n) => n % folds !== fold).flat(),
    test: dealt.filter((_, n) => n % folds === fold).flat(),
  }));
}

/** Every example is classified once, by a forest that never saw its person. */
export function crossValidate(
  examples: readonly Example[],
  classes: string[],
  settings: ClassifierSettings,
  progress: Progress,
): Confusion {
  const testing: Progress = (done) => progress(done, 'Testing on people kept apart');
  return confusionOf(
    foldsOf(examples, settings.seed).map(({ training, test }, fold, { length }) => ({
      model: trainModel(training, classes, settings, partOf(testing, fold / length, (fold + 1) / length)),
      examples: test,
    })),
  );
}
