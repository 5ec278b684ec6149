import fc from 'fast-check';
import { expect, test } from 'vitest';
import type { Footage } from '../../src/core/tracking/picture.ts';
import { rememberedFootage } from '../../src/core/tracking/remembered-footage.ts';

/** Each picture is two bytes: its frame and its width. */
function countingFootage() {
  const decoded: number[] = [];
  const footage: Footage = {
    width: 9,
    height: 1,
    times: new Float64Array(30),
    async *pictures(from, to, { width = 9, every = 1 } = {}) {
      for (let frame = from; from <= to ? frame <= to : frame >= to; frame += from <= to ? every : -every) {
        decoded.push(frame);
        yield { frame, picture: { width, height: 1, data: Uint8Array.of(frame, width) } };
      }
    },
  };
  return { footage, decoded };
}

test('any requests get the same pictures as from the decoder', async () => {
  const request = fc.tuple(
    fc.nat(29),
    fc.nat(29),
    fc.record({ width: fc.constantFrom(4, 9), every: fc.constantFrom(1, 3) }),
  );
  await fc.assert(
    fc.asyncProperty(fc.array(request), fc.nat(80), async (requests, budget) => {
      const { footage } = countingFootage();
      const remembered = rememberedFootage(footage, budget);
      for (const asked of requests)
        expect(await Array.fromAsync(remembered.pictures(...asked))).toEqual(
          await Array.fromAsync(footage.pictures(...asked)),
        );
    }),
  );
});

test('frames within the budget are decoded once, in either direction', async () => {
  const { footage, decoded } = countingFootage();
  const remembered = rememberedFootage(footage, 2 * 5);
  await Array.fromAsync(remembered.pictures(0, 7));
  decoded.length = 0;
  await Array.fromAsync(remembered.pictures(7, 1));
  expect(decoded).toEqual([2, 1]);
});
