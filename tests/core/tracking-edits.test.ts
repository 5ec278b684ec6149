import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { distance } from '../../src/core/geometry/point.ts';
import { InputError } from '../../src/core/input-error.ts';
import { placeAt } from '../../src/core/tracking/interpolation.ts';
import { newPerson, placeKey, removeKey, setFacing } from '../../src/core/tracking/key-edits.ts';
import { remark } from '../../src/core/tracking/marked-box.ts';
import { personSchema } from '../../src/core/tracking/person-schema.ts';
import { type Key, keyAt, nextFreeId, type Person, visibleSpans } from '../../src/core/tracking/person.ts';
import { proposePeople, spansToRetrack, takeSightings } from '../../src/core/tracking/sightings.ts';
import * as edits from '../../src/core/tracking/span-edits.ts';
import { thin } from '../../src/core/tracking/thin.ts';

const times = Array.from({ length: 60 }, (_, frame) => frame / 10);
const frames = [...times.keys()];
const key = (frame: number, x: number, y = 0, more: Partial<Key> = {}): Key => ({ frame, x, y, by: 'user', ...more });
const person = (id: string, keys: Key[], more: Partial<Person> = {}): Person => ({
  id,
  kind: 'walker',
  interpolation: 'linear',
  proposed: false,
  keys,
  ...more,
});
const seen = (first: number, last: number, y = 0) =>
  frames
    .slice(first, last + 1)
    .map((frame) => ({ frame, box: { x: frame, y, width: 10, height: 40 }, confidence: 0.9 }));
const spans = (of: Person) => visibleSpans(of).map(({ first, last }) => [first, last]);
const walker = person('1', [key(10, 100), key(30, 300)]);
const spline = { interpolation: 'spline' } as const;

describe('interpolation', () => {
  it('invents nothing outside the keys or in a gap', () => {
    const gappy = person('1', [key(2, 0), key(4, 0, 0, { hiddenAfter: true }), key(8, 0), key(9, 0)], spline);
    expect(frames.filter((frame) => placeAt(gappy, frame, times))).toEqual([2, 3, 4, 8, 9]);
  });

  it('follows real times', () => {
    expect(placeAt(person('1', [key(0, 0), key(2, 100)]), 1, [0, 0.9, 1])!.x).toBeCloseTo(90);
  });

  it('draws a parabola through uneven keys', () => {
    const curve = person(
      '1',
      [0, 10, 25, 32].map((frame) => key(frame, 50 * frame, frame ** 2)),
      spline,
    );
    expect(placeAt(curve, 17, times)).toEqual({ x: expect.closeTo(850), y: expect.closeTo(289) });
  });

  it('does not overshoot after a quick step, or feel keys across a gap', () => {
    const sudden = person('1', [key(0, 0), key(1, 100), key(50, 101)], spline);
    for (let frame = 1; frame < 50; frame++) expect(placeAt(sudden, frame, times)!.x).toBeLessThanOrEqual(101);
    const gappy = person('1', [key(0, 0), key(10, 100, 0, { hiddenAfter: true }), key(20, 0, 900)], spline);
    expect(placeAt(gappy, 7, times)).toEqual({ x: expect.closeTo(70), y: 0 });
  });

  it('turns the short way, and holds the facing until a gap', () => {
    const keys = [key(0, 0, 0, { facing: 3 }), key(3, 0), key(10, 0, 0, { facing: -3 })];
    const turning = person('1', [...keys, key(20, 0, 0, { hiddenAfter: true }), key(30, 0)]);
    expect(Math.cos(placeAt(turning, 5, times)!.facing!)).toBeCloseTo(-1);
    expect([15, 30].map((frame) => placeAt(turning, frame, times)!.facing)).toEqual([expect.closeTo(-3), undefined]);
  });
});

