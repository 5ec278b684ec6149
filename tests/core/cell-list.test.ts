import fc from 'fast-check';
import { expect, test } from 'vitest';
import { CellList } from '../../src/core/geometry/cell-list.ts';

test('a search finds just those whom a look at everyone finds, however the grid wraps', () => {
  const coordinate = fc
    .oneof(fc.integer({ min: -300, max: 300 }), fc.integer({ min: -1e6, max: 1e6 }))
    .map((n) => n / 16);
  const places = fc.array(fc.tuple(coordinate, coordinate), { minLength: 1, maxLength: 60 });
  fc.assert(
    fc.property(places, fc.integer({ min: 0, max: 40 }), (points, radius) => {
      const [x, y] = [0, 1].map((axis) => Float64Array.from(points, (point) => point[axis]));
      const cells = new CellList(x, y, 2);
      const members = [...points.keys()].filter((i) => i % 5 !== 4);
      cells.fill(members);
      for (const centre of points.keys()) {
        const near = members.filter(
          (i) => i !== centre && (x[i] - x[centre]) ** 2 + (y[i] - y[centre]) ** 2 <= radius ** 2,
        );
        expect([...cells.found.slice(0, cells.search(centre, radius)).sort()]).toEqual(near);
      }
    }),
  );
});
