import { describe, expect, it } from 'vitest';
import type { Calibration } from '../../src/core/calibration/calibration.ts';
import type { Key, Person } from '../../src/core/tracking/person.ts';
import { suspiciousPlaces } from '../../src/core/tracking/review/suspicious-places.ts';

const size = { width: 1000, height: 1000 };
const times = Array.from({ length: 300 }, (_, frame) => frame / 25);
/** 50 pixels a metre, as the boxes of 85 pixels also suggest. */
const scale: Calibration = { method: 'scale', from: { x: 0, y: 0 }, to: { x: 50, y: 0 }, length: 1 };

/** Walks to the right at 1 m/s. */
function walker(id: string, first = 0, last = 299, change: (frame: number) => Partial<Key> = () => ({})): Person {
  const keys = Array.from({ length: last - first + 1 }, (_, index): Key => {
    const frame = first + index;
    const key = { frame, x: 200 + 2 * frame, y: 500, ...change(frame) };
    return { ...key, by: 'tracker', box: { x: key.x - 15, y: key.y - 85, width: 30, height: 85 } };
  });
  return { id, kind: 'walker', interpolation: 'linear', proposed: false, keys };
}

describe.each([undefined, scale])('review with calibration %#', (calibration) => {
  const found = (...people: Person[]) =>
    suspiciousPlaces({ people, calibration, size, times }).map(
      ({ kind, people, frame }) => `${kind} ${people} ${frame}`,
    );

  it('passes people who jitter, cross, walk abreast or are only proposed', () => {
    const crossing = walker('2', 0, 299, (frame) => ({ x: 800 - 2 * frame }));
    const abreast = walker('3', 0, 299, (frame) => ({ y: 525 + 4 * (frame % 2) }));
    expect(found(walker('1'), crossing, abreast, { ...walker('4'), proposed: true })).toEqual([]);
  });

  it('finds a jump once, at its frame, but not across a gap', () => {
    const jumper = walker('1', 0, 299, (frame) => ({ y: frame < 100 ? 500 : 560 }));
    expect(found(jumper)).toEqual(['speedJump 1 100']);
    const keys = jumper.keys.with(98, { ...jumper.keys[98], hiddenAfter: true }).toSpliced(99, 1);
    expect(found({ ...jumper, keys })).toEqual([]);
  });

  it('finds two tracks on one person, and forgets them once corrected', () => {
    const first = walker('1');
    expect(
      found(
        first,
        walker('2', 0, 299, () => ({ y: 503 })),
      ),
    ).toEqual(['samePerson 1,2 0']);
    expect(
      found(
        first,
        walker('2', 0, 299, () => ({ y: 600 })),
      ),
    ).toEqual([]);
  });

  it('finds short tracks, loose ends and doubt', () => {
    expect(found(walker('1', 50, 55))).toEqual(['shortTrack 1 50']);
    expect(found(walker('1', 50, 200))).toEqual(['startsMidScene 1 50', 'endsMidScene 1 200']);
    expect(found(walker('1', 50, 299, (frame) => ({ x: 2 * frame - 90 })))).toEqual([]);
    const unsure = walker('1', 0, 299, (frame) => ({ confidence: 0.1 + Math.min(0.8, Math.abs(frame - 70) / 20) }));
    expect(found(unsure)).toEqual(['lowConfidence 1 70']);
  });
});

it('looks again when the calibration changes', () => {
  const people = [walker('1')];
  const messages = (calibration: Calibration) =>
    suspiciousPlaces({ people, calibration, size, times }).map(({ message }) => message);
  expect(messages(scale)).toEqual([]);
  expect(messages({ method: 'matrix', matrix: [1, 0, 0, 0, 1, 0, 0, 1, -600] })).toEqual([
    'Person 1 is off the calibrated ground in frames 0 to 299, which the recording leaves out.',
  ]);
});
