import { mean } from '../src/core/statistics.ts';
import { recordingOf } from '../src/core/trajectories/recording.ts';
import { hasDatasets } from '../tests/support/datasets.ts';
import { flowFigures, learnedRuns } from '../tests/support/learned-flows.ts';
import { replayPairs, scenes } from '../tests/support/replay-pairs.ts';
import { type Figure, Skipped } from './report.ts';

const SEEDS = 5;

export default async function learning(): Promise<Figure[]> {
  if (!hasDatasets) throw new Skipped('set FOOTFALL_DATASETS to the folder of public recordings.');
  return replayPairs.flatMap(([examples, scene]) => {
    const real = scenes[scene]();
    const runs = learnedRuns(real, scenes[examples](), SEEDS);
    const { presence, correlation } = flowFigures(real, runs);
    // The peer shows how well the real scene agrees with itself.
    const [earlier, later] = [real.tracks.slice(0, real.tracks.length / 2), real.tracks.slice(real.tracks.length / 2)];
    const halves = flowFigures(recordingOf(earlier), [recordingOf(later)]).correlation;
    return [
      { name: `${scene}: people present ÷ real`, value: presence.toFixed(3), target: '0.85 to 1.15' },
      {
        name: `${scene}: occupancy correlation, mean map of ${SEEDS} seeds`,
        value: correlation.toFixed(3),
        target: '≥ 0.85',
      },
      {
        name: `${scene}: occupancy correlation, single runs`,
        value: mean(runs.map((run) => flowFigures(real, [run]).correlation)).toFixed(3),
        peer: `${halves.toFixed(3)} (one half of the real people against the other)`,
      },
    ];
  });
}
