import { count } from '../../facts.ts';
import type { Parameters } from '../../parameters.ts';
import { type Detector, evenSample, FOLDS, foldsOf } from './detector.ts';

const parameters = {
  nu: {
    label: 'Nu',
    unit: '',
    default: 0.5,
    min: 0.01,
    max: 1,
    advanced: true,
    help: 'The share of the reference that may lie outside the boundary. A high one keeps its own faults from mattering.',
  },
  width: {
    label: 'Kernel width',
    unit: 'spreads',
    default: 1,
    min: 0.05,
    max: 20,
    advanced: true,
    help: 'How far the likeness of a segment reaches: the kernel has gamma = 1 / (measures × width²).',
  },
} satisfies Parameters;

/** The kernel matrix is held whole, and this many examples keep it to 9 MB. */
const MOST_EXAMPLES = 1500;
/** LIBSVM's default. */
const TOLERANCE = 1e-3;

function squaredDistance(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let axis = 0; axis < a.length; axis++) sum += (a[axis] - b[axis]) * (a[axis] - b[axis]);
  return sum;
}

/**
 * Schölkopf's dual: the least ½ αᵀKα with each α from 0 to 1 and a sum of ν n. Sequential minimal optimisation moves
 * weight between the pair that breaks the conditions of the optimum most. Gives an α for each of `members`.
 */
function solve(kernel: Float32Array[], members: number[], nu: number): Float64Array {
  const size = members.length;
  const alphas = Float64Array.from(members, (_, n) => Math.min(1, Math.max(0, nu * size - n)));
  const gradient = new Float64Array(size);
  const add = (n: number, amount: number): void => {
    const row = kernel[members[n]];
    for (let other = 0; other < size; other++) gradient[other] += amount * row[members[other]];
  };
  alphas.forEach((alpha, n) => alpha && add(n, alpha));
  for (let round = 0; round < 100 * size; round++) {
    let [up, down, lowest, highest] = [0, 0, Infinity, -Infinity];
    for (let n = 0; n < size; n++) {
      if (alphas[n] < 1 && gradient[n] < lowest) lowest = gradient[(up = n)];
      if (alphas[n] > 0 && gradient[n] > highest) highest = gradient[(down = n)];
    }
    if (highest - lowest < TOLERANCE) break;
    const curvature = Math.max(2 - 2 * kernel[members[up]][members[down]], 1e-12);
    const moved = Math.min((highest - lowest) / curvature, 1 - alphas[up], alphas[down]);
    alphas[up] += moved;
    alphas[down] -= moved;
    add(up, moved);
    add(down, -moved);
  }
  return alphas;
}

interface Machine {
  vectors: Float64Array[];
  /** They sum to 1. */
  weights: number[];
}

/** −log Σ w·exp(−γ d²), with the nearest taken out of the sum so that far points do not all round to the same. */
function strangenessOf({ vectors, weights }: Machine, gamma: number, point: Float64Array): number {
  let least = Infinity;
  let sum = 0;
  for (let n = 0; n < vectors.length; n++) {
    const exponent = gamma * squaredDistance(vectors[n], point);
    if (exponent < least) {
      sum *= Math.exp(exponent - least);
      least = exponent;
    }
    sum += weights[n] * Math.exp(least - exponent);
  }
  return Math.max(0, least - Math.log(sum));
}

export const svm: Detector<typeof parameters> = {
  label: 'One-class SVM',
  help: 'Draws a smooth boundary round the reference, and asks how far outside it a segment lies.',
  parameters,
  learn({ points, people }, { nu, width }, progress) {
    const gamma = 1 / (points[0].length * width ** 2);
    const sample = evenSample([...points.keys()], MOST_EXAMPLES);
    const kernel = sample.map(() => new Float32Array(sample.length));
    for (let a = 0; a < sample.length; a++) {
      for (let b = 0; b <= a; b++)
        kernel[a][b] = kernel[b][a] = Math.exp(-gamma * squaredDistance(points[sample[a]], points[sample[b]]));
    }
    // A person of the reference is judged by a machine that has not seen them. The last machine has seen everyone.
    const foldOf = foldsOf(sample.map((n) => people[n]));
    const machines = Array.from({ length: FOLDS + 1 }, (_, fold): Machine => {
      progress(fold / (FOLDS + 1), 'Training the SVM');
      const others = [...sample.keys()].filter((n) => foldOf.get(people[sample[n]]) !== fold);
      const members = others.length > 0 ? others : [...sample.keys()];
      const alphas = solve(kernel, members, nu);
      const supports = [...members.keys()].filter((n) => alphas[n] > 0);
      return {
        vectors: supports.map((n) => points[sample[members[n]]]),
        weights: supports.map((n) => alphas[n] / (nu * members.length)),
      };
    });
    return {
      verdict: (point, person) => ({ strangeness: strangenessOf(machines[foldOf.get(person) ?? FOLDS], gamma, point) }),
      facts: [['Support vectors', count(machines[FOLDS].vectors.length)]],
    };
  },
};
