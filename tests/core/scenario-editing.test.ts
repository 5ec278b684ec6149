import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { cornersOf } from '../../src/core/geometry/area.ts';
import { danglingReferences } from '../../src/core/scenario/checks/references.ts';
import { backdropCorners, scaledBackdrop } from '../../src/core/scenario/editing/backdrop.ts';
import { copied, withPasted } from '../../src/core/scenario/editing/clipboard.ts';
import { withCut } from '../../src/core/scenario/editing/cutting.ts';
import { directoryOf, withoutElements } from '../../src/core/scenario/editing/elements.ts';
import { withMoved } from '../../src/core/scenario/editing/figures.ts';
import { gripsOf } from '../../src/core/scenario/editing/grips.ts';
import { type Pencil, pencils } from '../../src/core/scenario/editing/pencils.ts';
import { PlanIndex } from '../../src/core/scenario/editing/plan-index.ts';
import { sharesOf } from '../../src/core/scenario/editing/routing.ts';
import { sizeOf } from '../../src/core/scenario/editing/shapes.ts';
import { advance, BLANK, type SketchEvent, smoothed } from '../../src/core/scenario/editing/sketch.ts';
import { snap } from '../../src/core/scenario/editing/snapping.ts';
import type { Scenario } from '../../src/core/scenario/format.ts';
import { parseScenario, scenarioOf } from '../../src/core/scenario/parse.ts';
import { box } from '../../src/core/scenario/presets/preset.ts';

const at = (x: number, y: number) => ({ x, y });
const nothing = new Set<string>();

const station = scenarioOf({
  floor: [cornersOf(box(10, 5, 20, 10))],
  obstacles: [{ id: 'wall', shape: 'wall', points: [at(10.13, 0), at(10.13, 7.07), at(14, 7.07)] }],
  populations: [{ id: 'locals' }, { id: 'tourists' }],
  events: [{ id: 'tram', times: [{ from: 5, until: 9 }] }],
  agents: [{ id: 'ann', position: [3, 1], party: 'pair', population: 'tourists' }],
  sources: [
    { id: 'in', area: box(2, 5, 2, 2), density: { points: [[2, 5]] }, schedule: [{ rate: 1, during: ['tram'] }] },
  ],
  waypoints: [{ id: 'clock', area: { shape: 'circle', centre: [6, 8], radius: 1 } }],
  exits: [{ id: 'out', area: box(18, 5, 2, 2), closedDuring: ['tram'] }],
  routes: [
    { id: 'direct', from: 'in', to: 'out', weight: 3 },
    { id: 'detour', from: 'in', to: 'clock' },
    { id: 'rush', from: 'in', to: 'out', weight: 4, during: ['tram'] },
    { id: 'onward', from: 'clock', to: 'out', origin: 'in', population: 'tourists' },
  ],
  recorded: { recording: 'street', population: 'tourists' },
});

function draw(pencil: Pencil, ...events: SketchEvent[]) {
  return events.reduce<ReturnType<typeof advance>>(({ sketch }, event) => advance(sketch, pencil, event), {
    sketch: BLANK,
  });
}
const click = (x: number, y: number): SketchEvent => ({ type: 'point', point: at(x, y), reach: 0.1 });
const typing = (text: string, pointer = at(9, 9)): SketchEvent[] => [
  ...[...text].map((character): SketchEvent => ({ type: 'character', character })),
  { type: 'enter', pointer },
];

describe('sketching', () => {
  test('typed dimensions go toward the pointer, or at a typed angle', () => {
    expect(draw(pencils.rectangle, click(0, 0), ...typing('12,8', at(-1, 1))).shape).toEqual(box(-6, 4, 12, 8));
    expect(draw(pencils.circle, click(1, 1), ...typing('2.5')).shape).toMatchObject({ radius: 2.5 });
    expect(
      draw(pencils.line, click(0, 0), ...typing('5', at(30, 40)), ...typing('4,-90'), ...typing('')).shape,
    ).toEqual({
      shape: 'wall',
      points: [at(0, 0), at(3, 4), at(3, 0)],
    });
  });

  test('what makes no shape is not finished', () => {
    expect(draw(pencils.rectangle, click(0, 0), click(4, 0)).shape).toBeUndefined();
    expect(draw(pencils.rectangle, click(0, 0), ...typing('1.2.3')).shape).toBeUndefined();
    expect(draw(pencils.polygon, click(0, 0), click(1, 1), click(2, 2), click(0, 0)).shape).toBeUndefined();
  });

  test('any input gives a valid obstacle or none', () => {
    const whole = fc.integer({ min: -3, max: 3 });
    const event = fc.oneof(
      { weight: 3, arbitrary: fc.tuple(whole, whole).map(([x, y]) => click(x, y)) },
      fc.constantFrom<SketchEvent>(...typing('0.5,-'), ...typing(''), { type: 'back' }),
    );
    fc.assert(
      fc.property(fc.constantFrom<Pencil>(...Object.values(pencils)), fc.array(event), (pencil, events) => {
        const { shape } = draw(pencil, ...events);
        if (shape) parseScenario({ obstacles: [shape.shape === 'loop' ? { ...shape, shape: 'wall' } : shape] });
      }),
      { numRuns: 400 },
    );
  });

  test('a freehand loop keeps its corners', () => {
    const square = [at(0, 0), at(2, 0.01), at(4, 0), at(4, 2), at(4, 4), at(2, 4), at(0, 4), at(0.01, 2), at(0, 0)];
    expect(smoothed(square, 0.05)).toEqual([at(0, 0), at(4, 0), at(4, 4), at(0, 4), at(0, 0)]);
  });
});

