import { type ReplayFigures, replayFigures } from '../../src/core/analysis/replay-figures.ts';
import { buildGraph } from '../../src/core/graph/build-graph.ts';
import { graphParameters } from '../../src/core/graph/parameters.ts';
import { resolveSettings } from '../../src/core/parameters.ts';
import { noProgress } from '../../src/core/progress.ts';
import { replayScenario } from '../../src/core/scenario/replay.ts';
import { simulate } from '../../src/core/simulation/simulate.ts';
import { readDataset } from './read-dataset.ts';

export const scenes = {
  zara01: () => readDataset('social-gan/crowds_zara01.txt', { fps: 25 }),
  zara02: () => readDataset('social-gan/crowds_zara02.txt', { fps: 25 }),
  students03: () => readDataset('social-gan/students003.txt', { fps: 25 }),
  eth: () => readDataset('eth/seq_eth/obsmat.txt', { fps: 15 }),
  hotel: () => readDataset('eth/seq_hotel/obsmat.txt', { fps: 25 }),
};

type Scene = keyof typeof scenes;

/** The examples always come from another recording than the scene. */
export const replayPairs: [examples: Scene, scene: Scene][] = [
  ['zara02', 'zara01'],
  ['zara01', 'zara02'],
  ['zara02', 'students03'],
  ['hotel', 'eth'],
  ['eth', 'hotel'],
];

/** The figures of three seeds, with default settings. */
export function replayPair(examples: Scene, scene: Scene): ReplayFigures[] {
  const graph = buildGraph([scenes[examples]()], resolveSettings(graphParameters), noProgress);
  const real = scenes[scene]();
  const request = { scenario: replayScenario(real), graph, model: 'pag', settings: {} };
  return [1, 2, 3].map((seed) => replayFigures(real, simulate({ ...request, seed }, noProgress).recording));
}
