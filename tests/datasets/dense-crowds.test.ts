import { describe, expect, test } from 'vitest';
import { graphOf } from '../support/authored-runs.ts';
import { hasDatasets } from '../support/datasets.ts';
import {
  bottleneckFlow,
  experiments,
  laneOrder,
  orderByChance,
  replayOnItsFloor,
  twoWayCorridor,
} from '../support/dense-crowds.ts';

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
