import { expect, test } from 'vitest';
import { replayFigures } from '../../src/core/analysis/replay-figures.ts';
import { replayScenario } from '../../src/core/scenario/replay.ts';
import { graphOf, runOn } from '../support/authored-runs.ts';
import { hasDatasets } from '../support/datasets.ts';
import { replayPairs, scenes } from '../support/replay-pairs.ts';

test.skipIf(!hasDatasets).each(replayPairs)('with examples from %s, knn and lta get through %s', (examples, scene) => {
  const [graph, real] = [graphOf(scenes[examples]()), scenes[scene]()];
  for (const model of ['knn', 'lta']) {
    const { arrived, contacts } = replayFigures(real, runOn(graph, replayScenario(real), { model }));
    expect(arrived, model).toBeGreaterThanOrEqual(0.98);
    expect(contacts, model).toBeLessThan(0.01);
  }
});
