import { describe, expect, test } from 'vitest';
import { replayFigures } from '../../src/core/analysis/replay-figures.ts';
import { distance } from '../../src/core/geometry/point.ts';
import { resolveSettings } from '../../src/core/parameters.ts';
import { noProgress } from '../../src/core/progress.ts';
import { seededRandom } from '../../src/core/random.ts';
import { syntheticStreet } from '../../src/core/sample/street.ts';
import { scenarioOf } from '../../src/core/scenario/parse.ts';
import { presetScenario } from '../../src/core/scenario/presets.ts';
import { box } from '../../src/core/scenario/presets/preset.ts';
import { replayScenario } from '../../src/core/scenario/replay.ts';
import { Optimiser } from '../../src/core/simulation/heter-sim/optimiser.ts';
import { heterSimParameters } from '../../src/core/simulation/heter-sim/parameters.ts';
import { Situation } from '../../src/core/simulation/heter-sim/situation.ts';
import { velocitiesOf } from '../../src/core/simulation/heter-sim/velocities.ts';
import { simulate } from '../../src/core/simulation/simulate.ts';
import { median } from '../../src/core/statistics.ts';
import { endOf, positionAt, recordingOf, type Row, trackFromRows } from '../../src/core/trajectories/recording.ts';
import { hasDatasets } from '../support/datasets.ts';
import { followingOf } from '../support/following.ts';
import { readDataset } from '../support/read-dataset.ts';
import { replayPairs, scenes } from '../support/replay-pairs.ts';
import { randomTown } from '../support/road-plans.ts';
import { judgeTraffic } from '../support/traffic-faults.ts';
import { examplesFrom, runTraffic, trafficExamples } from '../support/traffic-runs.ts';

const settings = resolveSettings(heterSimParameters);
const NO_FAULTS = { overlaps: [], offRoad: [], ranRed: [], amongPeople: [], hitPeople: [] };
const road = (lanes: number) => ({
  points: [
    [0, 0],
    [400, 0],
  ],
  lanes,
  lanesBack: 0,
});

describe('the choice of a velocity', () => {
  test('does not depend on the direction in which the examples went', () => {
    const weaving = (angle: number) => {
      const rows = Array.from({ length: 60 }, (_, i): Row => {
        const [along, aside] = [0.5 * i + 0.2 * Math.sin(i), 0.4 * Math.sin(i / 2)];
        return [
          0.4 * i,
          along * Math.cos(angle) - aside * Math.sin(angle),
          along * Math.sin(angle) + aside * Math.cos(angle),
        ];
      });
      return [...velocitiesOf([recordingOf([trackFromRows('1', rows)])], 'walker', settings).sin];
    };
    expect(weaving(2)).toEqual(weaving(0).map((sin) => expect.closeTo(sin)));
  });

  test('is the least of the energies, worked out plainly over the neighbouring bins', () => {
    const velocities = velocitiesOf(trafficExamples().sources!, 'walker', settings);
    const random = seededRandom(1);
    for (let trial = 0; trial < 50; trial++) {
      const [speed, pace, heading, control] = [0.3 + random(), 0.3 + random(), random() - 0.5, random() - 0.5];
      const [headingX, headingY, controlX, controlY] = [heading, control].flatMap((angle) => [
        Math.cos(angle),
        Math.sin(angle),
      ]);
      const situation = Object.assign(new Situation(), {
        speed,
        pace,
        momentum: 1,
        headingX,
        headingY,
        controlX,
        controlY,
      });
      const energies = [...velocities.speed].map((own, i) => {
        const unit = { x: velocities.cos[i], y: velocities.sin[i] };
        if (Math.abs(Math.ceil(own * 10) - Math.ceil(speed * 10)) > 2) return Infinity;
        const continuity = distance(unit, { x: headingX, y: headingY }) ** 2 + (own - speed) ** 2;
        return continuity + distance(unit, { x: controlX, y: controlY }) ** 2 + 1.5 * (own - pace) ** 2;
      });
      const chosen = new Optimiser(velocities, situation, settings, 'walker').choose(trial * 5);
      expect(energies[chosen]).toBeCloseTo(Math.min(...energies), 9);
    }
  });

  test.each(['bicycle', 'car'] as const)(
    'takes two of kind %s past each other, head-on and away from roads',
    (kind) => {
      const agents = [-40, 40].map((x) => ({ position: [x, 0], goal: [-x, 0] }));
      const scenario = scenarioOf({ populations: [{ kind }], agents });
      const { recording, report } = runTraffic(scenario);
      expect([report.arrived, judgeTraffic(scenario, recording).faults.overlaps]).toEqual([2, []]);
    },
  );

  test('keeps each kind to the speeds of its own examples', () => {
    const kinds = ['bicycle', 'car'] as const;
    const { recording } = runTraffic({
      populations: kinds.map((kind) => ({ id: kind, kind, speed: 15 })),
      agents: kinds.map((kind, i) => ({ population: kind, position: [0, 50 * i], goal: [300, 50 * i] })),
    });
    const [bicycle, car] = recording.tracks.map((track) => positionAt(track, 16)!.x - positionAt(track, 15)!.x);
    expect(bicycle).toBeLessThan(6.3);
    expect(car).toBeCloseTo(15, 0);
  });
});

