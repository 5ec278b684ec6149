import { countUpTo, mean, sorted } from '../../statistics.ts';

/** The area under the ROC curve: how often a positive scores above a negative, with a tie as half. */
export function areaUnderRoc(negatives: readonly number[], positives: readonly number[]): number {
  const ascending = sorted(negatives);
  const negated = sorted(negatives.map((score) => -score));
  const lead = positives.map((score) => countUpTo(ascending, score) - countUpTo(negated, -score));
  return 0.5 + mean(lead) / (2 * negatives.length);
}
