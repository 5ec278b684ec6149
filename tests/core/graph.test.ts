import { decode, encode } from 'cbor-x';
import { describe, expect, test } from 'vitest';
import { buildGraph } from '../../src/core/graph/build-graph.ts';
import { findDeadEnds } from '../../src/core/graph/dead-ends.ts';
import { type Graph, NONE, summariseGraph } from '../../src/core/graph/graph.ts';
import { graphParameters } from '../../src/core/graph/parameters.ts';
import { findGroup } from '../../src/core/graph/state-index.ts';
import { stateLength } from '../../src/core/graph/state.ts';
import { resolveSettings } from '../../src/core/parameters.ts';
import { lookAt } from '../../src/core/perception/look.ts';
import { noProgress } from '../../src/core/progress.ts';
import { positionAt, type Recording, recordingOf, trackFromRows } from '../../src/core/trajectories/recording.ts';
import { weavingStreet } from '../support/weaving-street.ts';

const build = (recordings: Recording[], given = {}) =>
  buildGraph(recordings, resolveSettings(graphParameters, given), noProgress);
const recordings = [weavingStreet(30), weavingStreet(10, 2)];
recordings[1].obstacles.push({ shape: 'circle', centre: { x: 9, y: 8 }, radius: 1, until: 12 });
const graph = build(recordings);
const { examples, settings } = graph;
const length = stateLength(settings);
const all = [...examples.next.keys()];
const stateOf = (of: Graph, example: number) => of.examples.states.subarray(example * length, (example + 1) * length);

describe('examples', () => {
  test('each holds the step that its source took', () => {
    expect(new Set(examples.recording)).toEqual(new Set([0, 1]));
    for (const i of all) {
      const track = recordings[examples.recording[i]].tracks[examples.track[i]];
      const [from, to] = [0, settings.step].map((later) => positionAt(track, examples.time[i] + later)!);
      expect(Math.hypot(examples.forward[i], examples.left[i])).toBeCloseTo(
        Math.hypot(to.x - from.x, to.y - from.y),
        5,
      );
    }
  });

  test('each begins with the cosine transform of the rays that lookAt shows', () => {
    const { rays, patterns } = settings;
    for (const i of all.filter((example) => example % 5 === 0)) {
      const { pattern } = lookAt(recordings[examples.recording[i]], examples.track[i], examples.time[i], settings)!;
      if (examples.mirrored[i]) pattern.reverse();
      for (const k of [0, 1, 4]) {
        const sum = pattern.reduce(
          (total, nearness, ray) => total + nearness * Math.cos((Math.PI / rays) * (ray + 0.5) * k),
          0,
        );
        expect(stateOf(graph, i)[k]).toBeCloseTo((sum * Math.sqrt((k ? 2 : 1) / patterns)) / rays, 5);
      }
    }
  });

  test('a mirror image equals the example from a recording that was flipped', () => {
    const flipped = build(
      [recordingOf(recordings[0].tracks.map((track) => ({ ...track, y: track.y.map((y) => -y) })))],
      { mirror: false },
    );
    expect(flipped.examples.mirrored).not.toContain(1);
    for (let i = 0; i < flipped.examples.next.length; i += 20) {
      const { track, time, left } = flipped.examples;
      const image = all.find(
        (j) =>
          examples.mirrored[j] &&
          !examples.recording[j] &&
          examples.track[j] === track[i] &&
          examples.time[j] === time[i],
      )!;
      expect(examples.left[image]).toBeCloseTo(left[i], 5);
      stateOf(flipped, i).forEach((value, k) => expect(stateOf(graph, image)[k]).toBeCloseTo(value, 5));
    }
  });

  test('none spans a gap, however long', () => {
    const track = trackFromRows('a', [
      [0, 0, 0],
      [10, 10, 0],
      [11, NaN, NaN],
      [1e9, 50, 0],
      [1e9 + 10, 60, 0],
    ]);
    const lone = build([recordingOf([track])]);
    for (const forward of lone.examples.forward) expect(forward).toBeCloseTo(0.4, 4);
    // Two stretches of 25 steps and their mirror images, each less its last step.
    expect(summariseGraph(lone)).toMatchObject({ nodes: 0, edges: 0, interactionFree: 96, deadEndsRemoved: 4 });
  });
});

describe('the graph', () => {
  const summary = summariseGraph(graph);

  test('the entry index leads from the state of an example to its own group', () => {
    for (const index of [graph.nodes, graph.interactionFree]) {
      const members = all.slice(index.first[0], index.first.at(-1));
      const found = members.filter((i) => {
        const group = findGroup(index, examples.states, i * length, length);
        return index.first[group] <= i && i < index.first[group + 1];
      });
      // Equal states can lie on both sides of a split.
      expect(found.length / members.length).toBeGreaterThan(0.95);
    }
  });

  test('an edge leads to the node of the next moment, and that node has edges', () => {
    const { first } = graph.nodes;
    for (const i of all) {
      const [target, next] = [graph.target[i], examples.next[i]];
      if (target !== NONE) expect(first[target + 1]).toBeGreaterThan(first[target]);
      if (next === NONE) continue;
      expect(examples.time[next] - examples.time[i]).toBeCloseTo(settings.step);
      expect(target).toBe(next < summary.edges ? first.findLastIndex((start) => start <= next) : NONE);
    }
  });

  test('examples are interaction-free exactly when their view is empty', () => {
    expect(summary.interactionFree).toBeGreaterThan(0);
    for (const i of all)
      expect(
        stateOf(graph, i)
          .subarray(0, -2)
          .every((value) => value === 0),
      ).toBe(i >= summary.edges);
  });

  test('the histogram accounts for every node and edge', () => {
    expect(summary.edgesPerNode.reduce((sum, nodes) => sum + nodes)).toBe(summary.nodes);
    expect(summary.edgesPerNode.reduce((sum, nodes, edges) => sum + nodes * edges, 0)).toBe(summary.edges);
    expect(summary.edges / summary.nodes).toBeGreaterThan(14);
  });

  test('removing a dead end removes what led only there, and spares a loop', () => {
    const next = Int32Array.of(1, 2, NONE, 4, 3);
    expect([...findDeadEnds(next, Int32Array.of(0, 1, 2, 0, 3), 4)]).toEqual([1, 1, 1, 0, 0]);
  });

  test('it is repeatable, and survives storage', () => {
    expect(decode(encode(build(recordings)))).toEqual(graph);
  });

  test('too little or too much data is told what to do', () => {
    const alone = (seconds: number, metres: number) => [
      recordingOf([
        trackFromRows('a', [
          [0, 0, 0],
          [seconds, metres, 0],
        ]),
      ]),
    ];
    for (const given of [[], [recordingOf([trackFromRows('a', [[0, 0, 0]])])], alone(3, 3), alone(100, 1)]) {
      expect(() => build(given)).toThrow(/add more people/);
    }
    expect(() => build(alone(1e9, 10))).toThrow(/check the frame rate/);
  });
});
