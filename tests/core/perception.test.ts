import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { CellList } from '../../src/core/geometry/cell-list.ts';
import type { Obstacle } from '../../src/core/geometry/obstacle.ts';
import { resolveSettings } from '../../src/core/parameters.ts';
import { lookAt } from '../../src/core/perception/look.ts';
import { perceptionParameters } from '../../src/core/perception/parameters.ts';
import { TemporalPatternCoder } from '../../src/core/perception/temporal-pattern.ts';
import { type Recording, recordingOf, trackFromRows } from '../../src/core/trajectories/recording.ts';

const settings = resolveSettings(perceptionParameters);
const northward = trackFromRows('a', [
  [0, 0, -2],
  [4, 0, 2],
]);
const raysAt = (recording: Recording, time: number) => {
  const { origin, heading, pattern } = lookAt(recording, 0, time, settings)!;
  const angles = pattern.map((_, ray) => heading + (((ray + 0.5) / 32 - 0.5) * 200 * Math.PI) / 180);
  return { origin, angles, distances: pattern.map((nearness) => 4 * (1 - nearness)) };
};
const metres = fc.integer({ min: -500, max: 500 }).map((centimetres) => centimetres / 100);

describe('visibility', () => {
  test('a wall ahead is at its distance over the sine of the ray', () => {
    const wall: Obstacle = {
      shape: 'wall',
      points: [
        { x: -50, y: 2 },
        { x: 50, y: 2 },
      ],
    };
    const { angles, distances, origin } = raysAt(recordingOf([northward], [wall]), 2);
    expect(origin).toEqual({ x: 0, y: 0 });
    expect((angles[0] + angles.at(-1)!) / 2).toBeCloseTo(Math.PI / 2);
    angles.forEach((angle, ray) => {
      expect(distances[ray]).toBeCloseTo(Math.sin(angle) > 0.5 ? 2 / Math.sin(angle) : 4);
    });
  });

  test('rays stop where marching along them first meets a person', () => {
    const others = fc.array(
      fc.tuple(metres, metres).filter(([x, y]) => Math.hypot(x, y) > 0.3),
      { maxLength: 6 },
    );
    fc.assert(
      fc.property(others, (places) => {
        const standers = places.map(([x, y], i) =>
          trackFromRows(`${i}`, [
            [0, x, y],
            [4, x, y],
          ]),
        );
        const { angles, distances } = raysAt(recordingOf([northward, ...standers]), 2);
        angles.forEach((angle, ray) => {
          let reach = 0;
          const isHit = ([x, y]: number[]) =>
            Math.hypot(reach * Math.cos(angle) - x, reach * Math.sin(angle) - y) < 0.25;
          while (reach < 4 && !places.some(isHit)) reach += 0.002;
          expect(distances[ray]).toBeCloseTo(reach, 2);
        });
      }),
    );
  });

  test('an obstacle is seen only in its lifetime', () => {
    const recording = recordingOf(
      [northward],
      [{ shape: 'circle', centre: { x: 0, y: 3 }, radius: 1, from: 1, until: 2 }],
    );
    const nearest = (time: number) => Math.min(...raysAt(recording, time).distances);
    expect([nearest(0.8), nearest(2.4)]).toEqual([4, 4]);
    expect(nearest(2)).toBeCloseTo(2, 1);
  });

  test('someone in a gap neither sees nor is seen', () => {
    const hidden = trackFromRows('b', [
      [0, 0, 1],
      [1, 0, 1],
      [1.5, NaN, NaN],
      [3, 0, 1],
    ]);
    const recording = recordingOf([northward, hidden]);
    expect(lookAt(recording, 1, 2, settings)).toBeUndefined();
    expect(Math.min(...raysAt(recording, 2).distances)).toBe(4);
  });

  test('someone who stops keeps their heading', () => {
    const recording = recordingOf([
      trackFromRows('a', [
        [0, 0, 0],
        [2, 0, 2],
        [6, 0.1, 2],
      ]),
    ]);
    expect(raysAt(recording, 5).angles).toEqual(raysAt(recording, 1).angles);
  });
});

test('with every coefficient kept, two temporal patterns are their root mean square difference apart', () => {
  const coder = new TemporalPatternCoder({ ...settings, rays: 16, coefficients: 16, patterns: 2 });
  const view = fc.array(fc.double({ min: 0, max: 4, noNaN: true }), { minLength: 16, maxLength: 16 });
  const encode = (older: number[], newer: number[]) => {
    const values = new Float32Array(coder.length);
    coder.begin(values, 0, Float64Array.from(older));
    coder.advance(values, 0, Float64Array.from(newer));
    return [...values];
  };
  const apart = (a: number[], b: number[]) => Math.hypot(...a.map((value, i) => value - b[i]));
  fc.assert(
    fc.property(view, view, view, view, (a, b, c, d) => {
      expect(apart(encode(a, b), encode(c, d))).toBeCloseTo(apart([...a, ...b], [...c, ...d]) / 4 / Math.sqrt(32), 5);
    }),
  );
});

test('the cell list finds the same neighbours as a look at everyone', () => {
  fc.assert(
    fc.property(fc.array(fc.tuple(metres, metres), { minLength: 1, maxLength: 40 }), (points) => {
      const cells = new CellList(
        Float64Array.from(points, ([x]) => x),
        Float64Array.from(points, ([, y]) => y),
        1.3,
      );
      const everyone = points.map((_, i) => i);
      cells.fill(everyone);
      const isNear = (i: number) =>
        i > 0 && Math.hypot(points[i][0] - points[0][0], points[i][1] - points[0][1]) <= Math.PI;
      expect([...cells.found.subarray(0, cells.search(0, Math.PI)).sort()]).toEqual(everyone.filter(isNear));
    }),
  );
});
