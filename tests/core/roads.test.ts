import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { vehicleHeadingAt } from '../../src/core/figures/vehicle-heading.ts';
import { readScenarioFile, writeScenarioFile } from '../../src/core/formats/scenario-file.ts';
import { checkScenario } from '../../src/core/scenario/check.ts';
import { copied, withPasted } from '../../src/core/scenario/editing/clipboard.ts';
import { withMoved } from '../../src/core/scenario/editing/figures.ts';
import { PlanIndex } from '../../src/core/scenario/editing/plan-index.ts';
import { parseScenario, scenarioOf } from '../../src/core/scenario/parse.ts';
import { presetScenario } from '../../src/core/scenario/presets.ts';
import { box, slab } from '../../src/core/scenario/presets/preset.ts';
import type { WrittenScenario } from '../../src/core/scenario/schema.ts';
import { roundedCourse } from '../../src/core/traffic/course.ts';
import { roadNetworkOf } from '../../src/core/traffic/road-network.ts';
import { surfaceOf } from '../../src/core/traffic/road-surface.ts';
import { aspectAt, maySetOff, spansOf } from '../../src/core/traffic/signals.ts';
import { trackFromRows } from '../../src/core/trajectories/recording.ts';

const line = (...numbers: number[]) => numbers.flatMap((x, i) => (i % 2 ? [] : { x, y: numbers[i + 1] }));
const street = { id: 'street', points: line(-50, 0, 50, 0) };
const cars = [{ id: 'people' }, { id: 'cars', kind: 'car' as const }];

describe('roads', () => {
  test('a right angle is rounded to a quarter circle', () => {
    const course = roundedCourse(line(0, 0, 50, 0, 50, 50), 20)!;
    expect(course.length).toBeCloseTo(60 + 10 * Math.PI, 1);
    expect(course.at(course.length / 2)).toMatchObject({
      x: expect.closeTo(30 + 20 * Math.SQRT1_2),
      y: expect.closeTo(20 - 20 * Math.SQRT1_2),
      heading: expect.closeTo(Math.PI / 4),
    });
  });

  test.each([
    ['cross', line(0, -50, 0, 50), 1, 8],
    ['meet in a T', line(0, 50, 0, 2), 1, 6],
    ['join end to end', line(50, 0, 100, 30), 1, 4],
    ['pass each other', line(-50, 9, 50, 9), 0, 4],
  ])('two that %s', (_, points, junctions, links) => {
    const network = roadNetworkOf(scenarioOf({ roads: [street, { points }] }));
    expect([network.junctions.length, network.links.length]).toEqual([junctions, links]);
  });

  test.each([
    ['right', 1],
    ['left', -1],
  ] as const)('those who keep %s take their direction from their side', (keep, east) => {
    const { link, along } = roadNetworkOf(scenarioOf({ roads: [{ ...street, keep }] })).linkAt({ x: 0, y: -1 })!;
    expect(link.course.at(along).y).toBeCloseTo(-1.75);
    expect(Math.cos(link.course.at(along).heading)).toBeCloseTo(east);
  });

  test('any scribble of roads can be checked and drawn', () => {
    const point = fc.record({
      x: fc.integer({ min: -3, max: 3 }).map((x) => 8 * x),
      y: fc.integer({ min: -3, max: 3 }).map((y) => 8 * y),
    });
    const roads = fc.array(fc.record({ points: fc.array(point, { minLength: 2, maxLength: 4 }) }), { maxLength: 3 });
    fc.assert(
      fc.property(roads, point, (drawn, position) => {
        const furniture = [{ position }];
        const scenario = scenarioOf({
          populations: [cars[1]],
          roads: drawn,
          crosswalks: furniture,
          lights: furniture,
          inflows: furniture,
        });
        checkScenario(scenario);
        expect(JSON.stringify(surfaceOf(scenario))).not.toContain('null');
      }),
      { numRuns: 25 },
    );
  });

  test('a light never lets two roads, or a road and walkers, go at once', () => {
    const signal = { green: 10, amber: 3, walk: 10, offset: 7, phases: 2 };
    const shown = (time: number) =>
      [aspectAt(signal, 0, time), aspectAt(signal, 1, time), maySetOff(signal, time)].join();
    expect([7, 18, 21, 22, 37, 46, -33].map(shown)).toEqual([
      'green,red,false',
      'amber,red,false',
      'red,red,false',
      'red,green,false',
      'red,red,true',
      'red,red,false',
      'green,red,false',
    ]);
    expect(spansOf(signal, 1, { start: 0, end: 40 }).map(({ aspect, end }) => `${aspect} ${Math.round(end)}`)).toEqual([
      'red 22',
      'green 32',
      'amber 35',
      'red 40',
    ]);
  });
});

