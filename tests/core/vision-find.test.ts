import { describe, expect, it } from 'vitest';
import { motScores } from '../../bench/tracking/mot-scores.ts';
import { errorOf } from '../../bench/tracking/simulated-user.ts';
import { resolveSettings } from '../../src/core/parameters.ts';
import { noProgress } from '../../src/core/progress.ts';
import type { Footage } from '../../src/core/tracking/picture.ts';
import { learnBackground } from '../../src/core/vision/background.ts';
import { boxAround } from '../../src/core/vision/box-around.ts';
import { findParameters, findPeople } from '../../src/core/vision/find-people.ts';
import { heightAt } from '../../src/core/vision/person-size.ts';
import { centreOf, type Placed } from '../../src/core/vision/sighting.ts';
import { BLACK, BLUE, RED, stage, walking } from '../support/staged-footage.ts';

const actors = [
  walking(RED, [0, 30, 120], [8, 290, 130]),
  walking(BLUE, [0, 290, 135], [8, 30, 125]),
  walking(BLACK, [1, -10, 50], [8, 230, 60]),
  walking(BLACK, [0, 60, 200], [6, 340, 190]),
];
const posts = [{ x: 100, y: 0, width: 8, height: 240 }];
const street = stage({ actors, seconds: 8, posts });

async function found(footage: Footage) {
  return findPeople(footage, await learnBackground(footage, noProgress), resolveSettings(findParameters), noProgress);
}

describe('learnBackground', () => {
  it('learns how tall people are at each place, as plain data', async () => {
    const background = structuredClone(await learnBackground(street.footage, noProgress));
    for (const y of [50, 200])
      expect(Math.abs(heightAt(background.personSize!, { x: 160, y }) - 22 - 0.18 * y)).toBeLessThan(2);
  });

  it('takes a slow zoom for a moving camera', async () => {
    const [width, height] = [160, 120];
    const chequer = (frame: number, pixel: number): number => {
      const square = 12 * (1 + 0.005 * frame);
      const [x, y] = [(pixel % width) - width / 2, Math.floor(pixel / width) - height / 2];
      return (Math.floor(x / square) + Math.floor(y / square)) & 1 ? 80 : 170;
    };
    const footage: Footage = {
      width,
      height,
      times: Float64Array.from({ length: 30 }, (_, frame) => frame / 10),
      async *pictures(from, to) {
        for (let frame = from; frame <= to; frame++) {
          const data = new Uint8Array(3 * width * height).map((_, i) => chequer(frame, Math.floor(i / 3)));
          yield { frame, picture: { width, height, data } };
        }
      },
    };
    expect((await learnBackground(footage, noProgress)).fixedCamera).toBe(false);
  });

  it('reads a bounded part of a ten-hour video', async () => {
    const still = (await Array.fromAsync(street.footage.pictures(0, 0, { width: 64 })))[0].picture;
    let decoded = 0;
    const footage: Footage = {
      width: still.width,
      height: still.height,
      times: Float64Array.from({ length: 900_000 }, (_, frame) => frame / 25),
      async *pictures(from, to, { every = 1 } = {}) {
        decoded += to - from + 1;
        for (let frame = from; frame <= to; frame += every) yield { frame, picture: still };
      },
    };
    expect((await learnBackground(footage, noProgress)).fixedCamera).toBe(true);
    expect(decoded).toBeLessThan(10_000);
  });
});

describe('findPeople', () => {
  it.each([false, true])('proposes one track for each person (from above: %s)', async (fromAbove) => {
    const { footage, truth } = fromAbove ? stage({ actors, seconds: 8, fromAbove }) : street;
    const tracks = await found(footage);
    const centres = (track: Placed[]) => new Map(track.map(({ frame, box }) => [frame, centreOf(box)]));
    const scores = motScores(truth.map(centres), tracks.map(centres), 8);
    expect(tracks).toHaveLength(actors.length);
    expect(scores.switches).toBe(0);
    expect(scores.mota).toBeGreaterThan(0.9);
  });

  it('finds nobody in an empty street', async () => {
    expect(await found(stage({ actors: [], seconds: 3 }).footage)).toEqual([]);
  });

  it('refuses a moving camera', async () => {
    const { footage } = stage({ actors, seconds: 3, camera: (time) => ({ x: 10 * time, y: 0 }) });
    await expect(found(footage)).rejects.toThrow(/needs a fixed camera/);
  });
});

describe('boxAround', () => {
  it('gives the same box for a click on the head, the body or the feet, and none on bare ground', async () => {
    const { footage, truth } = stage({ actors, seconds: 8, fps: 3, zoom: 2 });
    const background = await learnBackground(footage, noProgress);
    const { frame, box } = truth[0][6];
    for (const down of [0.05, 0.5, 1]) {
      const around = await boxAround(footage, background, frame, { x: centreOf(box).x, y: box.y + down * box.height });
      expect(errorOf(around!, box)).toBeLessThan(0.08);
      expect(around!.height / box.height).toBeCloseTo(1, 0.7);
    }
    expect(await boxAround(footage, background, frame, { x: 600, y: 40 })).toBeUndefined();
  });
});
