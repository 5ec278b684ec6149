import { describe, expect, test } from 'vitest';
import { featureText, MEASURE_SETS, parseFeatures } from '../../src/core/analysis/features.ts';
import { measures } from '../../src/core/analysis/measures.ts';
import { outlierParameters } from '../../src/core/analysis/outlier-parameters.ts';
import { segmentsOf } from '../../src/core/analysis/segments.ts';
import { resolveSettings } from '../../src/core/parameters.ts';
import { noProgress } from '../../src/core/progress.ts';
import { type Track, trackFromRows } from '../../src/core/trajectories/recording.ts';
import { traced } from '../support/outlier-scenes.ts';

function cut(tracks: Track[], features: string, settings = {}) {
  return segmentsOf(
    { tracks, groups: [tracks.slice(0, 2).map(({ id }) => id)] },
    parseFeatures(features),
    resolveSettings(outlierParameters, settings),
    noProgress,
  );
}

const degrees = (radians: number) => (radians * 180) / Math.PI;
const line = traced('line', 4, (t) => [1.2 * t, 0.9 * t]);
// Radius 2 m at 0.5 rad/s: each step of 0.4 s is the chord of 0.2 rad.
const circle = traced('circle', 4, (t) => [2 * Math.cos(t / 2), 2 * Math.sin(t / 2)], { rate: 2.5 });
const chord = 4 * Math.sin(0.1);
// They pass at t = 2.2 s, between two samples, with 0.2 m between their centres.
const passing = [traced('a', 4, (t) => [t - 2.2, 0]), traced('b', 4, (t) => [1.5 * (2.2 - t), 0.2])];
// One companion is beside the first, the other farther off and going across.
const trio = [
  traced('a', 0.8, (t) => [t, 0]),
  traced('beside', 0.8, (t) => [t, 0.6]),
  traced('across', 0.8, (t) => [0.4, -2 + 2 * Math.min(t, 0.4)], { rate: 5 }),
];
const zigzag = traced('zigzag', 4, (t) => [t, 0.4 * (Math.round(t / 0.4) % 2)], { rate: 2.5 });
const shivering = traced('shivering', 4, (t) => [t, 0.1 * (Math.round(t * 10) % 2)]);
const pausing = traced('pausing', 4, (t) => [Math.min(t, 1.2) + Math.max(0, t - 2.8), 0]);
const turningPair = [traced('a', 4, (t) => [t / 10, 0]), circle];

const CASES: [scene: string, tracks: Track[], expected: Record<string, number>][] = [
  [
    'a line',
    [line],
    {
      speed: 1.5,
      'speed:sd': 0,
      'speed:sum': 15,
      turning: 0,
      acceleration: 0,
      curvature: 0,
      distance: 6,
      displacement: 6,
      'displacement:mean': 3.3,
      'displacement:min': 0.6,
      swerve: 0,
      shiver: 0,
      hesitation: 0,
      neighbours: 0,
      contacts: 0,
      'nearest-count': 0,
      spacing: NaN,
      'neighbourhood-speed': NaN,
    },
  ],
  [
    'a circle',
    [circle],
    {
      speed: chord / 0.4,
      'turning:mean': degrees(0.5),
      acceleration: (chord / 0.4) ** 2 / 2,
      'angular-acceleration': 0,
      curvature: 0.2 / chord,
      distance: 10 * chord,
      displacement: 4 * Math.sin(1),
      'angular-displacement': degrees(1.8),
      swerve: (chord / 0.4) * Math.sin(0.9),
    },
  ],
  [
    'a zigzag',
    [zigzag],
    { turning: 90 / 0.4, 'angular-acceleration': 180 / 0.16, 'angular-displacement': 90, swerve: 1 },
  ],
  [
    'a dash',
    [traced('dashing', 4, (t) => [1.5 * t + 2 * Math.min(Math.max(0, t - 1.2), 0.8), 0])],
    { dash: 0.4, 'dash:max': 2 },
  ],
  ['a shiver within the steps', [shivering], { shiver: Math.SQRT2 - 1, speed: 1, turning: 0 }],
  [
    'a pause',
    [pausing],
    { 'hesitation:max': 1, hesitation: 0.4, 'speed:sd': Math.sqrt(0.24), 'speed:min@relative': -1, acceleration: 2.5 },
  ],
  [
    'two people passing',
    passing,
    {
      spacing: 0.2,
      'contacts:sum': 1,
      'neighbours:sum': 5,
      'nearest-count': 1,
      'nearest-speed': -0.5,
      'nearest-direction': 180,
      'nearest-velocity': 2.5,
      'nearest-angle': 90,
      'nearest-angle:min': degrees(Math.atan(0.1)),
    },
  ],
  [
    'a companion and a stranger',
    trio,
    {
      neighbours: 2,
      spacing: 0.6,
      'companion-distance': 0.6,
      'companion-velocity': 0,
      'nearest-velocity': 0,
      'nearest-angle': 90,
      'neighbourhood-speed:min': -0.5,
      'neighbourhood-speed:max': 0.5,
      'neighbourhood-direction:max': degrees(Math.atan(2)),
      'neighbourhood-velocity:max': Math.hypot(0.5, 1),
    },
  ],
  ['a neighbour who turns', turningPair, { 'nearest-turning': -degrees(0.5), 'neighbourhood-turning': -degrees(0.5) }],
];

