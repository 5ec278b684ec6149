import { describe, expect, test } from 'vitest';
import { strangeShare, worstSegments } from '../../src/core/analysis/findings.ts';
import { recordingOf, trackFromRows } from '../../src/core/trajectories/recording.ts';
import { hasDatasets } from '../support/datasets.ts';
import { randomisedErrors, score, traced, withPushyAgent } from '../support/outlier-scenes.ts';
import { detection, FAULT_NAMES, plantFaults } from '../support/planted-faults.ts';
import { readDataset } from '../support/read-dataset.ts';
import { scenes } from '../support/replay-pairs.ts';

describe.skipIf(!hasDatasets)('outliers in real recordings', () => {
  test.each([
    ['zara01', 'zara02', 'knn', 0.98],
    ['zara01', undefined, 'knn', 0.98],
    ['students03', 'zara02', 'knn', 0.98],
    ['hotel', undefined, 'knn', 0.98],
    ['zara01', 'zara02', 'pda', 0.9],
    ['zara01', undefined, 'pda', 0.9],
  ] as const)('faults planted in %s, against %s, by %s', (scene, other, method, least) => {
    const { recording, planted } = plantFaults(scenes[scene](), FAULT_NAMES, 21, { seed: 7 });
    const { area, covered } = detection(
      score(recording, { reference: other && scenes[other](), method }).segments,
      planted,
    );
    expect(area).toBeGreaterThanOrEqual(least);
    expect(covered).toBeGreaterThanOrEqual(0.9);
  });

  test('many faults of one kind do not vouch for each other', () => {
    const { recording, planted } = plantFaults(scenes.zara01(), ['jump'], 20);
    expect(detection(score(recording).segments, planted).area).toBeGreaterThanOrEqual(0.98);
  });

  test('people who stand, are alone or are seen once raise no alarm', () => {
    const odd = [
      traced('stands', 60, () => [7, -2]),
      traced('alone', 12, (t) => [1.2 * t, 90]),
      trackFromRows('once', [[9, 7, 5]]),
    ];
    const recording = recordingOf([...scenes.zara01().tracks, ...odd]);
    for (const reference of [undefined, scenes.zara02(), scenes.hotel()])
      expect(score(recording, { reference }).segments.filter(({ id, score }) => !Number(id) && !(score < 99))).toEqual(
        [],
      );
  });

  test('a recording at 25 rows a second is calm against a tenth of the rows of its other people', () => {
    const { tracks } = readDataset('juelich/traj_UNI_CORR_500_01.txt', { unit: 'm' });
    const tenth = (values: Float64Array) => values.filter((_, row) => row % 10 === 0);
    const thinned = tracks.map(({ id, t, x, y }) => ({ id, t: tenth(t), x: tenth(x), y: tenth(y) }));
    const [fine, coarse] = [tracks, thinned].map((some) =>
      strangeShare(score(recordingOf(some.slice(0, 74)), { reference: recordingOf(thinned.slice(74)) }).segments, 90),
    );
    expect(Math.abs(fine - coarse)).toBeLessThan(0.02);
  });

  test('figure 5.13: speed and speed among neighbours find the pushy agent in the flock', () => {
    const reference = readDataset('ucy/flock/annotation.vsp', { unit: 'm' });
    const { segments } = score(withPushyAgent(reference), {
      reference,
      method: 'pda',
      measures: 'speed,neighbourhood-speed',
      settings: { whole: true },
    });
    expect(worstSegments(segments)[0].id).toBe('pushy');
  });

  test('figure 5.15: the error of randomised PDA is small at 5% of the dyads, and falls to nothing', () => {
    const [few, half, all] = randomisedErrors(scenes.zara01(), scenes.zara02(), [0.05, 0.5, 1]);
    expect(few.depth).toBeLessThan(0.1);
    expect(half.depth).toBeLessThan(few.depth);
    expect(all).toEqual({ depth: 0, score: 0 });
  });
});
