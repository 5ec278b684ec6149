import { describe, expect, test } from 'vitest';
import { buildGraph } from '../../src/core/graph/build-graph.ts';
import { layOutGraph } from '../../src/core/graph/explore/atlas.ts';
import { coverageOf } from '../../src/core/graph/explore/coverage.ts';
import { comparePeople } from '../../src/core/graph/explore/matrices.ts';
import { momentsOf, rowAt, stateAt } from '../../src/core/graph/explore/moments.ts';
import { noveltyOfRun } from '../../src/core/graph/explore/novelty.ts';
import { findAlike } from '../../src/core/graph/explore/search.ts';
import { graphParameters } from '../../src/core/graph/parameters.ts';
import { resolveSettings } from '../../src/core/parameters.ts';
import { noProgress } from '../../src/core/progress.ts';
import { mean, median } from '../../src/core/statistics.ts';
import { recordingOf, startOf, type Track, trackFromRows } from '../../src/core/trajectories/recording.ts';
import { weavingStreet } from '../support/weaving-street.ts';

const settings = resolveSettings(graphParameters);
const street = weavingStreet(30);
const moments = momentsOf(street, settings, noProgress);
const apart = (a: number, b: number) => {
  const other = stateAt(moments, b, settings);
  return Math.hypot(...stateAt(moments, a, settings).map((value, i) => value - other[i]));
};

describe('a search for alike moments', () => {
  const person = street.tracks[9];
  const like = { recording: 1, person: person.id, time: Math.round((startOf(person) + 6) / 0.4) * 0.4 };
  // The same street, 100 s later, turned a quarter and seen in a mirror.
  const copy = recordingOf(
    street.tracks.map(({ id, t, x, y }) => ({ id, t: t.map((time) => time + 100), x: y, y: x })),
  );
  const recordings = [
    { id: 2, recording: copy },
    { id: 1, recording: street },
  ];
  const search = (given = {}) => findAlike({ recordings, like, count: 20, settings, ...given }, noProgress);

  test('finds the same moment in a moved and mirrored copy, and never the person asked about', () => {
    const found = search();
    expect(found[0]).toMatchObject({ recording: 2, person: person.id, mirrored: true });
    expect([found[0].start, found[0].time, found[0].end].map((time) => (time - like.time).toFixed(3))).toEqual([
      '98.000',
      '100.000',
      '102.000',
    ]);
    expect(found[0].distance).toBeLessThan(1e-5);
    expect(found).not.toContainEqual(expect.objectContaining({ recording: 1, person: person.id }));
  });

  test('takes no mirror images unless the settings do', () => {
    expect(search({ settings: { ...settings, mirror: false } }).some(({ mirrored }) => mirrored)).toBe(false);
  });

  test('says so when the person is not there', () => {
    expect(() => search({ like: { ...like, time: 9999 } })).toThrow(/takes no step/);
  });
});

test('a time in a gap, or of someone with one row, has no moment', () => {
  const broken = trackFromRows('a', [
    [0, 0, 0],
    [2, 2, 0],
    [3, NaN, NaN],
    [6, 6, 0],
    [8, 8, 0],
  ]);
  const few = momentsOf(recordingOf([trackFromRows('b', [[1, 0, 0]]), broken]), settings, noProgress);
  expect([-1, 0.5, 4, 6.1, 9].map((time) => rowAt(few, 1, time, 0.4))).toEqual([undefined, 1, undefined, 5, undefined]);
  expect(rowAt(few, 0, 1, 0.4)).toBeUndefined();
});

test('two people are linked at their nearest moments in which both see something', () => {
  const people = [8, 9, 10];
  const { links, matrix } = comparePeople(moments, people, { settings });
  const rowsOf = (person: number) => [...moments.time.keys()].slice(moments.first[person], moments.first[person + 1]);
  const sees = (row: number) => stateAt(moments, row, settings).subarray(0, -2).some(Boolean);
  for (const link of links) {
    const [a, b] = link.people.map((index) => rowsOf(people[index]));
    expect(Math.max(a.length, b.length)).toBeLessThanOrEqual(50);
    const least = Math.min(...a.filter(sees).flatMap((i) => b.filter(sees).map((j) => apart(i, j))));
    expect(apart(...link.rows)).toBeCloseTo(least, 5);
    const nearest = (rows: number[], others: number[]) => rows.map((i) => Math.min(...others.map((j) => apart(i, j))));
    expect(matrix.values[link.people[1] * 3 + link.people[0]]).toBeCloseTo(
      mean([...nearest(a, b), ...nearest(b, a)]),
      5,
    );
  }
});

test('a drawn graph keeps its nodes apart, and linked nodes nearer than chance', () => {
  const { x, y, edges, successor } = layOutGraph(buildGraph([street], settings, noProgress), noProgress);
  const nodes = [...edges.keys()].filter((node) => edges[node] > 0);
  const gap = (a: number, b: number) => Math.hypot(x[a] - x[b], y[a] - y[b]);
  const gaps = nodes.flatMap((a) => nodes.filter((b) => b < a).map((b) => gap(a, b)));
  expect(Math.min(...gaps)).toBeGreaterThan(0.6);
  const linked = nodes.filter((node) => successor[node] >= 0).map((node) => gap(node, successor[node]));
  expect(median(linked)).toBeLessThan(0.7 * median(gaps));
});

describe('coverage', () => {
  const graph = buildGraph([weavingStreet(60, 3)], settings, noProgress);
  /** As if each person had taken every step from their own node. */
  function judged(tracks: Track[]) {
    const run = recordingOf(tracks.map((track) => ({ ...track, population: 'all' })));
    const { people, first, time } = momentsOf(run, settings, noProgress);
    const rows = time.length;
    const trace = {
      people,
      first,
      time: Float32Array.from(time),
      example: new Int32Array(rows),
      node: new Int32Array(rows),
      reach: new Uint8Array(rows).fill(1),
      mismatch: new Float32Array(rows),
      guarded: new Uint8Array(rows),
    };
    const { usual, ...rest } = noveltyOfRun({ run, trace, graphs: [{ graph, populations: ['all'] }] }, noProgress);
    return { trace, ...rest, graphs: [{ id: 1, settings, usual: usual[0] }] };
  }

  test('another day of the same street is covered, and a runner in it is not', () => {
    const runner = trackFromRows('runner', [
      [20, 0, 3],
      [24, 16, 3],
    ]);
    const run = judged([...street.tracks, runner]);
    const { counts, excursions } = coverageOf(run);
    expect(counts[2] / run.trace.time.length).toBeLessThan(0.08);
    expect(excursions[0]).toMatchObject({ person: 30, start: 20, end: expect.closeTo(24) });
  });

  test('steps in a row make one excursion, with a part for each reason', () => {
    const run = judged(street.tracks.slice(0, 2));
    const row = run.trace.first[1];
    run.novelty.fill(0).fill(9, row - 1, row + 4);
    run.trace.guarded[row + 1] = 1;
    run.trace.reach[row + 1] = run.trace.reach[row + 9] = 3;
    const { counts, excursions } = coverageOf(run);
    expect(counts).toEqual([1, 1, 4]);
    expect(excursions.map(({ person, parts }) => [person, ...parts.map(({ gap }) => gap)])).toEqual([
      [1, 2, 0, 2],
      [0, 2],
      [1, 1],
    ]);
  });
});
