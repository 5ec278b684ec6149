import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import type { Obstacle } from '../../src/core/geometry/obstacle.ts';
import { buildGraph } from '../../src/core/graph/build-graph.ts';
import { collectExamples, withMirrorImages } from '../../src/core/graph/examples.ts';
import { NONE, secondsByBehaviour } from '../../src/core/graph/graph.ts';
import { secondsByKind } from '../../src/core/graph/kinds.ts';
import type { Direction } from '../../src/core/graph/labels.ts';
import { graphParameters } from '../../src/core/graph/parameters.ts';
import { stateLength } from '../../src/core/graph/state.ts';
import { resolveSettings } from '../../src/core/parameters.ts';
import { smoothedByDct } from '../../src/core/perception/inverse-dct.ts';
import { lookAt } from '../../src/core/perception/look.ts';
import { Perceiver } from '../../src/core/perception/perceiver.ts';
import { stateParameter, storedPatterns } from '../../src/core/perception/states.ts';
import { noProgress } from '../../src/core/progress.ts';
import { type Recording, recordingOf, trackFromRows } from '../../src/core/trajectories/recording.ts';
import { weavingStreet } from '../support/weaving-street.ts';

const settingsOf = (given = {}) => resolveSettings(graphParameters, given);
/** Is at (x, y) at 20 s, and walks for 40 s. */
const passer = (id: string, x: number, y: number, velocityX = 0, velocityY = 0) =>
  trackFromRows(id, [
    [0, x - 20 * velocityX, y - 20 * velocityY],
    [40, x + 20 * velocityX, y + 20 * velocityY],
  ]);
const wall = (...ends: number[]): Obstacle => ({
  shape: 'wall',
  points: [0, 2].map((i) => ({ x: ends[i], y: ends[i + 1] })),
});
const expectClose = (actual: ArrayLike<number>, expected: ArrayLike<number>, digits = 4) => {
  expect(actual.length).toBe(expected.length);
  const errors = Array.from(actual, (value, i) => Math.abs(value - expected[i]));
  expect(errors.reduce((a, b) => Math.max(a, b))).toBeLessThan(10 ** -digits);
};

describe.each(stateParameter.choices)('the state %s', (state) => {
  const settings = settingsOf({ state, sectors: 7 });
  const length = stateLength(settings);
  const street = { ...weavingStreet(8), obstacles: [wall(2, 1.3, 15, 2.1)] };
  const examples = collectExamples([street], settings, noProgress);

  test('has the mirror image that a flipped recording gives', () => {
    const tracks = street.tracks.map((track) => ({ ...track, y: track.y.map((y) => -y) }));
    const flipped = collectExamples([recordingOf(tracks, [wall(2, -1.3, 15, -2.1)])], settings, noProgress);
    expectClose(withMirrorImages(examples, settings).states.subarray(examples.states.length), flipped.states);
  });

  test('holds what the stage draws, now and two steps ago', () => {
    for (let i = 2; i < examples.next.length; i += 11) {
      const patterns = storedPatterns(examples.states, i * length, settings);
      for (const age of examples.next[i - 2] === NONE || examples.next[i - 1] === NONE ? [0] : [0, 2]) {
        const { pattern } = lookAt(street, examples.track[i], examples.time[i - age], settings)!;
        expectClose(patterns[age], state === 'visibility' ? smoothedByDct(pattern, 8) : pattern);
      }
    }
  });

  test('is empty until someone comes near, and again when they are forgotten', () => {
    const meeting = recordingOf([passer('a', 0, 0, 1), passer('b', 0, 1, -1)]);
    const { states } = collectExamples([meeting], settings, noProgress);
    const isEmptyAt = (time: number) => new Perceiver(settings).isEmpty(states, Math.round(time / 0.4) * length);
    expect([16, 20, 21.2, 26].map(isEmptyAt)).toEqual([true, false, false, true]);
  });
});

