import { compareRecordings } from '../src/core/analysis/compare/comparison.ts';
import { compareParameters } from '../src/core/analysis/compare/parameters.ts';
import { classShares, growForest } from '../src/core/analysis/forest/forest.ts';
import { areaUnderRoc } from '../src/core/analysis/forest/roc.ts';
import { resolveSettings } from '../src/core/parameters.ts';
import { noProgress } from '../src/core/progress.ts';
import { normal, seededRandom } from '../src/core/random.ts';
import { scikitLearn } from '../tests/support/scikit-learn.ts';
import { weavingStreet } from '../tests/support/weaving-street.ts';
import { type Figure, timed } from './report.ts';

const ROWS = 10_000;

const PEER = `
import json, sys, time
from sklearn.ensemble import RandomForestClassifier
from sklearn.metrics import roc_auc_score
rows, labels, n = json.load(sys.stdin)
start = time.perf_counter()
forest = RandomForestClassifier(40, min_samples_leaf=5, class_weight='balanced', random_state=0).fit(rows[:n], labels[:n])
seconds = time.perf_counter() - start
print(json.dumps([seconds, roc_auc_score(labels[n:], forest.predict_proba(rows[n:])[:, 1])]))`;

async function forestFigures(): Promise<Figure[]> {
  const random = seededRandom(1);
  const labels = Array.from({ length: 2 * ROWS }, (_, row) => row % 2);
  const rows = labels.map((label) =>
    Array.from({ length: 20 }, (_, feature) => normal(random, (label * feature) / 40)),
  );
  const options = { classes: 2, trees: 40, leastLeaf: 5, seed: 0 };
  const { result: forest, seconds } = await timed(() =>
    growForest(rows.slice(0, ROWS), labels.slice(0, ROWS), options),
  );
  const [negatives, positives] = [0, 1].map((label) =>
    rows.filter((_, row) => row >= ROWS && labels[row] === label).map((row) => classShares(forest, row)[1]),
  );
  const peer = scikitLearn<[seconds: number, area: number]>(PEER, [rows, labels, ROWS]);
  return [
    {
      name: '40 trees on 10,000 rows of 20 features',
      value: `${seconds.toFixed(2)} s`,
      peer: peer && `${peer[0].toFixed(2)} s (scikit-learn)`,
    },
    {
      name: 'Their area under ROC',
      value: areaUnderRoc(negatives, positives).toFixed(3),
      peer: peer && `${peer[1].toFixed(3)} (scikit-learn)`,
    },
  ];
}

export default async function compare(): Promise<Figure[]> {
  const figures = await forestFigures();
  for (const people of [500, 5000]) {
    const [reference, other] = [1, 2].map((seed) => ({ name: `${seed}`, recording: weavingStreet(people, seed) }));
    const request = { reference, others: [other], settings: resolveSettings(compareParameters) };
    const { seconds } = await timed(() => compareRecordings(request, noProgress));
    figures.push({ name: `A whole comparison of ${people} people a side`, value: `${seconds.toFixed(2)} s` });
  }
  return figures;
}