describe('edits', () => {
  it('moves the box with a drag, and re-marks it for heads', () => {
    const boxed = newPerson('1', 0, { x: 15, y: 40, box: { x: 10, y: 0, width: 10, height: 40 } }, times);
    const moved = placeKey(boxed, 0, { x: 20, y: 50 }, times);
    expect(moved.keys).toEqual([key(0, 20, 50, { box: { x: 15, y: 10, width: 10, height: 40 } })]);
    expect(remark(moved, 'head').keys[0]).toMatchObject({ x: 20, y: 10 });
  });

  it('hides, shows again, bridges and trims at the frames asked for', () => {
    const hidden = edits.hideFrom(walker, 15, times);
    expect(spans(hidden)).toEqual([
      [10, 14],
      [30, 30],
    ]);
    expect(spans(placeKey(hidden, 20, { x: 0, y: 0 }, times))).toEqual([
      [10, 14],
      [20, 30],
    ]);
    expect(spans(edits.hideFrom(walker, 15, times, 18))).toEqual([
      [10, 14],
      [18, 30],
    ]);
    expect(spans(removeKey(hidden, 14))).toEqual([
      [10, 10],
      [30, 30],
    ]);
    expect(spans(edits.bridgeGap(hidden, 20))).toEqual([[10, 30]]);
    expect(edits.goneFrom(walker, 15, times).keys).toEqual([key(10, 100), key(14, expect.closeTo(140))]);
    expect(spans(edits.trimAfter(walker, 15, times))).toEqual([[10, 15]]);
    expect(spans(edits.trimBefore(walker, 15, times))).toEqual([[15, 30]]);
  });

  it('splits, joins and swaps', () => {
    const [early, late] = edits.split(walker, 20, '2', times);
    expect([spans(early), spans(late), late.id]).toEqual([[[10, 19]], [[20, 30]], '2']);
    expect(spans(edits.join(early, late))).toEqual([[10, 30]]);
    const later = person('7', [key(40, 0), key(50, 0)]);
    expect(spans(edits.join(later, walker))).toEqual([
      [10, 30],
      [40, 50],
    ]);
    expect(edits.join(later, walker, { bridge: true })).toEqual(person('7', [...walker.keys, ...later.keys]));
    const [a, b] = edits.swapFrom(walker, person('2', [key(0, 0, 9), key(50, 0, 9)]), 20, times);
    expect([a, b].flatMap((one) => [19, 20].map((frame) => placeAt(one, frame, times)!.y))).toEqual([0, 9, 9, 0]);
    expect(nextFreeId([later, walker, person('Ann', [])])).toBe('8');
  });

  it.each([
    [() => placeKey(walker, 60, { x: 0, y: 0 }, times), /no frame 60.*0 to 59/],
    [() => placeKey(walker, 5, { x: NaN, y: 0 }, times), /finite/],
    [() => edits.swapFrom(walker, person('2', [key(0, 0)]), 20, times), /Person 2 is not seen/],
    [() => edits.join(walker, person('2', [key(25, 0), key(40, 0)])), /frames 25 to 30/],
    [() => edits.join(walker, person('2', [key(40, 0)], { kind: 'car' })), /same kind/],
    [() => edits.split(walker, 10, '2', times), /11 to 30/],
    [() => edits.goneFrom(walker, 10, times), /Nothing would be left/],
    [() => personSchema(30).parse(walker), /past the end/],
    [() => personSchema(60).parse(person('1', walker.keys.toReversed())), /out of order/],
  ])('refuses a bad edit: %#', (edit, message) => expect(edit).toThrow(message));

  it('thins a straight line to its ends', () => {
    const dense = person(
      '1',
      frames.map((frame) => key(frame, 3 * frame, 0, { by: frame === 7 ? 'user' : 'tracker' })),
    );
    expect(thin(dense, 0.1, times).keys.map(({ frame }) => frame)).toEqual([0, 59]);
    expect(thin(dense, 0.1, times, { keepUserKeys: true }).keys.map(({ frame }) => frame)).toEqual([0, 7, 59]);
  });
});