describe('measures against formulas', () => {
  test.each(CASES)('%s', (_, tracks, expected) => {
    for (const [feature, value] of Object.entries(expected)) {
      const [{ values }] = cut(tracks, feature, { standing: true });
      expect.soft(values[0], feature).toEqual(Number.isNaN(value) ? NaN : expect.closeTo(value, 6));
    }
  });

  test('no measure is left out', () => {
    const covered = CASES.flatMap(([, , expected]) => parseFeatures(Object.keys(expected).join()));
    expect(new Set(covered.map(({ measure }) => measure))).toEqual(new Set(Object.keys(measures)));
  });

  test('people whose rows fall at different times still meet where they did', () => {
    const late = traced('b', 4, (t) => [1.5 * (2.07 - t), 0.2], { start: 0.13, rate: 2.5 });
    expect(cut([passing[0], late], 'spacing').map(({ values }) => values[0])).toEqual([
      expect.closeTo(0.2, 6),
      expect.closeTo(0.2, 6),
    ]);
  });

  test('the nearest neighbours are counted once each', () => {
    const standers = [1, 3, 5].map((x) => traced(`at ${x}`, 4, () => [x, 1]));
    expect(cut([traced('a', 4, (t) => [1.5 * t, 0]), ...standers], 'nearest-count')[0].values).toEqual([3]);
  });
});

describe('segments', () => {
  const speedingUp = traced('a', 10, (t) => [t < 6 ? t : 2 * t - 6, 0]);

  test('overlap, reach the end of the track, and their own parts tile it', () => {
    const segments = cut([speedingUp], 'speed');
    expect(segments.map(({ start }) => Number(start.toFixed(1)))).toEqual([0, 0.8, 1.6, 2.4, 3.2, 4, 4.8, 5.6, 6]);
    expect([...segments.map(({ own }) => own.start), 10]).toEqual([0, ...segments.map(({ own }) => own.end)]);
  });

  test('are described locally, by their whole track, or against it', () => {
    const { values } = cut([speedingUp], 'speed,speed@global,speed@relative').at(-1)!;
    expect(values).toEqual([2, 1.4, 1].map((value) => expect.closeTo(value, 6)));
    expect(cut([speedingUp], 'speed', { whole: true })).toMatchObject([
      { start: 0, end: 10, values: [expect.closeTo(1.4, 6)] },
    ]);
  });

  test('are refused when they would fill the memory', () => {
    const forDays = trackFromRows('a', [
      [0, 0, 0],
      [900_000, 1, 0],
    ]);
    expect(() => cut([forDays], 'speed')).toThrow(/segments are too many to hold; raise the stride/);
  });

  test('never span a gap', () => {
    const rows = [
      [0, 0, 0],
      [2, 2, 0],
      [2.1, NaN, NaN],
      [5, 50, 0],
      [7, 52, 0],
    ] as const;
    const segments = cut([trackFromRows('a', rows)], 'speed:max');
    expect(segments).toMatchObject([0, 5].map((start) => ({ start, end: start + 2, values: [expect.closeTo(1, 6)] })));
  });
});

describe('lists of measures', () => {
  test('every set can be read, and written again', () => {
    for (const name of Object.keys(MEASURE_SETS))
      expect(parseFeatures(parseFeatures(name).map(featureText).join())).toEqual(parseFeatures(name));
    expect(parseFeatures(' Speed:max@global=2, speed:max@global=3').map(featureText)).toEqual(['speed:max@global=3']);
  });

  test.each([
    ['sped', /no set or measure "sped"; choose from general/],
    ['speed:top', /no operator "top"/],
    ['speed@all', /no scope "all"/],
    ['speed=0', /weight of speed/],
    ['jerky:max', /no measure "jerky"/],
    [',', /No measure is chosen/],
  ])('%s is refused', (text, message) => expect(() => parseFeatures(text)).toThrow(message));
});
