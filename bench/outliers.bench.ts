import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { placer } from '../src/core/analysis/axes.ts';
import { detectors } from '../src/core/analysis/detectors.ts';
import { NeighbourIndex, STRANGER } from '../src/core/analysis/neighbour-index.ts';
import { mean } from '../src/core/statistics.ts';
import type { Recording } from '../src/core/trajectories/recording.ts';
import { hasDatasets } from '../tests/support/datasets.ts';
import { python, scikitLearn } from '../tests/support/outlier-peer.ts';
import { randomisedErrors, score } from '../tests/support/outlier-scenes.ts';
import { detection, FAULT_NAMES, plantFaults } from '../tests/support/planted-faults.ts';
import { readDataset } from '../tests/support/read-dataset.ts';
import { scenes } from '../tests/support/replay-pairs.ts';
import { cpuSeconds } from './outliers/cpu-seconds.ts';
import { type Figure, Skipped } from './report.ts';

const TEN_MEASURES =
  'speed,turning,acceleration,angular-acceleration,spacing,neighbours,curvature,displacement,nearest-speed,neighbourhood-velocity';

const seconds = (work: () => unknown) => `${cpuSeconds(work).toFixed(2)} s of CPU`;

function speeds(recording: Recording, reference: Recording): Figure[] {
  const table = (measures: string) =>
    seconds(() =>
      score(recording, { reference, method: 'pda', measures, settings: { whole: true, randomised: false } }),
    );
  return [
    {
      name: 'Table 5.3: two measures, all dyads',
      value: table('speed,turning:mean'),
      peer: 'thesis: 35.1 s',
      target: '< 0.35 s',
    },
    { name: 'Table 5.3: ten measures, all dyads', value: table(TEN_MEASURES), peer: 'thesis: 486 s', target: '< 5 s' },
    ...Object.keys(detectors).map((method) => ({
      name: `4 s segments by ${method}: General; Everything`,
      value: ['general', 'everything']
        .map((measures) => seconds(() => score(recording, { reference, method, measures })))
        .join('; '),
      target: 'about 1 s',
    })),
  ];
}

function neighbourSearch(recording: Recording, reference: Recording): Figure {
  const { axes, examples, segments } = score(recording, { reference });
  const [known, asked] = [examples, segments].map((some) => some.map(placer(axes)));
  const search = () => {
    const index = new NeighbourIndex(known, [...known.keys()]);
    for (const point of asked) index.nearest(point, 18, STRANGER);
  };
  const peer = python && `scikit-learn: ${scikitLearn(known, asked, 18, 0.5).seconds.toFixed(2)} s`;
  return { name: `18 nearest of ${known.length} points, for ${asked.length}`, value: seconds(search), peer };
}

function growth(method: string): Figure {
  const [once, tenfold] = [1, 10].map((copies) => {
    const args = [join(import.meta.dirname, 'outliers/growth.ts'), method, String(copies)];
    return JSON.parse(spawnSync(process.execPath, args, { encoding: 'utf8' }).stdout);
  });
  const ratio = (key: string) => `${(tenfold[key] / once[key]).toFixed(1)} ×`;
  return {
    name: `Ten times the data by ${method} (${tenfold.seconds.toFixed(1)} s, ${tenfold.megabytes.toFixed(0)} MB more)`,
    value: `${ratio('seconds')} the time, ${ratio('megabytes')} the memory`,
    target: '≤ 15 ×',
  };
}

function plantedFaults(name: string, real: Recording, other: Recording, method: string): Figure {
  const values = [other, undefined].map((reference) => {
    const trials = [11, 12, 13].map((seed) => {
      const { recording, planted } = plantFaults(real, FAULT_NAMES, 21, { seed });
      return detection(score(recording, { reference, method }).segments, planted);
    });
    return `${mean(trials.map(({ area }) => area)).toFixed(3)}, ${(100 * mean(trials.map(({ covered }) => covered))).toFixed(0)}%`;
  });
  return {
    name: `Faults in ${name} by ${method}: area, covered; the same without a reference`,
    value: values.join('; '),
    target: { knn: '0.98, 90%', pda: '0.90, 90%' }[method],
  };
}

export default async function outliers(): Promise<Figure[]> {
  if (!hasDatasets) throw new Skipped('set FOOTFALL_DATASETS to the folder of public recordings.');
  const [zara01, zara02, students, eth, hotel] = [
    scenes.zara01,
    scenes.zara02,
    scenes.students03,
    scenes.eth,
    scenes.hotel,
  ].map((read) => read());
  const corridor = readDataset('juelich/traj_UNI_CORR_500_01.txt', { unit: 'm' });
  const twoWay = readDataset('juelich/bi_corr_400_b_03.txt');
  const pairs = [
    ['zara01', zara01, zara02],
    ['zara02', zara02, zara01],
    ['students03', students, zara02],
    ['eth', eth, hotel],
    ['hotel', hotel, eth],
    ['the two-way corridor', twoWay, corridor],
  ] as const;
  const shares = [0.05, 0.1, 0.2, 0.5];
  return [
    ...speeds(zara01, zara02),
    neighbourSearch(zara01, zara02),
    ...['knn', 'pda'].map(growth),
    ...randomisedErrors(zara01, zara02, shares).map((error, n) => ({
      name: `Error of PDA with ${100 * shares[n]}% of the dyads`,
      value: `${error.depth.toFixed(3)} of the deepest; ${error.score.toFixed(1)} points of score`,
    })),
    ...['knn', 'pda'].flatMap((method) => pairs.map(([name, real, other]) => plantedFaults(name, real, other, method))),
    ...['k-lpe', 'svm', 'scalarized'].map((method) => plantedFaults(...pairs[0], method)),
  ];
}
