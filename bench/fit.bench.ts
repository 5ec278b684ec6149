import { detectGroups } from '../src/core/behaviour/groups/detect.ts';
import { resolveSettings } from '../src/core/parameters.ts';
import { noProgress } from '../src/core/progress.ts';
import { fitLta } from '../src/core/simulation/lta/fit.ts';
import { ltaParameters } from '../src/core/simulation/lta/parameters.ts';
import { hasDatasets } from '../tests/support/datasets.ts';
import { scenes } from '../tests/support/replay-pairs.ts';
import { type Figure, Skipped } from './report.ts';

export default async function fit(): Promise<Figure[]> {
  if (!hasDatasets) throw new Skipped('set FOOTFALL_DATASETS to the folder of public recordings.');
  return Object.entries(scenes).map(([name, read]) => {
    const recording = read();
    const grouped = { ...recording, groups: detectGroups(recording.tracks) };
    const { errorBefore, errorAfter } = fitLta(grouped, resolveSettings(ltaParameters), noProgress);
    return {
      name: `${name}: error of the fitted LTA`,
      value: `${(100 * errorAfter).toFixed(1)} cm`,
      peer: `${(100 * errorBefore).toFixed(1)} cm (the defaults)`,
    };
  });
}
