import { detectGroups } from '../../src/core/behaviour/groups/detect.ts';
import { resolveSettings } from '../../src/core/parameters.ts';
import { noProgress } from '../../src/core/progress.ts';
import { learnScenario } from '../../src/core/scenario/learning/learn.ts';
import { learningParameters } from '../../src/core/scenario/learning/parameters.ts';
import { mean, standardDeviation } from '../../src/core/statistics.ts';
import {
  boundsOf,
  endOf,
  type Recording,
  startOf,
  stretchesOf,
  timeSpanOf,
  type Track,
} from '../../src/core/trajectories/recording.ts';
import { resample } from '../../src/core/trajectories/resample.ts';
import { MEASURING_STEP } from '../../src/core/trajectories/summary.ts';
import { graphOf, runOn } from './authored-runs.ts';

/** Runs of the scenario that is learned from a recording, as long as the recording, with the examples of another. */
export function learnedRuns(recording: Recording, examples: Recording, seeds: number): Recording[] {
  const settings = resolveSettings(learningParameters);
  const scenario = learnScenario(
    { recording: { ...recording, groups: detectGroups(recording.tracks) }, events: [], settings },
    noProgress,
  );
  const graph = graphOf(examples);
  return Array.from({ length: seeds }, (_, i) => runOn(graph, scenario, { seed: i + 1 }));
}

/** The runs' mean number present as a share of the real one, and how their mean map of 1 m cells follows the real one. */
export function flowFigures(real: Recording, runs: Recording[]): { presence: number; correlation: number } {
  const { start, end } = timeSpanOf(real.tracks);
  const { minX, minY, maxX, maxY } = boundsOf(real.tracks);
  const [left, bottom] = [Math.floor(minX), Math.floor(minY)];
  const [columns, rows] = [Math.floor(maxX) - left + 1, Math.floor(maxY) - bottom + 1];
  function survey(tracks: Track[]): { present: number; map: Float64Array } {
    const map = new Float64Array(columns * rows);
    for (const { x, y } of resample(tracks, MEASURING_STEP)) {
      for (let i = 0; i < x.length; i++) {
        const [column, row] = [Math.floor(x[i]) - left, Math.floor(y[i]) - bottom];
        if (column >= 0 && column < columns && row >= 0 && row < rows) map[row * columns + column]++;
      }
    }
    const seconds = tracks.flatMap(stretchesOf).reduce((sum, one) => sum + endOf(one) - startOf(one), 0);
    return { present: seconds / (end - start), map };
  }
  const [seen, simulated] = [survey(real.tracks), survey(runs.flatMap(({ tracks }) => tracks))];
  const covariance = mean(seen.map.map((value, i) => value * simulated.map[i])) - mean(seen.map) * mean(simulated.map);
  return {
    presence: simulated.present / runs.length / seen.present,
    correlation: covariance / standardDeviation(seen.map) / standardDeviation(simulated.map),
  };
}
