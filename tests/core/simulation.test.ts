import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { replayFigures, wasserstein } from '../../src/core/analysis/replay-figures.ts';
import type { Obstacle } from '../../src/core/geometry/obstacle.ts';
import { distance, type Point } from '../../src/core/geometry/point.ts';
import { buildGraph } from '../../src/core/graph/build-graph.ts';
import { graphParameters } from '../../src/core/graph/parameters.ts';
import { resolveSettings } from '../../src/core/parameters.ts';
import { noProgress } from '../../src/core/progress.ts';
import { replayScenario } from '../../src/core/scenario/replay.ts';
import type { Agent } from '../../src/core/scenario/format.ts';
import type { WrittenScenario } from '../../src/core/scenario/schema.ts';
import { simulate, type SimulationRequest } from '../../src/core/simulation/simulate.ts';
import { endOf, positionAt, recordingOf, timeSpanOf, trackFromRows } from '../../src/core/trajectories/recording.ts';
import { crossesWall, rowsOf } from '../support/track-checks.ts';
import { weavingStreet } from '../support/weaving-street.ts';

const graphSettings = resolveSettings(graphParameters);
const graph = buildGraph([weavingStreet(60)], graphSettings, noProgress);
const at = (x: number, y: number) => ({ x, y });
const path = (...xy: number[]) => xy.flatMap((x, i) => (i % 2 ? [] : [at(x, xy[i + 1])]));

function run(scenario: WrittenScenario, more: Partial<SimulationRequest> = {}) {
  const request = {
    scenario: { obstacles: [], agents: [], ...scenario },
    graph,
    model: 'pag',
    settings: {},
    seed: 1,
    ...more,
  };
  const { recording, report } = simulate(request, noProgress);
  return { tracks: recording.tracks, report };
}

function agent(position: Point, goal: Point, more: Partial<Agent> = {}) {
  return { time: 0, position, velocity: at(0, 0), goal, ...more };
}

describe('a replay', () => {
  const street = weavingStreet(30, 7);
  const scenario = replayScenario(street);
  const { tracks, report } = run(scenario);

  test('starts everyone where and when they entered, and brings them to their exit', () => {
    expect(report).toMatchObject({ agents: 30, arrived: 30, stuck: [] });
    tracks.forEach((track, i) => {
      const { id, time, position, goal } = scenario.agents[i];
      expect([track.id, track.t[0], rowsOf(track)[0]]).toEqual([id, time, position]);
      expect(distance(rowsOf(track).at(-1)!, goal)).toBeLessThan(0.8);
      expect(track.t.every((t, row) => row === 0 || t > track.t[row - 1])).toBe(true);
    });
  });

  test('is the same for one seed, and different for another', () => {
    expect(run(scenario).tracks).toEqual(tracks);
    expect(run(scenario, { seed: 2 }).tracks).not.toEqual(tracks);
  });

  test('with a duration is the start of the whole run', () => {
    const end = scenario.agents[0].time + 10.1;
    const short = run(scenario, { duration: 10.1 });
    expect(timeSpanOf(short.tracks).end).toBe(end);
    expect(short.report.stuck).toEqual([]);
    short.tracks.forEach((track, i) =>
      expect(distance(positionAt(track, end)!, positionAt(tracks[i], end)!)).toBeLessThan(1e-5),
    );
  });

  test('scores 0 against itself, and by the formula against a slower copy', () => {
    expect(replayFigures(street, street)).toMatchObject({ distance: 0, arrived: 1 });
    const slower = recordingOf(street.tracks.map((track) => ({ ...track, t: track.t.map((t) => 2 * t) })));
    expect(replayFigures(street, slower).distances).toMatchObject({
      speed: expect.closeTo(0.5, 2),
      duration: expect.closeTo(1),
    });
    expect(wasserstein([0, 1, 3], [5, 8])).toBeCloseTo(6.5 - 4 / 3);
  });
});

