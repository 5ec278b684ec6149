import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readScenarioFile, writeScenarioFile } from '../../src/core/formats/scenario-file.ts';
import { distance } from '../../src/core/geometry/point.ts';
import { seededRandom } from '../../src/core/random.ts';
import { arrivalsAt } from '../../src/core/scenario/arrivals.ts';
import { checkScenario } from '../../src/core/scenario/check.ts';
import { placeFills } from '../../src/core/scenario/filling.ts';
import { parseScenario, scenarioOf } from '../../src/core/scenario/parse.ts';
import { lastingLayout, planOf } from '../../src/core/scenario/plan.ts';
import { presets, presetScenario } from '../../src/core/scenario/presets.ts';
import { box } from '../../src/core/scenario/presets/preset.ts';
import type { WrittenScenario } from '../../src/core/scenario/schema.ts';
import { Timetable } from '../../src/core/scenario/timetable.ts';
import { market, points, rectangle, roomWithDoor } from '../support/scenario-plans.ts';

describe('the format', () => {
  test("the manual's example is sound, and comes back the same from a file", () => {
    const scenario = readScenarioFile(/```json\n([^`]+)```/.exec(readFileSync('docs/formats/scenario.md', 'utf8'))![1]);
    expect(checkScenario(scenario)).toEqual([]);
    expect(readScenarioFile(writeScenarioFile(scenario))).toEqual(scenario);
  });

  test('missing ids step around the given ones', () => {
    const { exits } = scenarioOf({ exits: [{ area: box(0, 0, 1, 1) }, { id: 'exit-1', area: box(0, 0, 1, 1) }] });
    expect(exits.map(({ id }) => id)).toEqual(['exit-2', 'exit-1']);
  });

  test.each([
    [{ version: 2 }, /newer Footfall/],
    [{ sorces: [] }, /no field "sorces"/],
    [{ obstacles: [{ shape: 'blob' }] }, /obstacles\[0\].shape: choose from wall, rectangle/],
    [{ fills: [{ area: box(0, 0, 1, 1), count: -1 }] }, /fills\[0\].count: give at least 0/],
    [{ agents: [{}] }, /agents\[0\].position: it is missing/],
    [{ populations: [{ id: 'a' }], agents: [{ id: 'a', position: [0, 0] }] }, /Two elements .* "a"/],
  ])('explains %j', (json, message) => {
    expect(() => parseScenario(json)).toThrow(message);
  });

  test.each(['{\n"floor": [\n[1, 2],]\n}', '{\n"a": 1\n"b": 2\n}'])('names the line of bad JSON', (text) => {
    expect(() => readScenarioFile(text)).toThrow(/^line 3: /);
  });

  test('floors that touch or overlap have no wall between them', () => {
    const floor = [
      rectangle(0, 0, 5, 5),
      rectangle(5, 1, 9, 3).toReversed(),
      { points: rectangle(8, 0, 14, 6), holes: [rectangle(11, 3, 13, 5)] },
    ];
    const layout = lastingLayout(planOf(scenarioOf({ floor })));
    expect(layout.isClear({ x: 1, y: 2 }, { x: 13, y: 2 }, 0.5)).toBe(true);
    expect(points(8.5, 2, 12, 4, 6, 4).map((point) => layout.isSolid(point))).toEqual([false, true, true]);
  });
});

describe('sources', () => {
  function times(source: object, end: number, rest: WrittenScenario = {}): number[] {
    const { sources, busyness, events } = scenarioOf({ ...rest, sources: [{ area: box(0, 0, 1, 1), ...source }] });
    const arrivals = arrivalsAt(sources[0], busyness, new Timetable(events), end, seededRandom(1));
    return arrivals.flatMap(({ time, size }) => new Array<number>(size).fill(time));
  }

  test('keep their rate, count and hours', () => {
    expect(times({ arrivals: 'even', rate: 0.5, from: 3, count: 3 }, Infinity)).toEqual([3, 5, 7]);
    expect(times({ arrivals: 'even', schedule: [{ from: 10, until: 13, rate: 1 }] }, Infinity)).toEqual([10, 11, 12]);
    expect(times({ rate: 1, groupSizes: [2, 1, 1] }, 5000, { busyness: 2 }).length / 10_000).toBeCloseTo(1, 1);
  });

  test('follow events that come round', () => {
    const events = [{ id: 'tram', times: [{ from: 10, until: 12 }], every: 60 }];
    expect(times({ arrivals: 'even', schedule: [{ during: ['tram'], rate: 1 }] }, 100, { events })).toEqual([
      10, 11, 70, 71,
    ]);
  });
});

test('fills never overlap each other or a wall', () => {
  const fill = fc.record({
    x: fc.integer({ min: 0, max: 4 }),
    count: fc.integer({ min: 0, max: 60 }),
    pairs: fc.nat(2),
  });
  fc.assert(
    fc.property(fc.array(fill, { maxLength: 3 }), fc.nat(), (fills, seed) => {
      const scenario = scenarioOf({
        obstacles: [{ shape: 'circle', centre: [2, 0], radius: 0.5 }],
        fills: fills.map(({ x, count, pairs }) => ({
          area: { shape: 'stroke', points: points(x, -1, x + 1, 1), radius: 1.2 },
          count,
          groupSizes: [1, pairs],
        })),
      });
      const parties = [...placeFills(scenario, lastingLayout(planOf(scenario)), seed).values()].flat();
      const places = parties.flatMap((party) => party.places ?? []);
      expect(parties.reduce((sum, { size }) => sum + size, 0)).toBe(fills.reduce((sum, { count }) => sum + count, 0));
      expect(places.every((a, i) => places.slice(0, i).every((b) => distance(a, b) > 0.41))).toBe(true);
      expect(places.every((place) => distance(place, { x: 2, y: 0 }) > 0.7)).toBe(true);
    }),
  );
});

describe('the checker', () => {
  const problems = (written: WrittenScenario) => checkScenario(scenarioOf(written));
  const room = roomWithDoor(20, 1);

  test('passes a room with a door, and 2,000 walls', () => {
    expect([...problems(room), ...problems(roomWithDoor(20, 0.5)), ...problems(market(100))]).toEqual([]);
  });

  test.each<[string, WrittenScenario, RegExp, string | undefined]>([
    ['a door too narrow', roomWithDoor(20, 0.3), /no way from "Fill 1" to any open exit/, 'fill-1'],
    ['a goal off the floor', { ...room, agents: [{ position: [1, 1], goal: [20, 1] }] }, /to their goal/, 'agent-1'],
    [
      'a source in a wall',
      { ...room, sources: [{ area: box(8.1, 1, 0.2, 1), count: 1 }] },
      /inside a wall/,
      'source-1',
    ],
    ['too many people', roomWithDoor(400, 1), /Only 3\d\d of the 400/, 'fill-1'],
    [
      'millimetres',
      { floor: [rectangle(0, 0, 12_000, 8000)], fills: room.fills, exits: room.exits },
      /in millimetres;/,
      undefined,
    ],
    ['a dangling route', { ...room, routes: [{ from: 'fill-1', to: 'gone' }] }, /refers to "gone"/, 'route-1'],
    ['no exit', { ...room, exits: [] }, /nowhere to go/, 'fill-1'],
    ['closed exits', { ...room, exits: [{ ...room.exits[0], closed: true }] }, /Every exit is closed/, 'exit-1'],
  ])('finds %s', (_, written, sentence, element) => {
    const found = problems(written);
    expect(found).toHaveLength(1);
    expect([found[0].sentence, found[0].element]).toEqual([expect.stringMatching(sentence), element]);
    expect(found[0].position).toBeDefined();
  });

  test('tells routes that go round for ever from those with a way out', () => {
    const waypoints = [
      { id: 'a', area: box(2, 2, 1, 1) },
      { id: 'b', area: box(6, 6, 1, 1) },
    ];
    const routes = [
      { from: 'fill-1', to: 'a' },
      { from: 'a', to: 'b' },
      { from: 'b', to: 'a' },
    ];
    expect(problems({ ...room, waypoints, routes })[0].sentence).toMatch(/never come to an end/);
    expect(problems({ ...room, waypoints, routes: [...routes, { from: 'b', to: 'nearest-exit' }] })).toEqual([]);
  });
});

describe('presets', () => {
  test.each(Object.keys(presets))('%s is sound, with the number of people asked for', (name) => {
    for (const agents of [1, presets[name].agents, 1001]) {
      const scenario = presetScenario(name, { agents });
      const present = scenario.inflows.reduce((sum, inflow) => sum + inflow.present, 0);
      const origins = [...scenario.fills, ...scenario.sources, ...scenario.inflows];
      const counted = origins.reduce((sum, { count = 0 }) => sum + count, present);
      expect([scenario.agents.length + counted, checkScenario(scenario)]).toEqual([agents, []]);
    }
  });

  test('a text has a loop for each outline', () => {
    expect(presetScenario('text', { text: 'Bé' }).paths).toHaveLength(4);
    expect(() => presetScenario('text', { text: '愛' })).toThrow(/no "愛"/);
  });
});
