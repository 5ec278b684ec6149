import { InputError } from '../input-error.ts';
import type { Progress } from '../progress.ts';
import { mean, quantileOfSorted, sorted, standardDeviation } from '../statistics.ts';
import { axesOf, placer, valuesOf } from './axes.ts';
import { evenSample } from './detectors/detector.ts';
import type { Feature } from './features.ts';
import { measures } from './measures.ts';
import { type Comparison, segmentsToCompare } from './outliers.ts';

export interface Suggestion {
  feature: Feature;
  /** Wasserstein distance between the two distributions, in the reference's spreads. */
  separation: number;
  /** In the measure's unit. */
  mean: number;
  referenceMean: number;
}

const SUGGESTED = 5;
/** Features that correlate more than this tell the same story, and only the better one is suggested. */
const ALIKE = 0.8;
const QUANTILES = 500;
const MOST_SEGMENTS = 20_000;

/** A sum is left out: over segments of one length it is the mean again. */
const CANDIDATES = Object.keys(measures).flatMap((measure) =>
  ['mean', 'sd', 'min', 'max'].map((operator): Feature => ({ measure, operator, scope: 'local', weight: 1 })),
);

function wasserstein(these: number[], those: number[]): number {
  const [a, b] = [sorted(these), sorted(those)];
  const shares = Array.from({ length: QUANTILES }, (_, n) => (n + 0.5) / QUANTILES);
  return mean(shares.map((share) => Math.abs(quantileOfSorted(a, share) - quantileOfSorted(b, share))));
}

function correlation(a: number[], b: number[]): number {
  const covariance = mean(a.map((value, n) => value * b[n])) - mean(a) * mean(b);
  return covariance / (standardDeviation(a) * standardDeviation(b));
}

/** The features that best tell a recording from its reference, best first, and each of another measure. */
export function suggestFeatures(comparison: Omit<Comparison, 'features'>, progress: Progress): Suggestion[] {
  if (!comparison.reference)
    throw new InputError(
      'Suggestions come from what tells two crowds apart; choose another recording as the reference.',
    );
  const { segments, known } = segmentsToCompare({ ...comparison, features: CANDIDATES }, progress);
  const [judged, reference] = [segments, known].map((some) => evenSample(some, MOST_SEGMENTS));
  const place = placer(axesOf(CANDIDATES, reference));
  const points = [judged, reference].map((some) => some.map(place));
  const ranked = CANDIDATES.map((feature, axis) => {
    const [own, theirs] = points.map((some) => some.map((point) => point[axis]));
    return { feature, axis, pooled: [...own, ...theirs], separation: wasserstein(own, theirs) };
  }).sort((a, b) => b.separation - a.separation);

  const chosen: typeof ranked = [];
  for (const candidate of ranked) {
    if (chosen.length === SUGGESTED) break;
    const repeats = ({ feature, pooled }: typeof candidate): boolean =>
      feature.measure === candidate.feature.measure || Math.abs(correlation(pooled, candidate.pooled)) > ALIKE;
    if (!chosen.some(repeats)) chosen.push(candidate);
  }
  return chosen.map(({ feature, axis, separation }) => ({
    feature,
    separation,
    mean: mean(valuesOf(judged, axis)),
    referenceMean: mean(valuesOf(reference, axis)),
  }));
}