describe('sightings', () => {
  it('re-tracks only up to the user’s keys and gaps, where the tracker was', () => {
    const tracked = takeSightings(walker, seen(10, 45), 'feet', times);
    expect(spansToRetrack(tracked, 30)).toEqual([
      { from: 30, to: 11 },
      { from: 30, to: 45 },
    ]);
    expect(spansToRetrack(edits.hideFrom(tracked, 20, times, 25), 10)).toEqual([{ from: 10, to: 19 }]);
    expect(spansToRetrack(walker, 10)).toEqual([]);
  });

  it('proposes only new people, with gaps where they were long unseen', () => {
    const known = takeSightings(person('4', [key(0, 5, 40)]), seen(0, 30), 'feet', times);
    const found = [seen(2, 32, 3), [...seen(0, 5, 200), ...seen(8, 10, 200), ...seen(40, 50, 200)], []];
    const proposals = proposePeople(found, [known], 'feet', times);
    expect(proposals.map((one) => [one.id, one.proposed, spans(one)])).toEqual([
      [
        '5',
        true,
        [
          [0, 10],
          [40, 50],
        ],
      ],
    ]);
  });
});

function frozen<T>(value: T): T {
  if (typeof value === 'object' && value) Object.values(Object.freeze(value)).forEach(frozen);
  return value;
}

it('keeps every invariant through any sequence of edits', () => {
  const schema = personSchema(times.length);
  const frame = fc.integer({ min: -1, max: 61 });
  const step = fc.record({
    edit: fc.nat(),
    a: fc.nat(),
    b: fc.nat(),
    at: frame,
    to: frame,
    x: fc.nat(500),
    flag: fc.boolean(),
  });
  const seenFrames = (...people: Person[]) =>
    frames.flatMap((at) => people.filter((one) => placeAt(one, at, times)).map(() => at));

  const property = fc.property(fc.array(step, { minLength: 25, maxLength: 40 }), (steps) => {
    let people = [walker, person('2', [key(0, 0), key(25, 9, 70), key(59, 400, 5)], spline)];
    for (const { edit, at, to, x, flag, ...chosen } of steps) {
      const [a, b] = [chosen.a, chosen.b].map((index) => frozen(people[index % people.length]));
      const single: (() => Person)[] = [
        () => placeKey(a, at, { x: x < 20 ? Infinity : x, y: to }, times),
        () => removeKey(a, flag ? at : a.keys[x % a.keys.length].frame),
        () => setFacing(a, at, flag ? x : undefined, times),
        () => edits.hideFrom(a, at, times, flag ? to : undefined),
        () => edits.bridgeGap(a, at),
        () => (flag ? edits.goneFrom : edits.trimAfter)(a, at, times),
        () => edits.trimBefore(a, at, times),
        () => {
          const thinned = thin(a, x / 50, times, { keepUserKeys: flag });
          expect(spans(thinned)).toEqual(spans(a));
          const errors = seenFrames(a).map((f) => distance(placeAt(a, f, times)!, placeAt(thinned, f, times)!));
          expect(Math.max(...errors)).toBeLessThan(x / 50 + 1e-6);
          return thinned;
        },
        () => {
          const tracked = takeSightings(a, seen(at, to, x), flag ? 'feet' : 'head', times);
          for (const own of a.keys) if (own.by === 'user') expect(keyAt(tracked, own.frame)).toEqual(own);
          const within = (f: number) => f >= a.keys[0].frame && f <= a.keys.at(-1)!.frame;
          expect(seenFrames(tracked).filter(within)).toEqual(seenFrames(a));
          return tracked;
        },
      ];
      // These hand frames from one person to another, and neither make nor lose any.
      const handovers: [Person[], () => Person[]][] = [
        [[a], () => edits.split(a, at, nextFreeId(people), times)],
        [[a, b], () => [edits.join(a, b)]],
        [[a, b], () => edits.swapFrom(a, b, at, times)],
      ];
      const choice = edit % (single.length + handovers.length);
      const [before, run] = handovers[choice - single.length] ?? [[a], () => [single[choice]()]];
      try {
        const after = run();
        expect(after[0].id).toBe(a.id);
        if (choice >= single.length) expect(seenFrames(...after)).toEqual(seenFrames(...before));
        for (const one of after) expect(schema.parse(JSON.parse(JSON.stringify(one)))).toEqual(one);
        people = [...people.filter((one) => !before.includes(one)), ...after];
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
      }
      expect(new Set(people.map(({ id }) => id)).size).toBe(people.length);
    }
  });
  fc.assert(property);
});
