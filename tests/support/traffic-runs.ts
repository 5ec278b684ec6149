import { buildGraph } from '../../src/core/graph/build-graph.ts';
import { graphParameters } from '../../src/core/graph/parameters.ts';
import { resolveSettings } from '../../src/core/parameters.ts';
import { noProgress } from '../../src/core/progress.ts';
import { syntheticTraffic } from '../../src/core/sample/traffic.ts';
import type { WrittenScenario } from '../../src/core/scenario/schema.ts';
import type { ExampleSet } from '../../src/core/simulation/model.ts';
import { simulate } from '../../src/core/simulation/simulate.ts';
import type { Recording } from '../../src/core/trajectories/recording.ts';

export function examplesFrom(recording: Recording): ExampleSet {
  return { ...buildGraph([recording], resolveSettings(graphParameters), noProgress), sources: [recording] };
}

let synthetic: ExampleSet | undefined;

export function trafficExamples(): ExampleSet {
  return (synthetic ??= examplesFrom(syntheticTraffic({ seed: 1, seconds: 300 })));
}

export function runTraffic(
  scenario: WrittenScenario,
  seed = 1,
  graph = trafficExamples(),
): ReturnType<typeof simulate> {
  return simulate({ scenario, graph, model: 'heter-sim', settings: {}, seed }, noProgress);
}
