import { renameSync } from 'node:fs';
import { afterEach, beforeAll, expect, test, vi } from 'vitest';
import { noProgress } from '../../src/core/progress.ts';
import { seededRandom } from '../../src/core/random.ts';
import { runningFfmpegCount } from '../../src/main/video/ffmpeg-process.ts';
import { FrameCache, FrameSuperseded } from '../../src/main/video/frame-cache.ts';
import { indexVideo, type VideoIndex } from '../../src/main/video/index-video.ts';
import { describeEachFfmpeg } from './each-ffmpeg.ts';
import { colourAt, decodeImage, h264, makeClip, numberInImage, RED, sequence } from './numbered-clips.ts';

const LAST = 599;
const PATIENCE = { timeout: 60_000 };
let path: string;
let index: VideoIndex;
let cache: FrameCache;

beforeAll(async () => {
  path = makeClip('a.mp4', LAST + 1, `-vf scale=out_color_matrix=bt709 -colorspace bt709 ${h264(250)}`);
  index = await indexVideo(path, noProgress);
});

afterEach(async () => {
  cache.close();
  await vi.waitFor(() => expect(runningFfmpegCount()).toBe(0), PATIENCE);
});

/** Shows each frame as the page does, asking for its neighbours too. */
async function play(frames: number[]): Promise<Map<number, Uint8Array>> {
  const shown = new Map<number, Uint8Array>();
  for (const frame of frames) {
    const jpeg = cache.jpeg(frame);
    for (const step of [1, -1, 2, -2]) cache.jpeg(frame + step).catch(() => undefined);
    shown.set(frame, await jpeg);
  }
  return shown;
}

describeEachFfmpeg(() => {
  test('a frame has the same bytes whether played to, played back to or jumped to', async () => {
    cache = new FrameCache(path, index);
    const forward = await play(sequence(0, LAST));
    for (const [frame, jpeg] of forward) expect(await numberInImage(jpeg)).toBe(frame);
    for (const frames of [sequence(LAST, 200), [499, 3, 250, 123, LAST]]) {
      cache.close();
      cache = new FrameCache(path, index);
      for (const [frame, jpeg] of await play(frames)) expect(Buffer.compare(jpeg, forward.get(frame)!)).toBe(0);
    }
  });

  test('BT.709 colours survive the change to JPEG', async () => {
    cache = new FrameCache(path, index);
    const colour = colourAt(await decodeImage(await cache.jpeg(0)), 0.25, 0.75);
    colour.forEach((level, i) => expect(Math.abs(level - RED[i])).toBeLessThan(6));
  });
});

test('frames on both sides are fetched without being asked for', async () => {
  cache = new FrameCache(path, index);
  const { length } = await cache.jpeg(400);
  await vi.waitFor(() => expect(cache.heldBytes).toBeGreaterThan(110 * length), PATIENCE);
  const held = [cache.jpeg(420), cache.jpeg(380)];
  cache.close();
  expect(await Promise.all(held.map(numberInImage))).toEqual([420, 380]);
});

test('scrubbing supersedes far requests and answers the last', async () => {
  cache = new FrameCache(path, index);
  const outcomes = Promise.allSettled([0, 500, 100, 400, 200, 550].map((frame) => cache.jpeg(frame)));
  expect(await numberInImage(cache.jpeg(300))).toBe(300);
  for (const outcome of await outcomes)
    expect(outcome).toEqual({ status: 'rejected', reason: expect.any(FrameSuperseded) });
  await vi.waitFor(() => expect(runningFfmpegCount()).toBeLessThanOrEqual(2), PATIENCE);
});

test.each([1, 40_000])('any mix of requests is answered rightly within %i bytes', async (maxBytes) => {
  cache = new FrameCache(path, index, maxBytes);
  const random = seededRandom(maxBytes);
  for (let round = 0; round < 3; round++) {
    const centre = Math.floor(random() * (LAST - 40));
    const frames = Array.from({ length: 6 }, () => centre + Math.floor(random() * 40));
    expect(await Promise.all(frames.map((frame) => numberInImage(cache.jpeg(frame))))).toEqual(frames);
    expect(cache.heldBytes).toBeLessThanOrEqual(maxBytes);
  }
});

test('a failure is reported, and the cache works again once its cause is gone', async () => {
  cache = new FrameCache(path, index);
  renameSync(path, `${path}.away`);
  await expect(cache.jpeg(300)).rejects.toThrow(/relink/);
  renameSync(`${path}.away`, path);
  expect(await numberInImage(cache.jpeg(300))).toBe(300);
});

test('closing rejects what is waiting, and what comes later', async () => {
  cache = new FrameCache(path, index);
  const waiting = cache.jpeg(10);
  cache.close();
  await expect(waiting).rejects.toThrow(FrameSuperseded);
  await expect(cache.jpeg(10)).rejects.toThrow(FrameSuperseded);
});
