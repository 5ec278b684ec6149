import type { Graph } from '../src/core/graph/graph.ts';
import { syntheticStreet } from '../src/core/sample/street.ts';
import { checkScenario } from '../src/core/scenario/check.ts';
import { scenarioOf } from '../src/core/scenario/parse.ts';
import { presetScenario } from '../src/core/scenario/presets.ts';
import { mean, median } from '../src/core/statistics.ts';
import { doorFlow, graphOf, hall, mixedWith, runOn } from '../tests/support/authored-runs.ts';
import { hasDatasets } from '../tests/support/datasets.ts';
import { scenes } from '../tests/support/replay-pairs.ts';
import { market } from '../tests/support/scenario-plans.ts';
import { type Figure, timed } from './report.ts';

const SEEDS = [1, 2, 3];

export default async function scenarios(): Promise<Figure[]> {
  const graph = graphOf(hasDatasets ? scenes.zara02() : syntheticStreet({ seed: 1, seconds: 180 }));
  return [
    { name: 'Examples', value: hasDatasets ? 'zara02' : 'synthetic' },
    ...(await speeds(graph)),
    ...rimea(graph),
    ...mixing(graph),
  ];
}

async function speeds(graph: Graph): Promise<Figure[]> {
  const city = await timed(() => runOn(graph, presetScenario('manhattan')));
  const opening = await timed(() => runOn(graph, presetScenario('manhattan'), { duration: 20 }));
  const stalls = scenarioOf(market(100));
  const check = await timed(() => checkScenario(stalls));
  const firstRows = await timed(() => runOn(graph, stalls, { duration: 0.8 }));
  const whole = await timed(() => runOn(graph, stalls));
  const pace = ({ result, seconds }: typeof city): string => `${(result.end / seconds).toFixed(0)} × real time`;
  return [
    { name: 'Manhattan, 300 agents, until all have left', value: pace(city), target: '≥ 20 ×' },
    { name: 'Manhattan, the first and fullest 20 s', value: pace(opening), target: '≥ 20 ×' },
    { name: '2,000 wall segments: check', value: `${check.seconds.toFixed(2)} s` },
    { name: '2,000 wall segments, 100 agents: first rows', value: `${firstRows.seconds.toFixed(2)} s` },
    { name: '2,000 wall segments, 100 agents: whole run', value: pace(whole) },
  ];
}

function rimea(graph: Graph): Figure[] {
  const walk = { agents: [{ position: [0, 0], goal: [40, 0], speed: 1.33 }] };
  const times = SEEDS.map((seed) => runOn(graph, walk, { seed }).end.toFixed(1));
  const [four, two] = [false, true].map((isHalfClosed) => runOn(graph, hall(1000, isHalfClosed)).end);
  return [
    { name: '40 m at 1.33 m/s', value: `${times.join(', ')} s`, peer: '30.1 s (constant speed)', target: '26 to 34 s' },
    {
      name: '1,000 people leave by two exits ÷ by four',
      value: `${(two / four).toFixed(2)} (${two} s, ${four} s)`,
      target: 'about 2',
    },
    ...[0.8, 1, 1.2].map((width) => ({
      name: `Flow through a ${width} m door`,
      value: `${mean(SEEDS.map((seed) => doorFlow(graph, width, seed))).toFixed(2)} people/s`,
      target: 'rising',
    })),
  ];
}

/** The peer is the plain sum of the two crowds: one sample, with real people who do not give way. */
function mixing(graph: Graph): Figure[] {
  const recordings = hasDatasets
    ? { zara01: scenes.zara01(), students03: scenes.students03() }
    : { synthetic: syntheticStreet({ seed: 2, seconds: 180 }) };
  return Object.entries(recordings).flatMap(([name, recording]) => {
    const [plain, resampled, followed] = [
      mixedWith(recording, 'resample', 1),
      mixedWith(recording, 'resample'),
      mixedWith(recording, 'follow'),
    ].map((scenario) => SEEDS.flatMap((seed) => runOn(graph, scenario, { recording, seed }).report.recorded ?? []));
    const collisions = (reports: typeof plain): string => mean(reports.map((report) => report.collisions)).toFixed(0);
    const peer = `${collisions(plain)} (one sample)`;
    const deviation = median(followed.map(({ medianDeviation }) => medianDeviation));
    return [
      {
        name: `${name} and as many virtual: median deviation`,
        value: `${deviation.toFixed(2)} m`,
        peer: '0.33 m (Pellegrini et al., Students)',
      },
      { name: `${name}: collisions with path following`, value: collisions(followed), peer },
      { name: `${name}: collisions, best of 5 samples`, value: collisions(resampled), peer },
    ];
  });
}
