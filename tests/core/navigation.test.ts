import fc from 'fast-check';
import { expect, test } from 'vitest';
import { gapAlong } from '../../src/core/geometry/barrier.ts';
import { Layout } from '../../src/core/geometry/layout.ts';
import type { Obstacle } from '../../src/core/geometry/obstacle.ts';
import { between, distance } from '../../src/core/geometry/point.ts';
import { lengthLeft, Navigator } from '../../src/core/navigation/navigator.ts';

const at = (x: number, y: number) => ({ x, y });
const navigatorAmong = (...obstacles: Obstacle[]) => new Navigator(new Layout(obstacles));
const square = [at(-2, -2), at(2, -2), at(2, 2), at(-2, 2)];

test('the gap between two segments is the least over their points', () => {
  const point = fc.record({ x: fc.integer({ min: -3, max: 3 }), y: fc.integer({ min: -3, max: 3 }) });
  const shares = Array.from({ length: 101 }, (_, i) => i / 100);
  fc.assert(
    fc.property(point, point, point, point, (a, b, from, to) => {
      const least = Math.min(
        ...shares.flatMap((s) => shares.map((t) => distance(between(a, b, s), between(from, to, t)))),
      );
      expect(Math.abs(gapAlong({ a, b, radius: 0 }, from, to) - least)).toBeLessThan(0.07);
    }),
  );
});

test.each([[square], [square.toReversed()]])('the way round a block is little longer than a taut string', (points) => {
  const route = navigatorAmong({ shape: 'polygon', points }).plan(at(-6, 0), at(6, 0));
  const taut = 2 * Math.hypot(4, 2) + 4;
  expect(lengthLeft(route, at(-6, 0))).toBeGreaterThan(taut);
  expect(lengthLeft(route, at(-6, 0))).toBeLessThan(taut + 1);
});

test.each([0.2, 1, 12])('there is a way round a post of radius %d m', (radius) => {
  const route = navigatorAmong({ shape: 'circle', centre: at(0, 0), radius }).plan(
    at(-radius - 0.5, 0),
    at(radius + 0.5, 0),
  );
  expect(route.isOpen).toBe(true);
  expect(lengthLeft(route, at(-radius - 0.5, 0))).toBeLessThan(1.1 * Math.PI * (radius + 0.5));
});

test.each([
  [0.5, true],
  [0.2, false],
])('a door of %d m is a way out: %s', (width, isOpen) => {
  const room: Obstacle = { shape: 'wall', points: [at(-2, -width / 2), ...square, at(-2, width / 2)] };
  expect(navigatorAmong(room).plan(at(1, 1), at(6, 0)).isOpen).toBe(isOpen);
});

test('someone pushed behind a wall gets a new route', () => {
  const navigator = navigatorAmong({ shape: 'wall', points: [at(0, 0), at(0, 5)] });
  const route = navigator.plan(at(-3, -1), at(3, -1));
  expect(route.points).toHaveLength(1);
  expect(navigator.follow(route, at(-1, 2), at(3, -1)).points.length).toBeGreaterThan(1);
});