describe('the checker', () => {
  const walkers = {
    floor: [slab('Street', -20, -10, 20, 10)],
    sources: [{ area: box(0, 8, 2, 2), count: 1 }],
    exits: [{ area: box(0, -8, 2, 2) }],
  };
  const inflow = { position: [-48, -2], population: 'cars', count: 1 };
  test.each<[WrittenScenario, RegExp]>([
    [{ roads: [{ points: line(0, 9, 4, 9, 4, 13) }] }, /bends too sharply/],
    [{ roads: [{ points: line(0, 9, 0, 9) }] }, /has no length/],
    [{ crosswalks: [{ position: [0, 20] }] }, /not on a road/],
    [{ lights: [{ position: [0, 20] }] }, /not at a road/],
    [{ crosswalks: [{ position: [0, 0] }], lights: [{ position: [1, 0], walk: 0 }] }, /never lets people/],
    [{ inflows: [{ ...inflow, position: [0, 20] }] }, /not on a road/],
    [{ inflows: [{ ...inflow, population: 'people' }] }, /sends walkers/],
    [{ inflows: [{ ...inflow, present: 50 }] }, /room for only 13 of its 50/],
    [{ obstacles: [{ shape: 'circle', centre: [0, 1], radius: 1 }] }, /runs into a wall/],
    [walkers, /no way from .* add a crosswalk/],
  ])('finds fault %#', (fault, sentence) => {
    const scenario = scenarioOf({
      populations: cars,
      inflows: [inflow],
      ...fault,
      roads: [street, ...(fault.roads ?? [])],
    });
    expect(checkScenario(scenario).map((problem) => problem.sentence)).toEqual([expect.stringMatching(sentence)]);
  });

  test('lets people over at a crosswalk, or anywhere on a road that allows it', () => {
    expect(checkScenario(scenarioOf({ ...walkers, roads: [street], crosswalks: [{ position: [9, 0] }] }))).toEqual([]);
    expect(checkScenario(scenarioOf({ ...walkers, roads: [{ ...street, crossAnywhere: true }] }))).toEqual([]);
  });
});

describe('editing', () => {
  const scenario = scenarioOf({
    populations: cars,
    roads: [street],
    crosswalks: [{ position: [10, 1] }],
    inflows: [{ position: [-48, -2], population: 'cars' }],
  });

  test('a road takes along what is on it, when it is moved or pasted', () => {
    const ids = new Set(['street']);
    expect(withMoved(scenario, ids, { shift: { x: 0, y: 30 } }).crosswalks[0].position).toEqual({ x: 10, y: 31 });
    const pasted = withPasted(scenarioOf({ duration: 9 }), copied(scenario, ids), { x: 5, y: 5 });
    expect([pasted.crosswalks.length, pasted.inflows.length, checkScenario(pasted)]).toEqual([1, 1, []]);
  });

  test('a click on the stripes finds the crosswalk before its road', () => {
    expect(new PlanIndex(scenario).elementsAt({ x: 11, y: -3 }, 0.1).map(({ list }) => list)).toEqual([
      'crosswalks',
      'roads',
    ]);
  });

  test('a file keeps it all, and one without roads does not mention them', () => {
    const crossroads = presetScenario('traffic-3');
    expect(readScenarioFile(writeScenarioFile(crossroads))).toEqual(crossroads);
    expect(writeScenarioFile(presetScenario('street'))).not.toMatch(/roads|inflows|kind/);
    expect(() => parseScenario({ populations: [{ kind: 'tram' }] })).toThrow(/kind: choose from walker/);
  });
});

test('a vehicle without a recorded heading faces its way, and does not spin while it stands', () => {
  const jitter = Array.from({ length: 20 }, (_, i) => [2 + i, 0.1 * Math.sin(i), 10 + 0.1 * Math.cos(3 * i)] as const);
  const track = trackFromRows('car', [[0, 0, 0], [1, 0, 5], ...jitter, [30, 0, 20]]);
  for (let time = 0; time <= 30; time += 0.5) expect(vehicleHeadingAt(track, time)).toBeCloseTo(Math.PI / 2, 1);
});
