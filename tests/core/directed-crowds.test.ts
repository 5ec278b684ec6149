import { describe, expect, test } from 'vitest';
import { buildGraph } from '../../src/core/graph/build-graph.ts';
import { graphParameters } from '../../src/core/graph/parameters.ts';
import { resolveSettings } from '../../src/core/parameters.ts';
import { noProgress } from '../../src/core/progress.ts';
import { taggedStreet } from '../../src/core/sample/street.ts';
import { box } from '../../src/core/scenario/presets/preset.ts';
import type { WrittenScenario } from '../../src/core/scenario/schema.ts';
import { type Recording } from '../../src/core/trajectories/recording.ts';
import { resample } from '../../src/core/trajectories/resample.ts';
import { summariseRecording } from '../../src/core/trajectories/summary.ts';
import { runOn } from '../support/authored-runs.ts';

const { recording, tags } = taggedStreet({ seed: 1, seconds: 400 });
const graphFrom = (...behaviours: string[]) =>
  buildGraph([recording], resolveSettings(graphParameters), noProgress, {
    tags: [tags],
    ...(behaviours.length > 0 && { behaviours }),
  });

const street = (count: number, population = {}): WrittenScenario => ({
  populations: [population],
  sources: [-1, 1].map((side) => ({ id: `from${side}`, area: box(18 * side, 0, 1, 8), rate: 0.4, count: count / 2 })),
  exits: [-1, 1].map((side) => ({ id: `to${side}`, area: box(-20 * side, 0, 1, 8) })),
  routes: [-1, 1].map((side) => ({ from: `from${side}`, to: `to${side}` })),
});

/** The share of people who, for 5 s or more, stand within 1.5 m of someone else who stands. */
function shareWhoTalk({ tracks }: Pick<Recording, 'tracks'>): number {
  const standing = resample(tracks, 1).flatMap(({ track, firstStep, x, y }) =>
    Array.from(x.keys()).flatMap((i) =>
      Math.hypot(x[i + 1] - x[i], y[i + 1] - y[i]) < 0.25 ? [{ track, second: firstStep + i, x: x[i], y: y[i] }] : [],
    ),
  );
  const together = [...Map.groupBy(standing, ({ second }) => second).values()].flatMap((now) =>
    now.filter((one) => now.some((other) => other !== one && Math.hypot(other.x - one.x, other.y - one.y) < 1.5)),
  );
  const byPerson = [...Map.groupBy(together, ({ track }) => track).values()];
  return byPerson.filter(({ length }) => length >= 5).length / tracks.length;
}

describe('one scenario', () => {
  const walking = runOn(graphFrom('Walk'), street(60));

  test('is faster with the examples of Walk Fast', () => {
    const [usual, fast] = [walking, runOn(graphFrom('Walk Fast'), street(60))].map(
      (run) => summariseRecording(run).medianSpeed!,
    );
    expect(fast).toBeGreaterThan(1.2 * usual);
  });

  test('has people stop together and move on with those of Meet and Talk', () => {
    const talking = runOn(graphFrom('Meet and Talk'), street(60));
    expect(shareWhoTalk(walking)).toBeLessThan(0.05);
    expect(shareWhoTalk(talking)).toBeGreaterThan(0.6);
    expect(talking.report.arrived).toBe(60);
  });

  test('has nobody stop when halts are switched off', () => {
    const run = runOn(graphFrom('Meet and Talk'), street(60), { settings: { longestHalt: 0, patience: 0 } });
    expect(shareWhoTalk(run)).toBeLessThan(0.05);
  });
});

describe('a mix', () => {
  const everything = graphFrom();
  const mixOf = (shares: Record<string, number>) => ({
    mix: Object.entries(shares).map(([behaviour, share]) => ({ behaviour, share })),
  });

  test('comes out as shares of people', () => {
    const run = runOn(everything, street(600, mixOf({ Walk: 70, Group: 20, 'Meet and Talk': 10 })));
    expect(run.report.arrived).toBe(600);
    expect(Math.abs(run.groups.flat().length / 600 - 0.2)).toBeLessThan(0.07);
    expect(Math.abs(shareWhoTalk(run) - 0.1)).toBeLessThan(0.05);
  });

  test('takes a name in any spelling that a tag would', () => {
    const [usual, other] = ['Walk Fast', 'walk-fast'].map((name) => runOn(everything, street(2, mixOf({ [name]: 1 }))));
    expect(other.tracks).toEqual(usual.tracks);
  });

  test('names a behaviour that the examples lack', () => {
    expect(() => runOn(everything, street(2, mixOf({ Dance: 1 })))).toThrow(
      /"Dance", but its graph has only .*Walk Fast/,
    );
  });
});
