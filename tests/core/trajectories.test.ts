import fc from 'fast-check';
import { expect, test } from 'vitest';
import { nameAmong } from '../../src/core/trajectories/kinds.ts';
import { positionAt, stretchesOf, trackFromRows } from '../../src/core/trajectories/recording.ts';
import { resample } from '../../src/core/trajectories/resample.ts';

const withGap = trackFromRows('a', [
  [0, 0, 0],
  [2, 2, 4],
  [2.5, NaN, NaN],
  [5, 9, 9],
  [6, 10, 9],
]);

test('a person moves straight between rows, and is nowhere in a gap or outside their track', () => {
  expect(positionAt(withGap, 0.5)).toEqual({ x: 0.5, y: 1 });
  expect(positionAt(withGap, 2)).toEqual({ x: 2, y: 4 });
  expect(positionAt(withGap, 6)).toEqual({ x: 10, y: 9 });
  for (const time of [-0.1, 2.2, 2.5, 4.9, 6.1]) expect(positionAt(withGap, time)).toBeUndefined();
  expect(stretchesOf(withGap).map(({ t }) => [...t])).toEqual([
    [0, 2],
    [5, 6],
  ]);
});

test('resampling gives exactly the positions that exist on the clock', () => {
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 30 }), (tenths) => {
      const step = tenths / 10;
      const expected = Array.from({ length: 61 }, (_, i) => positionAt(withGap, i * step)).filter(
        (p) => p !== undefined,
      );
      const sampled = resample([withGap], step).flatMap(({ x }) => [...x]);
      expect(sampled).toEqual(expected.map(({ x }) => expect.closeTo(x, 5)));
    }),
  );
});

test('a vehicle is named by its kind, and anyone else as a person', () => {
  const tracks = [withGap, { ...withGap, id: 'b', kind: 'coach' }, { ...withGap, id: 'c', kind: 'juggler' }];
  expect(['a', 'b', 'c', 'd'].map((id) => nameAmong(tracks, id))).toEqual([
    'Person a',
    'Bus b',
    'Person c',
    'Person d',
  ]);
});
