import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { replayFigures } from '../../src/core/analysis/replay-figures.ts';
import { readHomography } from '../../src/core/formats/homography-file.ts';
import { readWkt } from '../../src/core/formats/wkt.ts';
import { Layout } from '../../src/core/geometry/layout.ts';
import { buildGraph } from '../../src/core/graph/build-graph.ts';
import { graphParameters } from '../../src/core/graph/parameters.ts';
import { resolveSettings } from '../../src/core/parameters.ts';
import { noProgress } from '../../src/core/progress.ts';
import { replayScenario } from '../../src/core/scenario/replay.ts';
import type { WrittenScenario } from '../../src/core/scenario/schema.ts';
import { simulate } from '../../src/core/simulation/simulate.ts';
import { mean } from '../../src/core/statistics.ts';
import type { Recording } from '../../src/core/trajectories/recording.ts';
import { dataset, hasDatasets } from '../support/datasets.ts';
import { readDataset } from '../support/read-dataset.ts';
import { replayPair, replayPairs, scenes } from '../support/replay-pairs.ts';

function run(scenario: WrittenScenario, examples: Recording) {
  const graph = buildGraph([examples], resolveSettings(graphParameters), noProgress);
  return simulate({ scenario, graph, model: 'pag', settings: {}, seed: 1 }, noProgress);
}

describe.skipIf(!hasDatasets)('replays of real recordings', () => {
  test('move like the real people on the five pairs', () => {
    const runs = replayPairs.flatMap((pair) => replayPair(...pair));
    for (const { arrived, contacts, realContacts } of runs) {
      expect(arrived).toBeGreaterThanOrEqual(0.99);
      expect(contacts).toBeLessThanOrEqual(realContacts + 0.001);
    }
    expect(mean(runs.map(({ distance }) => distance))).toBeLessThanOrEqual(0.2);
    expect(mean(runs.map(({ groups, realGroups }) => Math.abs(groups - realGroups)))).toBeLessThanOrEqual(0.08);
  });

  test('are measured as an independent program in NumPy measures them', () => {
    const figures = replayFigures(scenes.zara01(), scenes.zara02());
    expect(figures.distance).toBeCloseTo(0.2491, 3);
    expect(figures.contacts).toBeCloseTo(0.0047, 4);
    expect(figures.groups).toBeCloseTo(0.6938, 3);
    expect(figures.realGroups).toBeCloseTo(0.5995, 3);
  });

  test('find their way among the walls and passing obstacles of students03', () => {
    const homography = readHomography(readFileSync(dataset('ucy/H.txt'), 'utf8'));
    const real = readDataset('ucy/students03/annotation.vsp', { homography });
    const { recording, report } = run(replayScenario(real), scenes.zara02());
    expect(report.stuck).toEqual([]);
    expect(replayFigures(real, recording).arrived).toBeGreaterThanOrEqual(0.99);
  });

  test('get through a 0.5 m bottleneck without entering its walls', () => {
    const plan = readWkt(readFileSync(dataset('juelich/040_c_56_h-.wkt'), 'utf8'));
    const scenario = { ...replayScenario(readDataset('juelich/040_c_56_h-.txt')), ...plan };
    const { recording, report } = run(scenario, readDataset('juelich/bi_corr_400_b_03.txt'));
    const layout = new Layout(plan.obstacles, plan.floor);
    expect(report.arrived).toBe(75);
    expect(recording.tracks.filter(({ x, y }) => x.some((_, row) => layout.isSolid({ x: x[row], y: y[row] })))).toEqual(
      [],
    );
  });
});