describe('a walker heading north at 1 m/s, with two people ahead and one on the left', () => {
  const tracks = [passer('a', 0, 0, 0, 1), passer('b', 0, 2, 0, -1), passer('c', 0, 3), passer('d', -1, 0, -0.6, 1)];
  const patternOf = (state: string, obstacles: Obstacle[] = []) =>
    lookAt(recordingOf(tracks, obstacles), 0, 20, settingsOf({ state, sectors: 4 }))!.pattern;

  // The sectors are behind, right, ahead and left.
  test('distances', () => expectClose(patternOf('sector-distances'), [0, 0, 1 - 1.75 / 4, 1 - 0.75 / 4]));
  test('flow', () => expectClose(patternOf('sector-flow'), [0, 0, -1.5 / 3, 0, 0, 0, 0, 0.6 / 3]));
  test('statistics', () =>
    expectClose(patternOf('sector-statistics'), [0, 0, 2 / 4, 1 / 3, 0, 0, 0.5 / 2.5, Math.hypot(0.6, 1) / 2.5]));
  test('neighbours, among which two walls count as one', () =>
    expectClose(
      patternOf('nearest-neighbours', [wall(2.4, -9, 2.4, 9), wall(2.6, -9, 2.6, 9)]),
      [0, 0.75, 0.5, 0, 0, -0.4, 0.25, 0],
    ));
});

test('a sector finds the nearest of many points along a wall', () => {
  const end = fc.integer({ min: -500, max: 500 }).map((centimetres) => centimetres / 100 + 0.003);
  fc.assert(
    fc.property(end, end, fc.integer({ min: 1, max: 4 }), end, (ax, bx, ay, slope) => {
      const by = ay + Math.abs(slope);
      const scene = recordingOf([passer('a', 0, 0, 1)], [wall(ax, ay, bx, by)]);
      const expected = new Array<number>(8).fill(0);
      for (let share = 0; share <= 1; share += 1 / 4096) {
        const [x, y] = [ax + share * (bx - ax), ay + share * (by - ay)];
        const sector = Math.floor(((Math.atan2(y, x) * 180) / Math.PI + 202.5) / 45) % 8;
        expected[sector] = Math.max(expected[sector], 1 - Math.hypot(x, y) / 4);
      }
      expectClose(lookAt(scene, 0, 20, settingsOf({ state: 'sector-distances' }))!.pattern, expected, 2);
    }),
    { numRuns: 40 },
  );
});

test('a pattern comes back whole from all its coefficients, and as its mean from one', () => {
  const signal = Float64Array.of(0, 0.9, 0.2, 0.5);
  expectClose(smoothedByDct(signal, 4), signal);
  expectClose(smoothedByDct(signal, 1), [0.4, 0.4, 0.4, 0.4]);
});

describe('which moments become examples', () => {
  const build = (recording: Recording, direction?: Direction) =>
    buildGraph([recording], settingsOf(), noProgress, direction);
  const car = { ...passer('car', 0, 2, -5), kind: 'car' };
  const street = { ...recordingOf([passer('a', 0, 0, 1), passer('b', 0, 1, 1), passer('c', 0, 30, 1), car]) };
  street.groups = [['a', 'b']];
  const tags = [
    [
      { person: 'a', start: 10, end: 20, behaviour: 'Talk' },
      { person: 'a', start: 16, end: 30, behaviour: 'Fast' },
      { person: 'c', start: 0, end: 1, behaviour: 'Wave' },
    ],
  ];

  test('each knows its party and its tags', () => {
    const graph = build(street, { tags });
    const { track, time, party, behaviours } = graph.examples;
    expect(graph.behaviourNames).toEqual(['Fast', 'Talk', 'Wave']);
    expect([...party!]).toEqual([...track].map((person) => (person < 2 ? 2 : 1)));
    const bitsAt = (when: number) => behaviours![time.findIndex((t, i) => !track[i] && Math.abs(t - when) < 0.01)];
    expect([8, 12, 18, 24].map(bitsAt)).toEqual([0, 2, 3, 1]);
    expect(secondsByBehaviour(graph).Talk).toBeCloseTo(10.4);
  });

  test('a behaviour is kept with its lead-in and lead-out, and the untagged are still seen', () => {
    const { examples, nodes } = build(street, { tags, behaviours: ['Talk'] });
    expect(new Set(examples.track)).toEqual(new Set([0]));
    expectClose([Math.min(...examples.time), Math.max(...examples.time)], [6, 23.6]);
    expect(nodes.first.at(-1)).toBe(examples.next.length);
    expect(() => build(street, { tags, behaviours: ['Wave'] })).toThrow(/tags of Wave .* tag more people/);
  });

  test('a car is seen, and gives examples only where nobody walks', () => {
    const mixed = build(recordingOf([street.tracks[0], car]));
    expect([new Set(mixed.examples.track), mixed.ofVehicles]).toEqual([new Set([0]), false]);
    expect(mixed.nodes.first.at(-1)).toBeGreaterThan(0);
    expect(build(recordingOf([car])).ofVehicles).toBe(true);
    expect(secondsByKind([street])).toEqual({ walker: 120, car: 40 });
  });
});
