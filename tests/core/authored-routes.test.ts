import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Zone } from '../../src/core/geometry/area.ts';
import { distance } from '../../src/core/geometry/point.ts';
import { noProgress } from '../../src/core/progress.ts';
import { syntheticStreet } from '../../src/core/sample/street.ts';
import { checkScenario } from '../../src/core/scenario/check.ts';
import { scenarioOf } from '../../src/core/scenario/parse.ts';
import { presetScenario } from '../../src/core/scenario/presets.ts';
import { box } from '../../src/core/scenario/presets/preset.ts';
import type { WrittenScenario } from '../../src/core/scenario/schema.ts';
import { RunPreview } from '../../src/core/simulation/preview.ts';
import { simulate, type SimulationRequest } from '../../src/core/simulation/simulate.ts';
import { mean, median } from '../../src/core/statistics.ts';
import {
  endOf,
  positionAt,
  recordingOf,
  startOf,
  type Track,
  trackFromRows,
} from '../../src/core/trajectories/recording.ts';
import { graphOf, mixedWith, runOn } from '../support/authored-runs.ts';
import { points, rectangle, roomWithDoor } from '../support/scenario-plans.ts';
import { crossesWall, leastSpacing, rowsOf } from '../support/track-checks.ts';

const graph = graphOf(syntheticStreet({ seed: 1, seconds: 120 }));
const run = (scenario: WrittenScenario, more?: Partial<SimulationRequest>) => runOn(graph, scenario, more);
const last = (track: Track) => rowsOf(track).at(-1)!;
const speedOf = (track: Track) => distance(rowsOf(track)[0], last(track)) / (endOf(track) - startOf(track));
const source = { id: 'in', area: box(0, 0, 2, 4), rate: 1 };
const forks = [
  { id: 'up', area: box(12, 6, 2, 2) },
  { id: 'down', area: box(12, -6, 2, 2) },
];

describe('routes', () => {
  test('branch by weight', () => {
    const routes = [
      { from: 'in', to: 'up', weight: 3 },
      { from: 'in', to: 'down' },
    ];
    const { tracks } = run({ sources: [{ ...source, count: 300 }], exits: forks, routes });
    expect(mean(tracks.map((track) => Number(last(track).y > 0)))).toBeCloseTo(0.75, 1);
  });

  test('lead to the exit that is nearest on foot', () => {
    const exits = [3, -6].map((x) => ({ area: box(x, 0, 1, 1) }));
    const { tracks } = run({
      obstacles: [{ shape: 'wall', points: points(2, -9, 2, 9) }],
      agents: [{ position: [0, 0] }],
      exits,
    });
    expect(last(tracks[0]).x).toBeLessThan(-5);
  });

  test('turn people away from an exit that closes, and hold them until one opens', () => {
    const events = [
      { id: 'fire', times: [{ from: 3, until: 500 }] },
      { id: 'night', times: [{ from: 0, until: 200 }] },
    ];
    const exits = [
      { ...forks[0], closedDuring: ['fire'] },
      { ...forks[1], closedDuring: ['night'] },
    ];
    const { tracks, end } = run({ agents: [{ position: [0, 0] }], exits, events });
    expect([last(tracks[0]).y < -4, end > 200, end < 230]).toEqual([true, true, true]);
  });

  test('keep people at a stop until the tram is in', () => {
    const { tracks, report } = run({
      sources: [{ ...source, count: 25 }],
      waitingAreas: [{ id: 'stop', area: box(8, 0, 4, 5), duration: 0 }],
      exits: [{ id: 'tram', area: box(12, 0, 1, 5) }],
      events: [{ id: 'in-stop', times: [{ from: 100, until: 110 }] }],
      routes: [
        { from: 'in', to: 'stop' },
        { from: 'stop', to: 'tram', during: ['in-stop'] },
      ],
    });
    expect(report.arrived).toBe(25);
    expect(tracks.every((track) => endOf(track) > 100 && endOf(track) < 115)).toBe(true);
    expect(tracks.every((track) => new Zone(box(8, 0, 6, 7)).contains(positionAt(track, 99)!))).toBe(true);
  });

  test('pass waypoints, wait for the duration, and take the speed of each leg', () => {
    const [track] = run({
      agents: [{ id: 'ann', position: [0, 0], speed: 1.5 }],
      waypoints: [{ id: 'corner', area: box(0, 20, 6, 6), density: { points: [[2, 22]], spread: 0 } }],
      waitingAreas: [{ id: 'bench', area: box(22, 22, 1, 1), duration: 12 }],
      exits: [{ area: box(22, 0, 1, 1) }],
      routes: [
        { from: 'ann', to: 'corner', speed: 0.9 },
        { from: 'corner', to: 'bench' },
      ],
    }).tracks;
    const rows = rowsOf(track);
    expect(track.t[rows.findIndex((row) => distance(row, { x: 2, y: 22 }) < 0.6)]).toBeGreaterThan(20);
    expect(graph.settings.step * rows.filter((row, i) => i > 0 && distance(row, rows[i - 1]) === 0).length).toBeCloseTo(
      12,
      0,
    );
    expect(last(track).y).toBeLessThan(1);
  });

  test('go round a loop for its laps, and round what stands on it', () => {
    const result = run({
      obstacles: [{ shape: 'circle', centre: [10, 5], radius: 1 }],
      agents: [{ id: 'ann', position: [3, 0] }],
      paths: [{ id: 'lap', points: rectangle(0, 0, 10, 10), loop: true, laps: 2, width: 0 }],
      routes: [{ from: 'ann', to: 'lap' }],
    });
    const rows = rowsOf(result.tracks[0]);
    expect(rows.filter((row, i) => i > 0 && row.y > 8 && rows[i - 1].x > 5 && row.x <= 5)).toHaveLength(2);
    expect(distance(rows.at(-1)!, rows[0])).toBeLessThan(1);
    expect([result.report.arrived, crossesWall(result)]).toEqual([1, false]);
  });

  test('are shared by companions, who stay together', () => {
    const routes = forks.map(({ id }) => ({ from: 'in', to: id }));
    const { tracks, groups } = run({
      sources: [{ ...source, rate: 0.5, count: 40, groupSizes: [0, 1] }],
      exits: forks,
      routes,
    });
    const gaps = groups.map((ids) => {
      const [a, b] = ids.map((id) => tracks.find((track) => track.id === id)!);
      const time = Math.min(endOf(a), endOf(b)) - 1;
      return distance(positionAt(a, time)!, positionAt(b, time)!);
    });
    expect([gaps.length, median(gaps) < 1, Math.max(...gaps) < 3]).toEqual([20, true, true]);
  });
});

