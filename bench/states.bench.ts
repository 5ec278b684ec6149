import { replayFigures } from '../src/core/analysis/replay-figures.ts';
import { percent } from '../src/core/facts.ts';
import { buildGraph } from '../src/core/graph/build-graph.ts';
import { momentsOf, stateAt } from '../src/core/graph/explore/moments.ts';
import { noveltyIn, usualNovelty } from '../src/core/graph/explore/novelty.ts';
import { graphParameters } from '../src/core/graph/parameters.ts';
import { resolveSettings } from '../src/core/parameters.ts';
import { stateParameter } from '../src/core/perception/states.ts';
import { noProgress } from '../src/core/progress.ts';
import { replayScenario } from '../src/core/scenario/replay.ts';
import { simulate } from '../src/core/simulation/simulate.ts';
import { mean } from '../src/core/statistics.ts';
import { hasDatasets } from '../tests/support/datasets.ts';
import { scenes } from '../tests/support/replay-pairs.ts';
import { type Figure, Skipped } from './report.ts';

/** Every state on one replay, and how much of other real recordings the same examples cover. */
export default async function states(): Promise<Figure[]> {
  if (!hasDatasets) throw new Skipped('set FOOTFALL_DATASETS to the folder of public recordings.');
  const [examples, real] = [scenes.zara02(), scenes.zara01()];
  return stateParameter.choices.flatMap((state) => {
    const settings = resolveSettings(graphParameters, { state });
    const graph = buildGraph([examples], settings, noProgress);
    const request = { scenario: replayScenario(real), graph, model: 'pag', settings: {} };
    const runs = [1, 2, 3].map((seed) => replayFigures(real, simulate({ ...request, seed }, noProgress).recording));
    const [noveltyOf, usual] = [noveltyIn(graph), usualNovelty(graph)];
    const uncovered = [real, scenes.students03()].map((recording) => {
      const moments = momentsOf(recording, settings, noProgress);
      return percent(mean(moments.time.map((_, row) => Number(noveltyOf(stateAt(moments, row, settings)) > usual))));
    });
    return [
      {
        name: `${state}: zara02 → zara01, arrived and distance`,
        value: `${percent(mean(runs.map(({ arrived }) => arrived)))}, ${runs.map(({ distance }) => distance.toFixed(2)).join(' ')}`,
      },
      {
        name: `${state}: real moments with no like example in zara02, of zara01 and students03`,
        value: uncovered.join(', '),
      },
    ];
  });
}
