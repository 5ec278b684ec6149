import { describe, expect, it } from 'vitest';
import { hasDatasets } from '../support/datasets.ts';
import { flowFigures, learnedRuns } from '../support/learned-flows.ts';
import { scenes } from '../support/replay-pairs.ts';

describe.skipIf(!hasDatasets)('a scenario learned from a real recording', () => {
  it.each([
    ['eth', 'hotel'],
    ['zara01', 'zara02'],
  ] as const)('fills %s as the real people did, with examples from %s', (scene, examples) => {
    const real = scenes[scene]();
    const { presence, correlation } = flowFigures(real, learnedRuns(real, scenes[examples](), 5));
    expect(Math.abs(presence - 1)).toBeLessThan(0.15);
    expect(correlation).toBeGreaterThan(0.85);
  });
});
