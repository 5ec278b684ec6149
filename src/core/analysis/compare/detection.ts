import { mean, standardDeviation } from '../../statistics.ts';
import type { Track } from '../../trajectories/recording.ts';
import { classShares, growForest } from '../forest/forest.ts';
import { areaUnderRoc } from '../forest/roc.ts';
import { sampleCrowd } from './strides.ts';

/** Steps of 0.4 s in a segment. Segments overlap by half. */
const WINDOW = 10;
/** Metres, added to both sides, so that the forest cannot use differences that no camera sees. */
const NOISE = 0.01;
const FOLDS = 4;
const FOREST = { classes: 2, trees: 40, leastLeaf: 5, seed: 0 };
const SERIES = ['speed', 'acceleration', 'turning', 'spacing', 'relative'] as const;

interface Segment {
  id: string;
  features: number[];
  /** 0 for real, 1 for simulated. */
  label: number;
}

/**
 * How well a forest tells 4 s of real movement from 4 s of simulated, on people whom it has not seen: the area under
 * the ROC curve, where 0.5 is chance. NaN when a side has too few people who are seen for long enough.
 */
export function detection(real: readonly Track[], simulated: readonly Track[]): number {
  const sides = [segmentsOf(real, 0), segmentsOf(simulated, 1)];
  if (sides.some((side) => new Set(side.map(({ id }) => id)).size < FOLDS)) return NaN;
  const segments = sides.flat();
  const ids = [...new Set(segments.map(({ id }) => id))].sort();
  const foldOf = new Map(ids.map((id, index) => [id, index % FOLDS]));
  const guesses: number[][] = [[], []];
  for (let fold = 0; fold < FOLDS; fold++) {
    const training = segments.filter(({ id }) => foldOf.get(id) !== fold);
    const forest = growForest(
      training.map(({ features }) => features),
      training.map(({ label }) => label),
      FOREST,
    );
    for (const { id, features, label } of segments)
      if (foldOf.get(id) === fold) guesses[label].push(classShares(forest, features)[1]);
  }
  return areaUnderRoc(guesses[0], guesses[1]);
}

function segmentsOf(tracks: readonly Track[], label: number): Segment[] {
  const segments: Segment[] = [];
  for (const { id, strides } of sampleCrowd(tracks, NOISE).walks) {
    for (let start = 0; start + WINDOW <= strides.length; start += WINDOW / 2) {
      const part = strides.slice(start, start + WINDOW);
      const features: number[] = [];
      for (const name of SERIES) {
        const values = part.map((stride) => stride[name]);
        features.push(mean(values), standardDeviation(values), Math.min(...values), Math.max(...values));
      }
      segments.push({ id, features, label });
    }
  }
  return segments;
}