test('populations have their own speed, graph and colour in one run', () => {
  const ambling = graphOf(
    recordingOf([
      trackFromRows('a', [
        [0, 0, 0],
        [60, 42, 0],
      ]),
    ]),
    { step: 0.2 },
  );
  const populations = [
    { id: 'brisk', speed: 1.6, colour: '#ff0000' },
    { id: 'slow', graph: 'ambling' },
  ];
  const sources = populations.map(({ id }) => ({ area: box(0, 0, 2, 8), count: 15, population: id }));
  const { tracks, report } = run(
    { populations, sources, exits: [{ area: box(25, 0, 1, 20) }] },
    { graphs: { ambling } },
  );
  const [brisk, slow] = populations.map(({ id }) =>
    median(tracks.filter(({ population }) => population === id).map(speedOf)),
  );
  expect([Math.abs(brisk - 1.6) < 0.15, Math.abs(slow - 0.7) < 0.1]).toEqual([true, true]);
  expect(report).toMatchObject({ arrived: 30, populations: [{ id: 'brisk', colour: '#ff0000' }, { id: 'slow' }] });
  expect(leastSpacing(tracks)).toBeGreaterThan(0.3);
  expect(() => run({ populations })).toThrow(/needs the graph "ambling"/);
});

describe('a run ends', () => {
  test('with who is stuck and where, and how many never came in', () => {
    const { tracks, report } = run({ ...roomWithDoor(3, 0.2), sources: [{ area: box(8.1, 1, 0.1, 1), count: 4 }] });
    expect(report).toMatchObject({
      arrived: 0,
      heldBack: 4,
      stuck: tracks.map((track) => ({ id: track.id, ...last(track) })),
    });
  });

  test('when a route will never apply, or only goes round on the spot', () => {
    const agents = [{ id: 'ann', position: [0, 0] }];
    const waypoints = [{ id: 'here', area: box(0, 0, 2, 2) }];
    const never = [{ from: 'ann', to: 'up', during: ['day'], outside: ['day'] }];
    const events = [{ id: 'day', times: [{ from: 0, until: 5 }], every: 10 }];
    expect(run({ agents, exits: forks, events, routes: never }).report.stuck).toHaveLength(1);
    expect(
      run({ agents, waypoints, routes: ['ann', 'here'].map((from) => ({ from, to: 'here' })) }).report.stuck,
    ).toHaveLength(1);
  });

  test('after its duration, or 300 s if nothing else would end it', () => {
    const endless = { sources: [{ ...source, rate: 0.3 }], exits: forks };
    expect([run({ ...endless, duration: 50 }).end, run(endless).end].map((end) => Math.ceil(end / 10) * 10)).toEqual([
      50, 300,
    ]);
  });

  test('at once when it is empty or refers to nothing', () => {
    expect(run({}).tracks).toEqual([]);
    expect(() => run({ routes: [{ from: 'a', to: 'b' }] })).toThrow(/refers to "a"/);
  });
});

