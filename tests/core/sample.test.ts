import { expect, test } from 'vitest';
import { syntheticStreet } from '../../src/core/sample/street.ts';
import { distance } from '../../src/core/geometry/point.ts';
import { endOf, positionAt, startOf } from '../../src/core/trajectories/recording.ts';
import { summariseRecording } from '../../src/core/trajectories/summary.ts';

const street = syntheticStreet({ seed: 1, seconds: 120 });

test('the synthetic street follows its seed', () => {
  expect(syntheticStreet({ seed: 1, seconds: 120 })).toEqual(street);
  expect(syntheticStreet({ seed: 2, seconds: 120 }).tracks[0]).not.toEqual(street.tracks[0]);
});

test('it has walkers, pairs who stay together, and people who stop for two seconds', () => {
  expect(summariseRecording(street).medianSpeed).toBeCloseTo(1.2, 0.5);
  expect(street.groups.length).toBeGreaterThan(5);
  for (const ids of street.groups) {
    const [a, b] = ids.map((id) => street.tracks.find((track) => track.id === id)!);
    const midway = (startOf(a) + endOf(a)) / 2;
    expect(distance(positionAt(a, midway)!, positionAt(b, midway)!)).toBeLessThan(1.5);
  }
  const stoppers = street.tracks.filter(({ x }) => x.some((at, row) => Math.abs(x[row + 10] - at) < 0.2));
  expect(stoppers.length).toBeGreaterThan(2);
});