test('among any walls, nobody crosses one and everyone is accounted for', () => {
  const metres = fc.integer({ min: 0, max: 10 });
  const point = fc.record({ x: metres, y: metres });
  const wall = fc.array(point, { minLength: 2, maxLength: 4 }).map((points): Obstacle => ({ shape: 'wall', points }));
  const offGrid = point.map(({ x, y }) => at(x + 0.013, y + 0.171));
  const walker = fc
    .tuple(offGrid, offGrid, metres)
    .map(([from, to, n]) => agent(from, to, { time: n / 7, velocity: at(n / 5 - 1, 0.5) }));
  fc.assert(
    fc.property(fc.array(wall, { maxLength: 4 }), fc.array(walker, { maxLength: 6 }), (obstacles, agents) => {
      const { tracks, report } = run({ obstacles, agents });
      expect(crossesWall({ tracks, obstacles })).toBe(false);
      expect(report.arrived + report.stuck.length).toBe(agents.length);
    }),
    { numRuns: 25 },
  );
});

describe('awkward scenarios', () => {
  const box = path(4, -2, 8, -2, 8, 2, 4, 2);

  test('a goal that is walled in ends the run with who is stuck and where', () => {
    const { tracks, report } = run({
      obstacles: [{ shape: 'wall', points: [...box, box[0]] }],
      agents: [agent(at(0, 0), at(6, 0), { id: 'ann' })],
    });
    expect(report).toMatchObject({ arrived: 0, stuck: [{ id: 'ann', ...rowsOf(tracks[0]).at(-1) }] });
  });

  test('a start or a goal just inside an obstacle does no harm', () => {
    const agents = [agent(at(4.5, 0), at(12, 0)), agent(at(0, 5), at(6, 1.7))];
    expect(run({ obstacles: [{ shape: 'polygon', points: box }], agents }).report.arrived).toBe(2);
  });

  test('someone who enters the wrong way turns round', () => {
    expect(run({ agents: [agent(at(0, 0), at(3, 0), { velocity: at(-1.5, 0) })] }).report.arrived).toBe(1);
  });

  test('people wait for a gate to open', () => {
    const gate: Obstacle = { shape: 'wall', points: path(6, -2, 6, 2), until: 100 };
    const { tracks, report } = run({ floor: [box], obstacles: [gate], agents: [agent(at(4.5, 0), at(7.5, 0))] });
    expect(report.arrived).toBe(1);
    expect(endOf(tracks[0])).toBeGreaterThan(100);
  });

  test('two who enter on one spot part, and one who is at their goal has arrived', () => {
    const agents = [agent(at(0, 0), at(9, 0)), agent(at(0, 0), at(9, 0), { id: 'twin' }), agent(at(5, 5), at(5, 5))];
    const { tracks, report } = run({ agents });
    expect(report.arrived).toBe(3);
    expect(distance(positionAt(tracks[0], 5)!, positionAt(tracks[1], 5)!)).toBeGreaterThan(0.3);
    expect(tracks[2].t).toHaveLength(1);
  });

  test('clock times, map coordinates and idle years cost no steps', () => {
    const agents = [1.7e9, 1.8e9].map((time) => agent(at(5e5, 6e6), at(5e5 + 10, 6e6), { time, id: `${time}` }));
    const { report } = run({ agents });
    expect(report.arrived).toBe(2);
    expect(report.steps).toBeLessThan(80);
  });

  test('one straight walker is enough to learn from', () => {
    const lone = buildGraph(
      [
        recordingOf([
          trackFromRows('a', [
            [0, 0, 0],
            [20, 25, 0],
          ]),
        ]),
      ],
      graphSettings,
      noProgress,
    );
    expect(run(replayScenario(weavingStreet(20, 3)), { graph: lone }).report.arrived).toBe(20);
  });

  test('a wrong request names its cure', () => {
    expect(() => run({}, { model: 'orca' })).toThrow(/choose from pag/);
    expect(() => run({}, { settings: { haste: 1 } })).toThrow(/no parameter "haste"/);
    expect(() => run({}, { duration: 0 })).toThrow(/above 0/);
    expect(() => run({ agents: [agent(at(NaN, 0), at(1, 1))] })).toThrow(/position.x: give a number/);
  });
});

test('someone who enters at 1.33 m/s covers 40 m in 26 to 34 s', () => {
  for (const seed of [1, 2, 3, 4, 5]) {
    const { tracks } = run({ agents: [agent(at(0, 0), at(40, 0), { velocity: at(1.33, 0) })] }, { seed });
    expect(Math.abs(endOf(tracks[0]) - 30)).toBeLessThan(4);
  }
});
