import { type Random, shuffled } from '../../random.ts';
import { type BinnedFeature, BINS } from './bins.ts';

/**
 * Rows whose feature is less than the cut go below, which removes `gain` of weighted Gini impurity. A leaf holds the
 * share of each class.
 */
export type Tree = { feature: number; cut: number; gain: number; below: Tree; above: Tree } | { shares: number[] };

export interface Training {
  features: BinnedFeature[];
  labels: Int32Array;
  classes: number;
  /** Of each row. Those with none are left out. */
  weights: Float64Array;
  /** The fewest rows in a leaf. */
  leastLeaf: number;
}

interface Split {
  feature: number;
  /** The last bin that goes below, and the first that goes above. */
  lastBelow: number;
  firstAbove: number;
  purity: number;
}

/** A classification tree that splits by Gini impurity, each time on the best of √n features drawn at random. */
export function growTree({ features, labels, classes, weights, leastLeaf }: Training, random: Random): Tree {
  const rows = new Int32Array(labels.length).map((_, row) => row).filter((row) => weights[row] > 0);
  const candidates = [...features.keys()];
  const wanted = Math.max(1, Math.floor(Math.sqrt(features.length)));
  const rowsInBin = new Int32Array(BINS);
  const weightInBin = new Float64Array(BINS * classes);
  const below = new Float64Array(classes);

  /** Improves `best` if it can. False if all the rows have one value of the feature. */
  function tryFeature(feature: number, from: number, to: number, totals: number[], best: Split): boolean {
    const { bins } = features[feature];
    let [low, high] = [BINS, 0];
    for (let i = from; i < to; i++) {
      const row = rows[i];
      const bin = bins[row];
      rowsInBin[bin]++;
      weightInBin[bin * classes + labels[row]] += weights[row];
      if (bin < low) low = bin;
      if (bin > high) high = bin;
    }
    below.fill(0);
    for (let bin = low, lastBelow = low, rowsBelow = 0; bin <= high; bin++) {
      if (rowsInBin[bin] === 0) continue;
      if (rowsBelow >= leastLeaf && to - from - rowsBelow >= leastLeaf) {
        const purity = purityOf(below, totals);
        if (purity > best.purity) Object.assign(best, { feature, lastBelow, firstAbove: bin, purity });
      }
      for (let label = 0; label < classes; label++) {
        below[label] += weightInBin[bin * classes + label];
        weightInBin[bin * classes + label] = 0;
      }
      rowsBelow += rowsInBin[bin];
      rowsInBin[bin] = 0;
      lastBelow = bin;
    }
    return low < high;
  }

  function partition({ feature, lastBelow }: Split, from: number, to: number): number {
    const { bins } = features[feature];
    let middle = from;
    for (let i = from; i < to; i++) {
      const row = rows[i];
      if (bins[row] > lastBelow) continue;
      rows[i] = rows[middle];
      rows[middle++] = row;
    }
    return middle;
  }

  function grow(from: number, to: number): Tree {
    const totals = new Array<number>(classes).fill(0);
    for (let i = from; i < to; i++) totals[labels[rows[i]]] += weights[rows[i]];
    const total = totals.reduce((sum, weight) => sum + weight, 0);
    const best: Split = { feature: -1, lastBelow: 0, firstAbove: 0, purity: 0 };
    if (to - from >= 2 * leastLeaf && !totals.includes(total)) {
      let tried = 0;
      for (const feature of shuffled(random, candidates))
        if (tryFeature(feature, from, to, totals, best) && ++tried === wanted) break;
    }
    if (best.feature < 0) return { shares: totals.map((weight) => weight / total) };
    const middle = partition(best, from, to);
    const { cuts } = features[best.feature];
    const cut = (cuts[best.lastBelow] + cuts[best.firstAbove - 1]) / 2;
    const gain = best.purity - totals.reduce((sum, weight) => sum + weight * weight, 0) / total;
    return { feature: best.feature, cut, gain, below: grow(from, middle), above: grow(middle, to) };
  }

  return grow(0, rows.length);
}

/** The weight of both sides less their weighted Gini impurity: Σ w² ÷ Σ w over the classes, on each side. */
function purityOf(below: Float64Array, totals: number[]): number {
  let [weightBelow, squaresBelow, weightAbove, squaresAbove] = [0, 0, 0, 0];
  for (let label = 0; label < below.length; label++) {
    const above = totals[label] - below[label];
    weightBelow += below[label];
    squaresBelow += below[label] * below[label];
    weightAbove += above;
    squaresAbove += above * above;
  }
  return squaresBelow / weightBelow + squaresAbove / weightAbove;
}