describe.each([1, 2, 3])('with seed %i', (seed) => {
  test.each(['traffic-1', 'traffic-2', 'traffic-3', 'mixed-models'])('%s keeps the rules of the road', (name) => {
    const scenario = presetScenario(name);
    const { recording, report } = runTraffic(scenario, seed);
    const verdict = judgeTraffic(scenario, recording);
    expect(verdict.faults).toEqual(NO_FAULTS);
    expect(report).toMatchObject({ arrived: report.agents, stuck: [] });
    if (scenario.lights.length > 0) expect(verdict.waitedAtRed).toBeGreaterThan(3);
    else if (scenario.crosswalks.length > 0) expect(verdict.waitedForPeople).toBeGreaterThan(3);
  });

  test('no vehicles touch in a random town', () => {
    const town = randomTown(seededRandom(seed), 1);
    const { recording, report } = runTraffic(town, seed);
    expect({ ...judgeTraffic(town, recording).faults, offRoad: [] }).toEqual(NO_FAULTS);
    expect(report.arrived).toBe(report.agents);
  });
});

// With this seed, two people in crowd-1 meet dead head-on.
test.each(['crowd-1', 'crowd-2', 'crowd-3', 'circle'])('everyone arrives in %s, and the guard seldom acts', (name) => {
  const { report } = runTraffic(presetScenario(name), 3);
  expect(report.arrived).toBe(report.agents);
  expect(report.guardShare).toBeLessThan(0.02);
});

describe('on a road', () => {
  test.each([
    ['car', 'car', 1, false],
    ['car', 'car', 2, true],
    ['bicycle', 'bicycle', 1, true],
    ['tricycle', 'bicycle', 1, false],
  ] as const)('a %s behind a slow %s with %i lanes overtakes: %s', (quick, slow, lanes, overtakes) => {
    const { recording } = runTraffic({
      populations: [
        { id: 'slow', kind: slow, speed: 2 },
        { id: 'quick', kind: quick, speed: 4.5 },
      ],
      roads: [road(lanes)],
      inflows: [
        { id: 'first', population: 'slow', position: [100, -1], present: 0, count: 1, arrivals: 'even' },
        { id: 'second', population: 'quick', position: [0, -1], count: 1, arrivals: 'even' },
      ],
    });
    expect(endOf(recording.tracks[1]) < endOf(recording.tracks[0])).toBe(overtakes);
  });

  test('vehicles turn as their inflow says, and keep to the limit', () => {
    const { recording } = runTraffic({
      populations: [{ kind: 'car' }],
      roads: [
        { ...road(1), speedLimit: 6 },
        {
          points: [
            [60, -40],
            [60, 40],
          ],
          speedLimit: 6,
        },
      ],
      inflows: [{ position: [0, 0], count: 5, turns: { left: 1, straight: 0, right: 0 } }],
    });
    expect(recording.tracks.map(({ x, y }) => [Math.round(x.at(-1)!), y.at(-1)! > 35])).toEqual(
      new Array(5).fill([62, true]),
    );
    expect(Math.max(...followingOf(recording).speeds)).toBeLessThanOrEqual(6);
  });

  test('cars and pag walkers avoid each other where people cross anywhere', () => {
    const scenario = scenarioOf({
      populations: [{ model: 'pag' }, { id: 'cars', kind: 'car' }],
      roads: [
        {
          points: [
            [-80, 0],
            [80, 0],
          ],
          crossAnywhere: true,
          speedLimit: 8,
        },
      ],
      inflows: [-1, 1].map((side) => ({ population: 'cars', position: [78 * side, side], count: 10, rate: 0.2 })),
      sources: [{ area: box(0, 9, 20, 2), count: 20, rate: 0.3 }],
      exits: [{ area: box(0, -9, 20, 2) }],
    });
    const { recording, report } = runTraffic(scenario);
    expect(judgeTraffic(scenario, recording).faults).toEqual(NO_FAULTS);
    expect(report.arrived).toBe(40);
  });
});

describe('before a run', () => {
  const graph = examplesFrom(syntheticStreet({ seed: 1, seconds: 20 }));
  const run = (scenario: object) => () =>
    simulate({ scenario, graph, model: 'pag', settings: {}, seed: 1 }, noProgress);

  test('a kind without examples is named', () => {
    expect(run(presetScenario('traffic-3'))).toThrow(
      /"Bicycles" needs examples of bicycles, and the run's graph has none/,
    );
  });

  test('a model of walkers refuses vehicles, and a population that nobody belongs to needs nothing', () => {
    const agents = [{ position: [0, 0], goal: [3, 0] }];
    expect(run({ populations: [{ kind: 'bus', model: 'pag' }], agents })).toThrow(
      /buses, which the model "pag" cannot move/,
    );
    expect(run({ populations: [{}, { kind: 'bus' }], agents })().report.arrived).toBe(1);
  });
});

describe.skipIf(!hasDatasets)('on real recordings', () => {
  test.each(replayPairs)('%s → %s: all arrive without contact', (examples, scene) => {
    const real = scenes[scene]();
    const { arrived, contacts } = replayFigures(
      real,
      runTraffic(replayScenario(real), 1, examplesFrom(scenes[examples]())).recording,
    );
    expect(arrived).toBeGreaterThanOrEqual(0.98);
    expect(contacts).toBeLessThan(0.01);
  });

  test('a replay of US-101 has its sizes, no overlap, and gaps like the real ones', () => {
    const real = readDataset('ngsim/us101.csv');
    const { recording } = runTraffic(replayScenario(real));
    const [own, theirs] = [recording, real].map(followingOf);
    expect(recording.tracks[0].size!.length).toBeCloseTo(real.tracks[0].size!.length);
    expect(Math.min(...own.gaps)).toBeGreaterThan(0);
    expect(Math.abs(Math.log(median(own.gaps) / median(theirs.gaps)))).toBeLessThan(0.3);
  });
});
