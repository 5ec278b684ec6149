import { describe, expect, test } from 'vitest';
import { type FloorPlanOptions, withFloorPlan } from '../../src/core/formats/floor-plan.ts';
import { distance, type Point } from '../../src/core/geometry/point.ts';
import { scenarioOf } from '../../src/core/scenario/parse.ts';
import { lastingLayout, planOf } from '../../src/core/scenario/plan.ts';

function read(text: string, options: FloorPlanOptions = {}) {
  const notes: string[] = [];
  const scenario = withFloorPlan(scenarioOf({}), text, options, notes);
  const layout = lastingLayout(planOf(scenario));
  const points = layout.barriers.flatMap(({ a, b }): Point[] => [a, b]);
  return { ...scenario, notes, points, isSolid: (x: number, y: number) => layout.isSolid({ x, y }) };
}

/** Group codes and values are written here with spaces between them. */
function dxf(entities: string, { units = 6, blocks = '' } = {}): string {
  const header = `0 SECTION 2 HEADER 9 $INSUNITS 70 ${units} 0 ENDSEC`;
  return `${header} 0 SECTION 2 BLOCKS ${blocks} 0 ENDSEC 0 SECTION 2 ENTITIES ${entities} 0 ENDSEC 0 EOF`
    .split(/\s+/)
    .join('\n');
}

const line = (x: number, layer = 'walls') => `0 LINE 8 ${layer} 10 0 20 0 11 ${x} 21 0`;
const square = (low: number, high: number, layer = 'walls') =>
  `0 LWPOLYLINE 8 ${layer} 90 4 70 1 10 ${low} 20 ${low} 10 ${high} 20 ${low} 10 ${high} 20 ${high} 10 ${low} 20 ${high}`;

describe('WKT', () => {
  test('scales by the given unit, and says so when there is none', () => {
    const text = 'SRID=25832;POLYGON ((0 0, 4000 0, 4000 2000, 0 0))';
    expect(read(text, { unit: 'mm' }).floor[0].points[2]).toEqual({ x: 4, y: 2 });
    expect(read(text).notes).toEqual(['WKT has no unit, so the plan was read in metres.']);
  });

  test('keeps an island in a hole open', () => {
    const { isSolid } = read(
      'MULTIPOLYGON (((0 0,9 0,9 9,0 9,0 0),(2 2,7 2,7 7,2 7,2 2)),((4 4,5 4,5 5,4 5,4 4)), EMPTY)',
    );
    expect([isSolid(1, 1), isSolid(3, 3), isSolid(4.5, 4.5), isSolid(10, 1)]).toEqual([false, true, false, true]);
  });

  test('names the line of a fault', () => {
    expect(() => read('POLYGON ((0 0,\n1 0,\n1 x))')).toThrow(/^line 3: expected a number/);
    expect(() => read('a,b\n1,2')).toThrow(/neither WKT nor/);
  });
});

describe('DXF', () => {
  test('takes its unit from the header or the user, and never guesses', () => {
    expect(read(dxf(line(2500), { units: 4 })).points[1]).toEqual({ x: 2.5, y: 0 });
    expect(read(dxf(line(100), { units: 1 })).points[1]).toEqual({ x: 2.54, y: 0 });
    expect(() => read(dxf(line(1), { units: 0 }))).toThrow(/give its unit/);
    const overridden = read(dxf(line(300), { units: 4 }), { unit: 'cm' });
    expect([overridden.points[1].x, overridden.notes[0]]).toEqual([
      3,
      expect.stringMatching(/says that it is in millimetres/),
    ]);
  });

  test.each([1, -1])('a bulge of %d is a half circle on its own side', (bulge) => {
    const { points } = read(dxf(`0 LWPOLYLINE 90 2 70 0 10 0 20 0 91 1 42 ${bulge} 10 4 20 0 91 2`));
    for (const point of points) expect(distance(point, { x: 2, y: 0 })).toBeCloseTo(2, 3);
    expect(Math.max(...points.map(({ y }) => -bulge * y))).toBeCloseTo(2, 1);
  });

  test('an arc runs anticlockwise through 0°, and an old-style polyline keeps its corners', () => {
    const { points } = read(dxf('0 ARC 10 0 20 0 40 1 50 270 51 90'));
    expect(points.every(({ x }) => x >= 0)).toBe(true);
    const old = read(dxf('0 POLYLINE 66 1 70 0 0 VERTEX 10 0 20 0 0 VERTEX 10 1 20 0 0 VERTEX 10 1 20 3 0 SEQEND'));
    expect(old.points.at(-1)).toEqual({ x: 1, y: 3 });
  });

  test('blocks are moved, scaled, turned, repeated and mirrored', () => {
    const blocks = '0 BLOCK 2 post 10 1 20 0 0 CIRCLE 8 0 10 2 20 0 40 0.1 0 ENDBLK';
    const inserts =
      '0 INSERT 2 post 10 10 20 10 41 2 42 2 50 90 70 2 44 5 0 CIRCLE 10 3 20 1 40 0.2 210 0 220 0 230 -1';
    const circles = read(dxf(inserts, { blocks })).obstacles.flatMap((one) => (one.shape === 'circle' ? [one] : []));
    const figures = circles.map(({ centre, radius }) =>
      [centre.x, centre.y, radius].map((value) => Number(value.toFixed(6))),
    );
    expect(figures).toEqual([
      [10, 12, 0.2],
      [10, 17, 0.2],
      [-3, 1, 0.2],
    ]);
  });

  test('a room stays open, even with a double outer wall, and its pillars are solid', () => {
    const { isSolid } = read(dxf(`${square(0, 20)} ${square(5, 6)} ${square(10, 15)}`));
    expect([isSolid(2, 2), isSolid(5.5, 5.5), isSolid(12, 12)]).toEqual([false, true, true]);
    expect(read(dxf(`${square(0, 20)} ${square(0.3, 19.7)}`)).isSolid(9, 9)).toBe(false);
    expect(read(dxf(square(0, 20, 'Floor'))).isSolid(21, 9)).toBe(true);
  });

  test('leaves out the layers that it is told to', () => {
    expect(read(dxf(`${line(1)} ${line(2, 'Doors')}`), { skipLayers: ['doors'] }).obstacles).toHaveLength(1);
  });

  test.each([
    ['0 LINE 10 0 20 zero 11 1 21 1', /^line 26: group 20 is "zero"/],
    ['0 CIRCLE 10 0 20 0', /^line 22: this CIRCLE lacks group 40/],
    ['0 POLYLINE 0 VERTEX 10 0 20 0', /^line 24: this POLYLINE has no SEQEND/],
    ['0 INSERT 2 gone 10 0 20 0', /"gone" is used but not defined/],
    ['0 TEXT 1 hello', /holds no lines/],
  ])('explains the fault in %s', (entities, message) => {
    expect(() => read(dxf(entities))).toThrow(message);
  });

  test('refuses a file that is cut short, and a block that contains itself', () => {
    expect(() => read(dxf(line(1)).slice(0, -6))).toThrow(/cut short/);
    const insert = '0 INSERT 2 a 10 0 20 0';
    expect(() => read(dxf(insert, { blocks: `0 BLOCK 2 a 10 0 20 0 ${insert} 0 ENDBLK` }))).toThrow(/contains itself/);
  });
});
