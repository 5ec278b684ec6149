import { describe, expect, test } from 'vitest';
import { compareRecordings } from '../../src/core/analysis/compare/comparison.ts';
import { flowThrough } from '../../src/core/analysis/compare/flow.ts';
import { compareParameters } from '../../src/core/analysis/compare/parameters.ts';
import { resolveSettings } from '../../src/core/parameters.ts';
import { noProgress } from '../../src/core/progress.ts';
import { hasDatasets } from '../support/datasets.ts';
import { readDataset } from '../support/read-dataset.ts';
import { scenes } from '../support/replay-pairs.ts';

type Scene = keyof typeof scenes;

function compare(reference: Scene, other: Scene, settings = {}) {
  const subject = (name: Scene) => ({ name, recording: scenes[name]() });
  const request = {
    reference: subject(reference),
    others: [subject(other)],
    settings: resolveSettings(compareParameters, settings),
  };
  return compareRecordings(request, noProgress);
}

/** What a program in NumPy, SciPy and scikit-learn gave, matching people by id. */
const INDEPENDENT = [
  [
    'zara01',
    'zara02',
    0.811,
    {
      distance: 0.2491,
      arrived: 0.102,
      contacts: 0.0047,
      groups: 0.6938,
      speed: 0.3287,
      acceleration: 0.1672,
      turning: 0.213,
      spacing: 0.2159,
      duration: 0.5219,
      length: 0.048,
    },
  ],
  [
    'eth',
    'hotel',
    0.8543,
    {
      distance: 0.2759,
      arrived: 0.0061,
      contacts: 0,
      groups: 0.3437,
      speed: 0.3237,
      acceleration: 0.1328,
      turning: 0.1851,
      spacing: 0.0611,
      duration: 0.4047,
      length: 0.5482,
    },
  ],
] as const;

describe.skipIf(!hasDatasets)('comparisons of real recordings', () => {
  test.each(INDEPENDENT)('of %s and %s agree with an independent program', (reference, other, detection, exact) => {
    const { sides, warnings } = compare(reference, other, { people: 'same' });
    const close = Object.entries(exact).map(([key, value]) => [key, expect.closeTo(value, 3)]);
    expect(sides[1].figures).toMatchObject(Object.fromEntries(close));
    // The two forests draw different random numbers.
    expect(Math.abs(sides[1].figures.detection! - detection)).toBeLessThan(0.025);
    expect(warnings).toEqual([]);
  });

  test('know other people with the same ids, and another way of tracking', () => {
    const { sides, warnings } = compare('zara01', 'hotel');
    expect(sides[1].isMatched).toBe(false);
    expect(warnings).toEqual([expect.stringMatching(/"zara01" runs in straight lines between marks/)]);
  });

  test('give the recorded flow through a bottleneck', () => {
    const { tracks } = readDataset('juelich/040_c_56_h-.txt');
    const { times, rate } = flowThrough(tracks, { from: { x: -1, y: 0 }, to: { x: 1, y: 0 } });
    expect(times).toHaveLength(75);
    expect(rate).toBeCloseTo(1.15, 2);
  });
});
