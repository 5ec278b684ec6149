import type { Graph } from '../src/core/graph/graph.ts';
import { mean } from '../src/core/statistics.ts';
import { doorFlow, graphOf } from '../tests/support/authored-runs.ts';
import { hasDatasets } from '../tests/support/datasets.ts';
import {
  bottleneckFlow,
  experiments,
  laneOrder,
  orderByChance,
  replayOnItsFloor,
  twoWayCorridor,
} from '../tests/support/dense-crowds.ts';
import { scenes } from '../tests/support/replay-pairs.ts';
import { type Figure, Skipped } from './report.ts';

const SEEDS = [1, 2, 3];
const bySeed = (measure: (seed: number) => number): string => SEEDS.map((seed) => measure(seed).toFixed(2)).join(', ');

export default async function dense(): Promise<Figure[]> {
  if (!hasDatasets) throw new Skipped('set FOOTFALL_DATASETS to the folder of public recordings.');
  const sources = { ...experiments, zara02: scenes.zara02 };
  const graphs: [string, Graph][] = Object.entries(sources).map(([name, read]) => [name, graphOf(read())]);
  const otherThan = (scene: string): typeof graphs => graphs.filter(([name]) => name !== scene);
  const corridor = experiments.twoWay().tracks;
  const recorded = {
    flow: `${bottleneckFlow(experiments.bottleneck().tracks).toFixed(2)} (recorded)`,
    lanes: `${laneOrder(corridor).toFixed(2)} (recorded), ${orderByChance(corridor).toFixed(2)} (by chance)`,
  };
  return [
    ...otherThan('bottleneck').map(([name, graph]) => ({
      name: `${name} → bottleneck: people a second`,
      value: bySeed((seed) => bottleneckFlow(replayOnItsFloor('bottleneck', graph, seed).tracks)),
      peer: recorded.flow,
      target: name in experiments ? '0.92 to 1.38' : undefined,
    })),
    ...otherThan('twoWay').flatMap(([name, graph]) => {
      const fresh = SEEDS.map((seed) => twoWayCorridor(graph, seed));
      return [
        {
          name: `${name} → two-way corridor: order of lanes`,
          value: bySeed((seed) => laneOrder(replayOnItsFloor('twoWay', graph, seed).tracks)),
          peer: recorded.lanes,
        },
        {
          name: `${name}, entering anywhere: order of lanes`,
          value: fresh.map((tracks) => laneOrder(tracks).toFixed(2)).join(', '),
          peer: `${mean(fresh.map(orderByChance)).toFixed(2)} (by chance)`,
        },
      ];
    }),
    ...graphs.map(([name, graph]) => ({
      name: `${name}: people a second through doors of 0.8, 1 and 1.2 m`,
      value: [0.8, 1, 1.2].map((width) => doorFlow(graph, width, 1).toFixed(2)).join(', '),
    })),
  ];
}
