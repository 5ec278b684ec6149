import { buildGraph } from '../src/core/graph/build-graph.ts';
import { summariseGraph } from '../src/core/graph/graph.ts';
import { graphParameters } from '../src/core/graph/parameters.ts';
import { resolveSettings } from '../src/core/parameters.ts';
import { noProgress } from '../src/core/progress.ts';
import { replayScenario } from '../src/core/scenario/replay.ts';
import { simulate } from '../src/core/simulation/simulate.ts';
import { endOf, startOf } from '../src/core/trajectories/recording.ts';
import { hasDatasets } from '../tests/support/datasets.ts';
import { scenes } from '../tests/support/replay-pairs.ts';
import { type Figure, Skipped, timed } from './report.ts';

export default async function graph(): Promise<Figure[]> {
  if (!hasDatasets) throw new Skipped('set FOOTFALL_DATASETS to the folder of public recordings.');
  const students = scenes.students03();
  const built = await timed(() => buildGraph([students], resolveSettings(graphParameters), noProgress));
  const megabytes = process.resourceUsage().maxRSS / 1024;
  const { examples, nodes } = summariseGraph(built.result);

  const request = { scenario: replayScenario(students), graph: built.result, model: 'pag', settings: {}, seed: 1 };
  const run = await timed(() => simulate(request, noProgress));
  const agentSeconds = run.result.recording.tracks.reduce((sum, track) => sum + endOf(track) - startOf(track), 0);
  return [
    {
      name: `Build students03 (${examples} examples, ${nodes} nodes)`,
      value: `${built.seconds.toFixed(2)} s`,
      target: '< 10 s',
    },
    { name: 'Peak memory of the process so far', value: `${megabytes.toFixed(0)} MB`, target: '< 500 MB' },
    { name: 'Replay students03', value: `${(agentSeconds / run.seconds).toFixed(0)} agent-seconds per second` },
  ];
}
