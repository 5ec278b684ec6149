import { noProgress, type Progress } from '../../progress.ts';
import { seededRandom } from '../../random.ts';
import { sumOf } from '../../statistics.ts';
import { binFeature } from './bins.ts';
import { growTree, type Tree } from './tree.ts';

/** Plain data, so that it can be stored and can cross threads. */
export interface Forest {
  classes: number;
  trees: Tree[];
}

export interface ForestOptions {
  /** Labels count from 0 up to this. */
  classes: number;
  trees: number;
  /** The fewest rows in a leaf. */
  leastLeaf: number;
  seed: number;
  /** How much each row counts within its class. Without them, all count alike. */
  worth?: readonly number[];
}

/** The most rows drawn for one tree, which bounds the work on a long recording. */
const MOST_DRAWS = 20_000;

/** Breiman's random forest, on at least one row of finite features. Every class weighs the same, however rare. */
export function growForest(
  rows: readonly ArrayLike<number>[],
  labels: readonly number[],
  { classes, trees, leastLeaf, seed, worth }: ForestOptions,
  progress: Progress = noProgress,
): Forest {
  const features = Array.from(rows[0], (_, feature) => binFeature(rows.map((row) => row[feature])));
  const sizes = new Float64Array(classes);
  labels.forEach((label, row) => (sizes[label] += worth?.[row] ?? 1));
  const training = { features, labels: Int32Array.from(labels), classes, leastLeaf };
  const grow = (_: unknown, tree: number): Tree => {
    progress(tree / trees, 'Growing trees');
    const random = seededRandom(seed, tree);
    const weights = new Float64Array(rows.length);
    for (let draw = Math.min(rows.length, MOST_DRAWS); draw > 0; draw--) {
      const row = Math.floor(random() * rows.length);
      weights[row] += (worth?.[row] ?? 1) / sizes[labels[row]];
    }
    return growTree({ ...training, weights }, random);
  };
  return { classes, trees: Array.from({ length: trees }, grow) };
}

/** How likely each class is for this row. They add up to 1. */
export function classShares({ classes, trees }: Forest, row: ArrayLike<number>): number[] {
  const shares = new Array<number>(classes).fill(0);
  for (let node of trees) {
    while ('cut' in node) node = row[node.feature] < node.cut ? node.below : node.above;
    for (let label = 0; label < classes; label++) shares[label] += node.shares[label] / trees.length;
  }
  return shares;
}

/** Each feature's share of the impurity that the trees' splits remove. All 0 if no tree has a split. */
export function importances({ trees }: Forest, features: number): number[] {
  const gains = new Array<number>(features).fill(0);
  const add = (node: Tree): void => {
    if (!('cut' in node)) return;
    gains[node.feature] += node.gain;
    add(node.below);
    add(node.above);
  };
  trees.forEach(add);
  const total = sumOf(gains);
  return gains.map((gain) => (total > 0 ? gain / total : 0));
}
