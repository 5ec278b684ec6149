import { once } from 'node:events';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { describe, expect, test } from 'vitest';
import { NONE } from '../../src/core/graph/graph.ts';
import { buildGraph } from '../../src/core/graph/build-graph.ts';
import { graphParameters } from '../../src/core/graph/parameters.ts';
import { resolveSettings } from '../../src/core/parameters.ts';
import { noProgress } from '../../src/core/progress.ts';
import { syntheticStreet, taggedStreet } from '../../src/core/sample/street.ts';
import { presetScenario } from '../../src/core/scenario/presets.ts';
import { box } from '../../src/core/scenario/presets/preset.ts';
import type { WrittenScenario } from '../../src/core/scenario/schema.ts';
import { Finder, Library } from '../../src/core/simulation/lookup/library.ts';
import { ClassicGraph } from '../../src/core/simulation/pag-classic/classic-graph.ts';
import { clusterPatterns } from '../../src/core/simulation/pag-classic/clustering.ts';
import { objective } from '../../src/core/simulation/pag-classic/pag-classic.ts';
import { simulate } from '../../src/core/simulation/simulate.ts';
import { Simulation } from '../../src/core/simulation/simulation.ts';
import { mean } from '../../src/core/statistics.ts';
import { recordingOf, trackFromRows } from '../../src/core/trajectories/recording.ts';
import { graphOf, runOn } from '../support/authored-runs.ts';
import { collisionsIn } from '../support/collisions.ts';
import { points, rectangle, roomWithDoor } from '../support/scenario-plans.ts';
import { crossesWall, leastSpacing } from '../support/track-checks.ts';

const street = syntheticStreet({ seed: 1, seconds: 120 });
const graph = graphOf(street);
const library = Library.of(graph);

const corner: WrittenScenario = {
  floor: [points(0, 0, 12, 0, 12, 12, 10, 12, 10, 2, 0, 2)],
  fills: [{ area: box(3, 1, 6, 2), count: 10 }],
  exits: [{ area: box(11, 11.5, 2, 1) }],
};

describe.each([
  ['pag-classic', {}],
  ['knn', { form: 'partial' }],
  ['knn', { form: 'full' }],
  ['lta', {}],
])('%s %j', (model, settings) => {
  test('brings everyone round a corner, through a door and across a circle', () => {
    for (const scenario of [corner, roomWithDoor(20, 1), presetScenario('circle', { agents: 24 })]) {
      const run = runOn(graph, scenario, { model, settings });
      expect(run.report.arrived).toBe(run.report.agents);
      expect(crossesWall(run)).toBe(false);
      expect(leastSpacing(run.tracks)).toBeGreaterThan(0.3);
    }
  });

  test('does with a graph of one tag, of another state, or of one person who saw nobody', () => {
    const { recording, tags } = taggedStreet({ seed: 2, seconds: 90 });
    const direction = { tags: [tags], behaviours: ['Wait'] };
    const alone = recordingOf([
      trackFromRows('1', [
        [0, 0, 0],
        [30, 36, 0],
      ]),
    ]);
    for (const examples of [
      buildGraph([recording], resolveSettings(graphParameters), noProgress, direction),
      graphOf(syntheticStreet({ seed: 1, seconds: 40 }), { state: 'sector-flow' }),
      graphOf(alone),
    ]) {
      expect(runOn(examples, corner, { model, settings }).report.arrived).toBe(10);
    }
  });
});

function mixed(each: number, length: number): WrittenScenario {
  const names = ['pag', 'pag-classic', 'knn', 'lta'];
  return {
    floor: [rectangle(0, 0, length, 12)],
    populations: names.map((model) => ({ id: model, name: model, model })),
    fills: names.map((id, i) => ({
      id: `${id}-fill`,
      population: id,
      count: each,
      area: box((((i % 2) + 0.5) * length) / 2, 6, length / 2 - 2, 11),
    })),
    exits: [length - 0.5, 0.5].map((x) => ({ area: box(x, 6, 1, 12) })),
    routes: names.map((id, i) => ({ from: `${id}-fill`, to: `exit-${(i % 2) + 1}` })),
  };
}

test('populations of four models pass through each other', () => {
  const run = runOn(graph, mixed(8, 20));
  expect(run.report.arrived).toBe(32);
  expect(leastSpacing(run.tracks)).toBeGreaterThan(0.3);
});