test('among any obstacles, all arrive where the checker finds no problem', () => {
  const metres = (min: number, max: number) =>
    fc.integer({ min: 10 * min, max: 10 * max }).map((tenths) => tenths / 10);
  const block = fc.tuple(metres(3, 13), metres(0, 8), metres(0.2, 6), metres(0.2, 2), metres(0, 3));
  fc.assert(
    fc.property(fc.array(block, { maxLength: 7, size: 'max' }), (blocks) => {
      const scenario = scenarioOf({
        floor: [rectangle(-2, 0, 18, 8)],
        obstacles: blocks.map(([x, y, width, height, angle]) => ({ ...box(x, y, width, height), angle })),
        fills: [{ area: box(-1, 4, 1, 6), count: 4 }],
        exits: [{ area: box(18, 4, 1, 2) }],
      });
      const result = run(scenario);
      expect(crossesWall(result)).toBe(false);
      expect(result.report.arrived).toBe(checkScenario(scenario).length === 0 ? 4 : 0);
    }),
    { numRuns: 25 },
  );
});

test('the partials, sent as JSON, add up to the run', () => {
  const preview = new RunPreview();
  const untils: number[] = [];
  const request = { scenario: presetScenario('crossing', { agents: 20 }), graph, model: 'pag', settings: {}, seed: 1 };
  const { tracks } = simulate(request, noProgress, (partial) => {
    preview.add(JSON.parse(JSON.stringify(partial)));
    untils.push(partial.until);
  }).recording;
  expect(untils.length).toBeGreaterThan(4);
  preview.tracks().forEach((track, i) => {
    expect([track.id, track.population, track.t]).toEqual([tracks[i].id, tracks[i].population, tracks[i].t]);
    expect(distance(last(track), last(tracks[i]))).toBeLessThan(0.001);
  });
  expect(preview.tracks()).toHaveLength(20);
});

describe('recorded people', () => {
  const recording = syntheticStreet({ seed: 5, seconds: 50 });
  const real = (tracks: Track[]) => tracks.filter(({ population }) => population === 'recorded');

  test('keep their paths exactly under resampling, where more samples never collide more', () => {
    const [once, often] = [1, 4].map((samples) => run(mixedWith(recording, 'resample', samples), { recording }));
    expect(real(often.tracks).map(({ x }) => x)).toEqual(recording.tracks.map(({ x }) => x));
    expect(often.report.recorded).toMatchObject({ people: recording.tracks.length, medianDeviation: 0 });
    expect(often.report.recorded!.collisions).toBeLessThanOrEqual(once.report.recorded!.collisions);
  });

  test('give way under path following, and stay near their paths', () => {
    const { tracks, report } = run(mixedWith(recording, 'follow'), { recording });
    expect(report.recorded!.medianDeviation).toBeGreaterThan(0);
    expect(report.recorded!.medianDeviation).toBeLessThan(0.33);
    real(tracks).forEach((track, i) => expect(Math.abs(endOf(track) - endOf(recording.tracks[i]))).toBeLessThan(0.21));
  });

  test('come in the given share, in whole groups, and are unseen in their gaps', () => {
    const ids = run({ recorded: { recording: 'real', share: 0.5 } }, { recording }).tracks.map(
      ({ id }) => id.split('.')[1],
    );
    expect(Math.abs(ids.length - recording.tracks.length / 2)).toBeLessThan(2);
    expect(recording.groups.every(([a, b]) => ids.includes(a) === ids.includes(b))).toBe(true);
    const gappy = recordingOf([
      trackFromRows('a', [
        [0, 0, 0],
        [4, 5, 0],
        [5, NaN, NaN],
        [8, 10, 0],
        [12, 15, 0],
      ]),
    ]);
    const { tracks } = run({ recorded: { recording: 'real' } }, { recording: gappy });
    expect([2, 6, 10].map((time) => Boolean(positionAt(tracks[0], time)))).toEqual([true, false, true]);
  });
});
