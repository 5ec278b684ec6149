import fc from 'fast-check';
import { expect, test } from 'vitest';
import { distance } from '../../src/core/geometry/point.ts';
import { resolveSettings } from '../../src/core/parameters.ts';
import { noProgress } from '../../src/core/progress.ts';
import { syntheticStreet } from '../../src/core/sample/street.ts';
import { presetScenario } from '../../src/core/scenario/presets.ts';
import { box } from '../../src/core/scenario/presets/preset.ts';
import { Energy } from '../../src/core/simulation/lta/energy.ts';
import { fitLta } from '../../src/core/simulation/lta/fit.ts';
import { ltaParameters } from '../../src/core/simulation/lta/parameters.ts';
import { Situation } from '../../src/core/simulation/lta/situation.ts';
import { positionAt, recordingOf } from '../../src/core/trajectories/recording.ts';
import { graphOf, runOn } from '../support/authored-runs.ts';
import { leastSpacing } from '../support/track-checks.ts';

const graph = graphOf(syntheticStreet({ seed: 1, seconds: 90 }));
const defaults = resolveSettings(ltaParameters);
const within = (low: number, high: number) =>
  fc.integer({ min: 100 * low, max: 100 * high }).map((n) => n / 100 + 0.0031);

test('with equal spaces and a far horizon, the energy is that of 2009', () => {
  const situation = new Situation({ x: 0, y: 1.2 }, { x: 3, y: 4 }, 1.3);
  situation.notice(0.5, 3, 0, -1, 0, false);
  // For v = (0, 1): k = (−0.5, −3), q = (0, 2), t* = 1.5 and d = 0.5.
  const weight = Math.exp(-9.25 / (2 * 2.088 ** 2)) * ((1 + 3 / Math.sqrt(9.25)) / 2) ** 1.462;
  const expected = weight * Math.exp(-0.25 / (2 * 0.361 ** 2)) + 2.33 * 0.3 ** 2 - 2.073 * 0.8;
  expect(new Energy(situation, defaults).at(1, 0).energy).toBeCloseTo(expected, 10);
});

test('the slope is the derivative of the energy, and the descent ends no higher than it began', () => {
  const other = fc.tuple(within(0, 4), within(-2, 2), within(-2, 2), within(-1, 1), fc.boolean());
  const property = fc.property(
    fc.array(other, { maxLength: 4 }),
    within(0.25, 2),
    within(-1, 1),
    (others, speed, turn) => {
      const situation = new Situation({ x: 1, y: 0 }, { x: 5, y: 1 }, 1.3);
      for (const [x, y, vx, vy, isCompanion] of others) situation.notice(x, y, vx, vy, 0, isCompanion);
      const energy = new Energy(situation, { ...defaults, spaceAhead: 0.7 });
      const rise = (faster: number, left: number): number =>
        (energy.at(speed + faster, turn + left).energy - energy.at(speed - faster, turn - left).energy) / 2e-7;
      expect(energy.at(speed, turn).bySpeed).toBeCloseTo(rise(1e-7, 0), 3);
      expect(energy.at(speed, turn).byTurn).toBeCloseTo(rise(0, 1e-7), 3);
      const least = energy.minimum();
      expect(energy.at(least.speed, least.turn).energy).toBeLessThanOrEqual(energy.at(1, -0.02).energy);
    },
  );
  fc.assert(property);
});

test('two who meet exactly head on pass without the guard', () => {
  const { tracks } = runOn(graph, presetScenario('two-opposing'), { model: 'lta', isUnguarded: true });
  expect(leastSpacing(tracks)).toBeGreaterThan(0.3);
});

test('the group term brings companions side by side', () => {
  const agents = [0, 1].map((i) => ({ position: [1.5 * i, 2 * i], goal: [60, 2 * i], speed: 1.2, party: 'pair' }));
  const gapWith = (settings: Record<string, unknown>): number => {
    const [a, b] = runOn(graph, { agents }, { model: 'lta', settings, duration: 16 }).tracks;
    return distance(positionAt(a, 15)!, positionAt(b, 15)!);
  };
  expect(gapWith({})).toBeLessThan(1.2);
  expect(gapWith({ groupAhead: 0, groupAside: 0 })).toBeGreaterThan(2.4);
});

test('a fit recovers the settings with which a crowd was made', () => {
  const known = {
    spaceAhead: 0.6,
    spaceAside: 0.45,
    groupAhead: 0.5,
    groupAside: 0.15,
    attention: 3,
    focus: 2.5,
    speedWeight: 4,
    goalWeight: 3.5,
    inertia: 0.5,
    horizon: 4,
  };
  const ends = [box(-10, 0, 1, 8), box(10, 0, 1, 8), box(0, -10, 8, 1), box(0, 10, 8, 1)];
  const crossing = {
    sources: ends.map((area, i) => ({ id: `from-${i}`, area, rate: 0.3, count: 30, groupSizes: [2, 1] })),
    exits: ends.map((area, i) => ({ id: `to-${i}`, area })),
    routes: ends.map((_, i) => ({ from: `from-${i}`, to: `to-${i ^ 1}` })),
  };
  const fit = fitLta(runOn(graph, crossing, { model: 'lta', settings: known }), defaults, noProgress);
  for (const [key, value] of Object.entries(known)) {
    const tolerance = ['spaceAhead', 'spaceAside', 'inertia'].includes(key) ? 0.08 : 0.3;
    expect(Math.abs(Number(fit.settings[key]) / value - 1), key).toBeLessThan(tolerance);
  }
  expect(fit.errorAfter).toBeLessThan(fit.errorBefore / 3);
});

test('a fit says so when too few people walk', () => {
  expect(() => fitLta(recordingOf([]), defaults, noProgress)).toThrow(/needs 8 people .* has 0 such people/);
});