test('a second thread changes nothing in a run of all four', async () => {
  const request = { scenario: mixed(130, 100), graph, model: 'pag', settings: {}, seed: 3, duration: 3 };
  const pathOf = (path: string): string => JSON.stringify(join(import.meta.dirname, '../../src/core', path));
  // The run waits until the thread is ready, or it could be over before the thread has taken any share.
  const helper = `const { parentPort, workerData: { blueprint, buffers } } = require('node:worker_threads');
    const engine = new (require(${pathOf('simulation/engine.ts')}).Engine)(
      blueprint, new (require(${pathOf('memory.ts')}).Memory)(true, buffers));
    parentPort.postMessage('ready');
    engine.crew.help();`;
  let ready: Promise<unknown> | undefined;
  const shared = new Simulation(request, 0, (workerData) => {
    ready = once(new Worker(helper, { eval: true, workerData }), 'message');
  });
  expect(await ready).toEqual(['ready']);
  while (!shared.isOver) shared.step();
  shared.close();
  expect(shared.result().recording).toEqual(simulate(request, noProgress).recording);
});

test('without the guard, people who ignore each other collide, and a larger k avoids more', () => {
  const scenario = presetScenario('hexagon', { agents: 20 });
  const collisions = (settings: Record<string, unknown>, isUnguarded: boolean): number =>
    collisionsIn(runOn(graph, scenario, { model: 'knn', settings, duration: 25, isUnguarded }).tracks);
  expect(collisions({ k: 1 }, false)).toBe(0);
  expect(collisions({ k: 1 }, true)).toBeGreaterThan(collisions({ k: 40 }, true));
});

test('the search for the nearest examples agrees with sorting them all', () => {
  const { states } = graph.examples;
  const { interacting, stateLength, keyPlaces } = library;
  const finder = new Finder(interacting, states, stateLength, keyPlaces);
  const gap = (example: number): number =>
    Math.hypot(...keyPlaces.map((place) => states[example * stateLength + place] - states[500 * stateLength + place]));
  const all = [...interacting].map(gap).sort((a, b) => a - b);
  expect(finder.nearest(states, 500 * stateLength, 30).map(gap)).toEqual(all.slice(0, 30));
});

describe('the classic graph', () => {
  test('puts each pattern in one node, within the threshold of its founder', () => {
    const { nodes } = clusterPatterns(library, 0.9);
    expect(nodes.flat().sort((a, b) => a - b)).toEqual([...library.interacting]);
    const errors = nodes.flatMap((node) =>
      node.map((one) => library.error(one, graph.examples.states, node[0] * library.stateLength)),
    );
    expect(Math.max(...errors)).toBeLessThanOrEqual(0.1);
    expect(Math.max(...errors)).toBeGreaterThan(0.09);
  });

  test.each([4, 10])('finds a threshold for about %i edges a node, and has no dead end', (edgesPerNode) => {
    const classic = ClassicGraph.of(library, { similarity: 0, edgesPerNode });
    const edges = [...classic.edges.values()];
    expect(Math.abs(mean(edges.map(({ length }) => length)) / edgesPerNode - 1)).toBeLessThan(0.1);
    for (const edge of edges.flat()) {
      expect(graph.examples.next[edge]).not.toBe(NONE);
      expect(classic.targetOf(edge) === NONE || classic.edges.has(classic.targetOf(edge))).toBe(true);
    }
  });

  test('weighs an edge by equation 3', () => {
    expect(objective(1 - 0.8, 3, 4, { alpha: 2, beta: 3 })).toBeCloseTo(0.04 * (27 / 64), 12);
  });

  function choicesWith(settings: Record<string, unknown>) {
    const request = { scenario: presetScenario('hexagon', { agents: 20 }), graph, model: 'pag-classic', settings };
    return simulate({ ...request, seed: 1, duration: 6, mostChoices: 1e6 }, noProgress).trace!;
  }

  test('lets one bin choose in each frame, and each agent once in each action', () => {
    const { time, first } = choicesWith({ bins: 4 });
    const frames = Array.from(time, (seconds) => Math.round(seconds / 0.1));
    expect(new Set([...Map.groupBy(frames, (frame) => frame).values()].map(({ length }) => length))).toEqual(
      new Set([5]),
    );
    expect(frames.slice(1, first[1]).map((frame, i) => frame - frames[i])).toEqual(Array(first[1] - 1).fill(4));
  });

  test('follows its edges without jumps, and leaves them when it always jumps', () => {
    const classic = ClassicGraph.of(library, { similarity: 0, edgesPerNode: 10 });
    const shareOnEdges = (jumpThreshold: number): number => {
      const { example, first } = choicesWith({ jumpThreshold });
      const pairs = [...example.keys()].filter((i) => i > 0 && !first.includes(i));
      const walks = pairs.filter(
        (i) => example[i] < library.interacting.length && classic.targetOf(example[i - 1]) >= 0,
      );
      return mean(
        walks.map((i) => Number(classic.edges.get(classic.targetOf(example[i - 1]))?.includes(example[i]) ?? 0)),
      );
    };
    // The rest are steps with an empty view, in which an agent is off the graph.
    expect(shareOnEdges(1)).toBeGreaterThan(0.9);
    expect(shareOnEdges(0)).toBeLessThan(0.5);
  });
});
