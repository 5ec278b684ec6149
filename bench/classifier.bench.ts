import { DEFAULT_BEHAVIOURS } from '../src/core/behaviour/behaviours.ts';
import { type Example, examplesOf } from '../src/core/behaviour/classifier/examples.ts';
import { trainingSet, trainModel } from '../src/core/behaviour/classifier/model.ts';
import { classifierParameters } from '../src/core/behaviour/classifier/parameters.ts';
import { RULE_MODEL } from '../src/core/behaviour/classifier/rules.ts';
import { passagesOf } from '../src/core/behaviour/classifier/segments.ts';
import { confusionOf, crossValidate, foldsOf, scoresOf } from '../src/core/behaviour/classifier/validation.ts';
import { resolveSettings } from '../src/core/parameters.ts';
import { noProgress } from '../src/core/progress.ts';
import { taggedStreet } from '../src/core/sample/street.ts';
import { mean } from '../src/core/statistics.ts';
import { hasDatasets } from '../tests/support/datasets.ts';
import { companyF1, companyScenes } from '../tests/support/published-company.ts';
import { scikitLearn } from '../tests/support/scikit-learn.ts';
import { type Figure, timed } from './report.ts';

const settings = resolveSettings(classifierParameters);
const SIX = DEFAULT_BEHAVIOURS.map(({ name }) => name);

/** It gets the same rows, weights and folds, and gives each class's F1 and the seconds of its first fit. */
const PEER = `
import json, sys, time, numpy as np
from sklearn.ensemble import RandomForestClassifier
from sklearn.metrics import f1_score
truth, found, seconds = [], [], []
for fold in json.load(sys.stdin):
    labels, options = np.array(fold['labels']), fold['options']
    weights = options['worth'] / np.bincount(labels, options['worth'])[labels]
    start = time.perf_counter()
    forest = RandomForestClassifier(options['trees'], min_samples_leaf=options['leastLeaf'], random_state=options['seed']).fit(fold['rows'], labels, weights)
    seconds.append(time.perf_counter() - start)
    truth += fold['truth']
    found += forest.predict(fold['test']).tolist()
print(json.dumps({'f1': f1_score(truth, found, average=None).tolist(), 'seconds': seconds[0]}))`;

/** A few people who stand for long can tip a scene's score either way, so forests are compared over several seeds. */
const SEEDS = [1, 2, 3, 4, 5];

function peerOf(folds: { training: Example[]; test: Example[] }[], classes: string[], seed = settings.seed) {
  const input = folds.map(({ training, test }) => ({
    ...trainingSet(training, classes, { ...settings, seed }),
    test: test.map(({ values }) => values),
    truth: test.map(({ behaviours }) => classes.indexOf(behaviours[0])),
  }));
  return scikitLearn<{ f1: number[]; seconds: number }>(PEER, input);
}

function streetExamples(seconds: number): Example[] {
  const { recording, tags } = taggedStreet({ seed: 1, seconds });
  return examplesOf(passagesOf(recording.tracks, settings, noProgress), tags, 0);
}

const peerText = (f1: number | undefined): string | undefined =>
  f1 === undefined ? undefined : `${f1.toFixed(3)} (scikit-learn)`;

const spreadText = (values: number[]): string =>
  `${mean(values).toFixed(3)}, from ${Math.min(...values).toFixed(3)} to ${Math.max(...values).toFixed(3)}`;

function syntheticFigures(): Figure[] {
  const examples = streetExamples(300);
  const f1 = scoresOf(crossValidate(examples, SIX, settings, noProgress)).map((scores) => scores.f1);
  const peer = peerOf(foldsOf(examples, settings.seed), SIX)?.f1;
  const rules = scoresOf(confusionOf([{ model: RULE_MODEL, examples }])).map((scores) => scores.f1);
  const target = 'within 0.03 of the peer';
  return [
    ...SIX.map((name, label) => ({
      name: `Synthetic street A, F1 of ${name}`,
      value: f1[label].toFixed(3),
      peer: peerText(peer?.[label]),
      target,
    })),
    { name: 'Their mean', value: mean(f1).toFixed(3), peer: peerText(peer && mean(peer)), target },
    { name: 'The same from the rules', value: mean(rules).toFixed(3) },
  ];
}

function publishedFigures(): Figure[] {
  const scenes = companyScenes();
  const examples = scenes.map(({ id, tracks, tags }) => examplesOf(passagesOf(tracks, settings, noProgress), tags, id));
  const classes = ['in a group', 'alone'];
  const text = ({ people, time }: ReturnType<typeof companyF1>): string => `${people.toFixed(3)}, ${time.toFixed(3)}`;
  return scenes.flatMap((scene, index) => {
    const others = scenes.toSpliced(index, 1);
    const fold = { training: examples.toSpliced(index, 1).flat(), test: examples[index] };
    const ours = SEEDS.map((seed) => {
      const model = trainModel(fold.training, classes, { ...settings, seed }, noProgress);
      return scoresOf(confusionOf([{ model, examples: fold.test }]))[0].f1;
    });
    const peers = SEEDS.flatMap((seed) => peerOf([fold], classes, seed)?.f1[0] ?? []);
    return [
      {
        name: `${scene.name} from the other three: F1 of "in a group" by person, by time`,
        value: text(companyF1(others, scene)),
        peer: `${text(companyF1(others, scene, { features: 'thesis' }))} (the twelve alone)`,
        target: 'at least 0.85',
      },
      {
        name: `${scene.name}: by segment, over ${SEEDS.length} seeds`,
        value: spreadText(ours),
        peer: peers.length > 0 ? `${spreadText(peers)} (scikit-learn)` : undefined,
        target: 'within 0.03 of the peer',
      },
      {
        name: `${scene.name}: the lower of those two, over ${SEEDS.length} seeds`,
        value: spreadText(SEEDS.map((seed) => Math.min(...Object.values(companyF1(others, scene, { seed }))))),
      },
      {
        name: `${scene.name}: by person, from one other scene`,
        value: others.map((other) => `${companyF1([other], scene).people.toFixed(3)} (${other.name})`).join(', '),
      },
    ];
  });
}

async function speedFigures(): Promise<Figure[]> {
  const examples = streetExamples(700).slice(0, 5000);
  const training = await timed(() => trainModel(examples, SIX, settings, noProgress));
  const testing = await timed(() => crossValidate(examples, SIX, settings, noProgress));
  const peer = peerOf([{ training: examples, test: examples }], SIX);
  return [
    {
      name: `Training on ${examples.length} segments`,
      value: `${training.seconds.toFixed(2)} s`,
      peer: peer && `${peer.seconds.toFixed(2)} s (scikit-learn)`,
      target: 'under 3 s',
    },
    { name: 'Its five-fold test', value: `${testing.seconds.toFixed(2)} s` },
  ];
}

export default async function classifier(): Promise<Figure[]> {
  return [...(await speedFigures()), ...syntheticFigures(), ...(hasDatasets ? publishedFigures() : [])];
}
