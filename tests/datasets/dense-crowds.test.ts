import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { withFloorPlan } from '../../src/core/formats/floor-plan.ts';
import { scenarioOf } from '../../src/core/scenario/parse.ts';
import { graphOf, runOn } from '../support/authored-runs.ts';
import { dataset, hasDatasets } from '../support/datasets.ts';
import {
  bottleneckFlow,
  experiments,
  laneOrder,
  orderByChance,
  replayOnItsFloor,
  twoWayCorridor,
} from '../support/dense-crowds.ts';
import { scenes } from '../support/replay-pairs.ts';

describe.skipIf(!hasDatasets)('with the examples of a one-way corridor', () => {
  test('the bottleneck passes within a fifth of the 1.15 people a second that were recorded', () => {
    expect(bottleneckFlow(experiments.bottleneck().tracks)).toBeCloseTo(1.15, 2);
    const { tracks, report } = replayOnItsFloor('bottleneck', graphOf(experiments.oneWay()), 1);
    expect(report.arrived).toBe(75);
    expect(Math.abs(bottleneckFlow(tracks) / 1.15 - 1)).toBeLessThan(0.2);
  });

  test('two streams that enter mixed sort themselves into lanes', () => {
    const tracks = twoWayCorridor(graphOf(experiments.oneWay()), 1);
    expect(laneOrder(tracks)).toBeGreaterThan(2 * orderByChance(tracks));
  });
});

test.skipIf(!hasDatasets)('someone who stands askew in the mouth of the bottleneck does not freeze there', () => {
  const graph = graphOf(scenes.zara02());
  const alone = scenarioOf({
    agents: [{ position: [-0.1, 0.04], velocity: [-0.11, 0.05], goal: [0, -1.8], speed: 1.1 }],
  });
  const scenario = withFloorPlan(alone, readFileSync(dataset('juelich/040_c_56_h-.wkt'), 'utf8'), {}, []);
  for (let seed = 1; seed <= 12; seed++) expect(runOn(graph, scenario, { seed }).end).toBeLessThan(10);
});
