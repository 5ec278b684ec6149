import { beforeAll, describe, expect, test } from 'vitest';
import { distance, type Point } from '../../src/core/geometry/point.ts';
import type { Graph } from '../../src/core/graph/graph.ts';
import { syntheticStreet } from '../../src/core/sample/street.ts';
import { presets, presetScenario } from '../../src/core/scenario/presets.ts';
import { box } from '../../src/core/scenario/presets/preset.ts';
import type { WrittenScenario } from '../../src/core/scenario/schema.ts';
import { mean } from '../../src/core/statistics.ts';
import { doorFlow, graphOf, hall, runOn } from '../support/authored-runs.ts';
import { hasDatasets } from '../support/datasets.ts';
import { scenes } from '../support/replay-pairs.ts';
import { points, rectangle, roomWithDoor } from '../support/scenario-plans.ts';
import { crossesWall, leastSpacing, rowsOf } from '../support/track-checks.ts';

type Wind = (ring: Point[]) => Point[];

const hardPlaces: Record<string, (wind: Wind) => WrittenScenario> = {
  'a 2 m corridor round a corner with 20 people': (wind) => ({
    floor: [wind(points(0, 0, 12, 0, 12, 12, 10, 12, 10, 2, 0, 2))],
    fills: [{ area: box(3, 1, 6, 2), count: 20 }],
    exits: [{ area: box(11, 11.5, 2, 1) }],
  }),
  'a square and a round pillar exactly on the line': (wind) => ({
    obstacles: [
      { shape: 'polygon', points: wind(rectangle(4, -1, 6, 1)) },
      { shape: 'circle', centre: [5, 10], radius: 1 },
    ],
    agents: [0, 10].map((y) => ({ position: [0, y], goal: [10, y] })),
  }),
  '80 people at a 1 m door': (wind) => {
    const room = roomWithDoor(80, 1);
    return {
      ...room,
      floor: room.floor.map(wind),
      obstacles: room.obstacles.map((one) => ({ ...one, points: wind(one.points) })),
    };
  },
  'two head-on in a passage': (wind) => ({
    floor: [wind(rectangle(-1, -0.6, 11, 0.6))],
    agents: [0, 10].map((x) => ({ position: [x, 0], goal: [10 - x, 0], speed: 1.3 })),
  }),
  'two crowds against each other in a 2 m corridor': (wind) => ({
    floor: [wind(rectangle(0, 0, 24, 2))],
    fills: [5, 19].map((x) => ({ area: box(x, 1, 8, 2), count: 20 })),
    exits: [23.5, 0.5].map((x) => ({ area: box(x, 1, 1, 2) })),
    routes: [1, 2].map((n) => ({ from: `fill-${n}`, to: `exit-${n}` })),
  }),
};

describe.for([
  { name: 'synthetic', examples: () => syntheticStreet({ seed: 1, seconds: 180 }), skip: false },
  { name: 'zara02', examples: scenes.zara02, skip: !hasDatasets },
])('with $name examples', ({ examples, skip }) => {
  describe.skipIf(skip)('the crowd', () => {
    let graph: Graph;
    beforeAll(() => void (graph = graphOf(examples())));

    test.each(Object.keys(hardPlaces))('all arrives, and enters no wall: %s, wound either way', (name) => {
      for (const wind of [(ring) => ring, (ring) => ring.toReversed()] satisfies Wind[]) {
        const run = runOn(graph, hardPlaces[name](wind));
        expect(run.report.arrived).toBe(run.report.agents);
        expect(crossesWall(run)).toBe(false);
        expect(leastSpacing(run.tracks)).toBeGreaterThan(0.3);
      }
    });

    test('undoes the knot of 80 people who cross a circle', () => {
      expect(runOn(graph, presetScenario('circle', { agents: 80 })).report.arrived).toBe(80);
    });

    test('is held back at a crowded source, and never overlaps', () => {
      const { tracks, report } = runOn(graph, {
        floor: [rectangle(0, 0, 10, 1.5)],
        sources: [{ area: box(0.75, 0.75, 1.5, 1.5), rate: 50, count: 50, groupSizes: [2, 1] }],
        exits: [{ area: box(9.5, 0.75, 1, 1.5) }],
      });
      expect(report).toMatchObject({ arrived: 50, heldBack: 0 });
      expect(tracks[49].t[0]).toBeGreaterThan(10);
      expect(leastSpacing(tracks)).toBeGreaterThan(0.3);
    });

    test('covers 40 m in 26 to 34 s at 1.33 m/s', () => {
      for (let seed = 1; seed <= 30; seed++) {
        const { end } = runOn(
          graph,
          { floor: [rectangle(-1, -1, 42, 1)], agents: [{ position: [0, 0], goal: [40, 0], speed: 1.33 }] },
          { seed },
        );
        expect(Math.abs(end - 30)).toBeLessThanOrEqual(4);
      }
    });

    test('keeps its start delays', () => {
      const agents = Array.from({ length: 10 }, (_, i) => ({
        position: [0, 1.5 * i],
        goal: [8, 1.5 * i],
        delay: 10 * (i + 1),
      }));
      runOn(graph, { agents }).tracks.forEach((track, i) => {
        const rows = rowsOf(track);
        const beyond = (metres: number) =>
          track.t[rows.findIndex((row) => distance(row, rows[0]) > metres)] - agents[i].delay;
        expect(beyond(0)).toBeGreaterThan(0);
        expect(beyond(0.3)).toBeLessThan(2);
      });
    });

    test('takes about twice as long to leave by two exits as by four', () => {
      const [four, two] = [false, true].map((isHalfClosed) => runOn(graph, hall(300, isHalfClosed)));
      expect([four.report.arrived, two.report.arrived]).toEqual([300, 300]);
      expect(Math.abs(two.end / four.end - 2)).toBeLessThan(0.4);
    });

    test("flows faster as a door's width rises from 0.8 to 1.2 m", () => {
      const [narrow, middling, wide] = [0.8, 1, 1.2].map((width) =>
        mean([1, 2].map((seed) => doorFlow(graph, width, seed))),
      );
      expect(middling).toBeGreaterThan(narrow);
      expect(wide).toBeGreaterThan(middling);
    });

    // Those that choose their own model have tests of their own.
    const forAnyModel = Object.keys(presets).filter((name) => !presetScenario(name).populations[0].model);

    test.each(forAnyModel)('walks the preset %s', (name) => {
      const scenario = presetScenario(name);
      const run = runOn(graph, scenario, scenario.duration ? { duration: 30 } : {});
      expect(run.tracks).toHaveLength(presets[name].agents);
      expect(run.report).toMatchObject({ stuck: [], arrived: scenario.duration ? 0 : presets[name].agents });
      expect(crossesWall(run)).toBe(false);
    });
  });
});
