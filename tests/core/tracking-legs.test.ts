import { expect, test } from 'vitest';
import { newPerson, placeKey } from '../../src/core/tracking/key-edits.ts';
import { legFrom, legsAfterCorrection, takeLeg } from '../../src/core/tracking/legs.ts';
import { markOf } from '../../src/core/tracking/marked-box.ts';
import { keyAt, spanOf } from '../../src/core/tracking/person.ts';
import { takeSightings } from '../../src/core/tracking/sightings.ts';
import { hideFrom } from '../../src/core/tracking/span-edits.ts';

const times = Float64Array.from({ length: 100 }, (_, frame) => frame / 10);
const boxAt = (frame: number, y = 0) => ({ x: 5 * frame, y, width: 20, height: 60 });
const placeAt = (frame: number, y = 0) => ({ ...markOf(boxAt(frame, y), 'feet'), box: boxAt(frame, y) });
const seen = (from: number, to: number, y = 0) =>
  Array.from({ length: to - from + 1 }, (_, n) => ({ frame: from + n, box: boxAt(from + n, y), confidence: 1 }));
/** The user's keys at 10 and 40, and the tracker's from 11 to 70. */
const tracked = takeSightings(
  placeKey(newPerson('1', 10, placeAt(10), times), 40, placeAt(40), times),
  seen(11, 70),
  'feet',
  times,
);

test('a correction is tracked again only as far as the neighbouring keyframes, or the end of the track', () => {
  const ends = (frame: number) =>
    legsAfterCorrection(placeKey(tracked, frame, placeAt(frame, 99), times), frame, 100).map(({ until, to }) => [
      until,
      to?.frame,
    ]);
  expect(ends(25)).toEqual([
    [11, 10],
    [39, 40],
  ]);
  expect(ends(55)).toEqual([
    [41, 40],
    [70, undefined],
  ]);
});

test('following stops at a gap, and at the ends of the video', () => {
  const withGap = hideFrom(tracked, 30, times);
  expect(legFrom(withGap, 10, boxAt(10), 1, 100).until).toBe(29);
  expect(legFrom(withGap, 10, boxAt(10), -1, 100).until).toBe(0);
  expect(() => legFrom(withGap, 40, boxAt(40), -1, 100)).toThrow(/nothing to follow/);
});

test('a leg never passes a keyframe that was added meanwhile, and is void once its own has moved', () => {
  const leg = legFrom(tracked, 40, boxAt(40), 1, 100);
  const taken = takeLeg(placeKey(tracked, 50, placeAt(50), times), leg, seen(40, 90, 200), 'feet', times);
  expect([40, 49, 50, 51].map((frame) => keyAt(taken, frame)!.box!.y)).toEqual([0, 200, 0, 0]);
  const moved = placeKey(tracked, 40, placeAt(40, 7), times);
  expect(takeLeg(moved, leg, seen(40, 90, 200), 'feet', times)).toBe(moved);
});

test('where a new path stops early, the old one goes on only if they have met', () => {
  const leg = legFrom(tracked, 40, boxAt(40), 1, 100);
  expect(spanOf(takeLeg(tracked, leg, seen(40, 50, 3), 'feet', times)).last).toBe(70);
  expect(spanOf(takeLeg(tracked, leg, seen(40, 50, 200), 'feet', times)).last).toBe(50);
});
