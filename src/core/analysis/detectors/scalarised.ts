import type { Parameters } from '../../parameters.ts';
import type { Progress } from '../../progress.ts';
import { mean, quantileOfSorted, sorted } from '../../statistics.ts';
import { kOfAllAxes, kParameter } from './connectivity.ts';
import { type Detector, evenSample, type Examples, FOLDS, foldsOf, type Judge } from './detector.ts';
import { LineIndex } from './line-index.ts';

const parameters = {
  k: kParameter,
  search: {
    label: 'Search for the weights',
    default: false,
    advanced: true,
    help: 'Tries a grid of weights, and keeps those that take most held-out people of the reference for normal.',
  },
} satisfies Parameters;

/** The grid grows exponentially with the measures, so it gets coarser to stay within this many weightings. */
const MOST_WEIGHTINGS = 300;
const FINEST_GRID = 10;
const SEARCH_SAMPLE = 500;
/** The share of the learned examples that sets what passes for normal in the search. */
const INLIERS = 0.95;

/** Equations 5.8 and 5.9: the mean distance to the k nearest, along one weighted sum of the axes. */
function verdictsAlong(weights: number[], { points, people }: Examples, k: number): Judge['verdict'] {
  const scalarOf = (point: Float64Array): number => point.reduce((sum, value, axis) => sum + weights[axis] * value, 0);
  const scalars = points.map(scalarOf);
  const line = new LineIndex(scalars, people);
  return (point, person) => {
    const scalar = scalarOf(point);
    return { strangeness: mean(line.nearest(scalar, k, person).map((near) => Math.abs(scalars[near] - scalar))) };
  };
}

/** Every way to share `parts` among `axes`. */
function sharings(parts: number, axes: number): number[][] {
  if (axes === 1) return [[parts]];
  return Array.from({ length: parts + 1 }, (_, own) =>
    sharings(parts - own, axes - 1).map((rest) => [own, ...rest]),
  ).flat();
}

/** The most even come first, so that they win a tie. */
function weightGrid(axes: number): number[][] {
  let parts = 1;
  let count = axes;
  while (parts < FINEST_GRID && (count = (count * (axes + parts)) / (parts + 1)) <= MOST_WEIGHTINGS) parts++;
  const grid = sharings(parts, axes).map((shares) => shares.map((share) => share / parts));
  return [Array<number>(axes).fill(1 / axes), ...grid.sort((a, b) => Math.hypot(...a) - Math.hypot(...b))];
}

function searchWeights({ points, people }: Examples, k: number, progress: Progress): number[] {
  const sample = evenSample([...points.keys()], SEARCH_SAMPLE);
  const foldOf = foldsOf(people);
  const inliersOfFold = (weights: number[], fold: number): number => {
    const learned = sample.filter((n) => foldOf.get(people[n]) !== fold);
    const examples = { points: learned.map((n) => points[n]), people: learned.map((n) => people[n]) };
    const verdict = verdictsAlong(weights, examples, k);
    const strangeness = (n: number): number => verdict(points[n], people[n]).strangeness;
    const limit = quantileOfSorted(sorted(learned.map(strangeness)), INLIERS);
    return sample.filter((n) => foldOf.get(people[n]) === fold && strangeness(n) <= limit).length;
  };
  const grid = weightGrid(points[0].length);
  const inliers = grid.map((weights, n) => {
    progress(n / grid.length, 'Searching for weights');
    return mean(Array.from({ length: FOLDS }, (_, fold) => inliersOfFold(weights, fold)));
  });
  return grid[inliers.indexOf(Math.max(...inliers))];
}

export const scalarised: Detector<typeof parameters> = {
  label: 'Scalarisation',
  help: 'Adds the measures up with weights, and seeks neighbours along that one number.',
  parameters,
  weighs: true,
  learn(lesson, settings, progress) {
    const k = kOfAllAxes(lesson, settings.k);
    const total = lesson.weights.reduce((sum, weight) => sum + weight);
    const weights = settings.search
      ? searchWeights(lesson, k, progress)
      : lesson.weights.map((weight) => weight / total);
    return {
      verdict: verdictsAlong(weights, lesson, k),
      facts: [
        ['k', String(k)],
        ['Weights', weights.map((weight) => weight.toFixed(2)).join(', ')],
      ],
    };
  },
};
