import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Raster } from '../../src/core/drawing/raster.ts';
import { WindowCache } from '../../src/core/playback/window-cache.ts';

/** Windows of one byte, which arrive when the test says so. */
function cacheOf(mostBytes: number) {
  const asked: { index: number; signal: AbortSignal; settle(fault?: Error): Promise<void> }[] = [];
  const [arrived, faults]: unknown[][] = [[], []];
  const cache = new WindowCache<string>(
    {
      fetch: (index, signal) =>
        new Promise((give, fail) =>
          asked.push({ index, signal, settle: async (fault) => (fault ? fail(fault) : give(`window ${index}`)) }),
        ),
      bytesOf: () => 1,
      onArrival: (index) => arrived.push(index),
      onFault: (fault) => faults.push(fault),
    },
    mostBytes,
  );
  return { cache, asked, arrived, faults, indices: () => asked.map(({ index }) => index) };
}

test('a scrub asks only for where it began and where it is', async () => {
  const { cache, asked, indices } = cacheOf(9);
  for (let index = 0; index <= 50; index++) cache.want([index]);
  await asked[0].settle();
  await asked[1].settle();
  expect(indices()).toEqual([0, 50]);
  expect(cache.want([50])).toBe('window 50');
});

test('play reads ahead, and a jump cancels that', async () => {
  const { cache, asked, arrived, indices } = cacheOf(9);
  cache.want([0, 1]);
  await asked[0].settle();
  cache.want([7]);
  expect(indices()).toEqual([0, 1, 7]);
  expect(asked.map(({ signal }) => signal.aborted)).toEqual([false, true, false]);
  await asked[1].settle();
  cache.want([]);
  await asked[2].settle();
  expect(arrived).toEqual([0]);
});

test('the windows that were wanted longest ago make room, and one that failed can be asked for again', async () => {
  const { cache, asked, faults, indices } = cacheOf(2);
  for (const index of [0, 1, 0, 2]) if (!cache.want([index])) await asked.at(-1)?.settle();
  expect([0, 2, 1].map((index) => cache.want([index]))).toEqual(['window 0', 'window 2', undefined]);
  await asked[3].settle(new Error('gone'));
  expect(faults).toHaveLength(1);
  cache.want([1]);
  expect(indices()).toEqual([0, 1, 2, 1, 1]);
});

/** In the stage's pixels: the area that is covered, and its middle. */
function inkOf({ bytes, width, ratio }: Raster) {
  let [sum, x, y] = [0, 0, 0];
  for (let pixel = 0; pixel < bytes.length / 4; pixel++) {
    const cover = bytes[4 * pixel + 3] / 255;
    sum += cover;
    x += cover * ((pixel % width) + 0.5);
    y += cover * (Math.floor(pixel / width) + 0.5);
  }
  return { area: sum / ratio ** 2, x: x / sum / ratio, y: y / sum / ratio };
}

test('a plotted disc and a plotted line have the area and the middle that geometry gives', () => {
  const between = (min: number, max: number) => fc.double({ min, max, noNaN: true });
  const marks = fc.tuple(between(20, 30), between(20, 30), between(1.5, 9), between(0, 7), fc.constantFrom(1, 1.5, 2));
  fc.assert(
    fc.property(marks, ([x, y, radius, angle, ratio]) => {
      const raster = new Raster(50 * ratio, 50 * ratio, ratio);
      raster.disc(x, y, radius);
      const disc = inkOf(raster);
      expect(disc.area / (Math.PI * radius ** 2)).toBeCloseTo(1, 0.8);
      expect(Math.hypot(disc.x - x, disc.y - y)).toBeLessThan(0.1);
      raster.clear([0, 0, 0]);
      raster.lineWidth = 2;
      raster.moveTo(x - 15 * Math.cos(angle), y - 15 * Math.sin(angle));
      raster.lineTo(x + 15 * Math.cos(angle), y + 15 * Math.sin(angle));
      const line = inkOf(raster);
      expect(line.area / 60).toBeCloseTo(1, 0.8);
      expect(Math.hypot(line.x - x, line.y - y)).toBeLessThan(0.75);
    }),
    { seed: 1, numRuns: 60 },
  );
});

test('marks beyond an edge of the raster do not come back in at the other', () => {
  const raster = new Raster(20, 20, 1);
  for (const far of [-4, 24, -1e12, 1e12]) {
    raster.disc(far, 10, 3);
    raster.disc(10, far, 3);
    raster.moveTo(far, -1e9);
    raster.lineTo(far, 1e9);
    raster.moveTo(-1e9, far);
    raster.lineTo(1e9, far);
  }
  expect(inkOf(raster).area).toBe(0);
});
