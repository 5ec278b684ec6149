import type { Parameters } from '../../parameters.ts';
import { mean } from '../../statistics.ts';
import { kOfAllAxes, kParameter } from './connectivity.ts';
import type { Detector, Judge, Lesson } from './detector.ts';

/** Each takes the distances to the k nearest, nearest first. */
const DISTANCES: Record<string, (distances: number[]) => number> = {
  mean,
  kth: (distances) => distances[distances.length - 1],
  weighted: (distances) =>
    distances.reduce((sum, distance, n) => sum + distance / (n + 1), 0) /
    distances.reduce((sum, _, n) => sum + 1 / (n + 1), 0),
};

function judgeBy(distance: string, lesson: Lesson, wishedK: number): Judge {
  const k = kOfAllAxes(lesson, wishedK);
  return {
    facts: [['k', String(k)]],
    verdict(point, person) {
      const neighbours = lesson.index.nearest(point, k, person);
      return { strangeness: DISTANCES[distance](neighbours.map((near) => near.distance)), neighbours };
    },
  };
}

const parameters = {
  k: kParameter,
  distance: {
    label: 'Distance',
    default: 'mean',
    choices: Object.keys(DISTANCES),
    advanced: true,
    help: 'The mean distance to the k nearest, the distance to the k-th, or a mean in which the n-th weighs 1/n.',
  },
} satisfies Parameters;

export const knn: Detector<typeof parameters> = {
  label: 'k-nearest neighbours',
  help: 'A segment is strange when even the most alike people of the reference are far from it.',
  parameters,
  learn: (lesson, { k, distance }) => judgeBy(distance, lesson, k),
};

export const kLpe: Detector<{ k: typeof kParameter }> = {
  label: 'k-LPE',
  help: 'Gives a p-value: the share of the reference that is at least as far from its k-th neighbour.',
  parameters: { k: kParameter },
  pValues: true,
  learn: (lesson, { k }) => judgeBy('kth', lesson, k),
};