describe('pointing', () => {
  const index = new PlanIndex(station);
  const pixel = 0.02;

  test('corners come before edges, and edges before the grid', () => {
    expect(snap(at(10.2, 7), index, { pixel }).point).toEqual(at(10.13, 7.07));
    expect(snap(at(10.2, 3.04), index, { pixel }).point).toEqual(at(10.13, 3));
    expect(snap(at(7.46, 3.04), index, { pixel }).point).toEqual(at(7.5, 3));
    expect(snap(at(10.2, 7), index, { pixel, ignored: new Set(['wall']) }).point).toEqual(at(10.25, 7));
    expect(snap(at(0.2, 3), index, { pixel, angleFrom: at(0, 0) }).point).toEqual(at(0, 3));
  });

  test('the floor is found last, and a box takes only what is wholly in it', () => {
    expect(index.elementsAt(at(2.2, 5.5), 0.1).map(({ element }) => element.id)).toEqual(['in', 'floor-1']);
    expect(index.idsWithin({ minX: 0.5, minY: 0.5, maxX: 4, maxY: 9 }).sort()).toEqual(['ann', 'in']);
  });
});

describe('reshaping', () => {
  test('a turned rectangle keeps the corner opposite the dragged one', () => {
    const turned = { ...box(0, 0, 4, 2), angle: Math.PI / 2 };
    const grip = gripsOf(turned, 1).find(({ position }) => position.x < 0 && position.y > 0)!;
    expect(grip.movedTo(at(-3, 4))).toEqual({ ...box(-1, 1, 6, 4), angle: Math.PI / 2 });
  });

  test('a density turns and scales with its area', () => {
    const [source] = withMoved(station, new Set(['in']), { turn: Math.PI / 2, scale: 2 }).sources;
    expect(source).toMatchObject({ area: { centre: at(-10, 4), width: 4 }, density: { points: [at(-10, 4)] } });
  });

  test('a cut makes a door before it makes a hole, and may part a floor', () => {
    const cut = (...place: Parameters<typeof box>) => withCut(station, cornersOf(box(...place)), nothing);
    const sizes = ({ floor }: Scenario) => floor.map((one) => sizeOf({ shape: 'polygon', ...one }));
    expect(cut(10, 3, 2, 1).obstacles).toMatchObject([
      { id: 'wall', points: [{ y: 0 }, { y: 2.5 }] },
      { id: 'wall-1', points: [{ y: 3.5 }, { y: 7.07 }, { x: 14 }] },
    ]);
    expect(sizes(cut(10, 3, 2, 1))).toEqual([200]);
    expect(sizes(cut(5, 3, 2, 1))).toEqual([198]);
    expect(sizes(cut(5, 5, 2, 30))).toEqual([140, 40]);
    expect(() => cut(50, 5, 2, 2)).toThrow(/nothing to cut/);
  });

  test("a brush stroke's size is that of a stadium", () => {
    const size = sizeOf({ shape: 'stroke', points: [at(0, 0), at(6, 8), at(3, 4)], radius: 1 });
    expect(size / (20 + Math.PI)).toBeCloseTo(1, 1);
  });

  test('scaling a backdrop keeps the marked point', () => {
    const backdrop = { image: 'plan', origin: at(0, 10), metresPerPixel: 0.1, angle: 0, opacity: 1 };
    const corners = backdropCorners(scaledBackdrop(backdrop, at(20, 0), 0.5), { width: 200, height: 100 });
    expect(corners).toEqual([at(10, 5), at(20, 5), at(20, 0), at(10, 0)]);
  });
});

describe('references', () => {
  test('a share counts the routes that apply at the same time', () => {
    expect(Object.fromEntries(sharesOf(station.routes))).toEqual({ direct: 0.75, detour: 0.25, rush: 0.5, onward: 1 });
  });

  test('copies refer to each other, and otherwise to the originals', () => {
    const { routes } = withPasted(station, copied(station, new Set(['in', 'clock'])), at(0, 1));
    expect(routes.slice(4).map(({ from, to, origin }) => [from, to, origin])).toEqual([
      ['source-1', 'out', undefined],
      ['source-1', 'waypoint-1', undefined],
      ['source-1', 'out', undefined],
      ['waypoint-1', 'out', 'source-1'],
    ]);
  });

  test('deleting and pasting anything leaves a valid scenario with nothing dangling', () => {
    const some = fc.subarray([...directoryOf(station).keys()]).map((ids) => new Set(ids));
    fc.assert(
      fc.property(some, some, (taken, deleted) => {
        const less = withoutElements(station, deleted);
        for (const scenario of [less, withPasted(less, copied(station, taken), at(1, 1))]) {
          expect(parseScenario(JSON.parse(JSON.stringify(scenario)))).toEqual(scenario);
          expect(danglingReferences({ scenario })).toEqual([]);
        }
      }),
    );
  });
});
