import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { decode, encode } from 'cbor-x';
import { beforeAll, expect, onTestFinished, test, vi } from 'vitest';
import { noProgress } from '../../src/core/progress.ts';
import { runningFfmpegCount, stopAllFfmpeg } from '../../src/main/video/ffmpeg-process.ts';
import { openFootage } from '../../src/main/video/footage.ts';
import { frameTimes, indexVideo, type VideoIndex } from '../../src/main/video/index-video.ts';
import { h264, makeClip, numberIn, numbersOf, sequence } from './numbered-clips.ts';

let path: string;
let index: VideoIndex;

beforeAll(async () => {
  path = makeClip('a.mkv', 200, h264(50), '30000/1001');
  index = decode(encode(await indexVideo(path, noProgress)));
});

const allStopped = (): Promise<void> => vi.waitFor(() => expect(runningFfmpegCount()).toBe(0), { timeout: 60_000 });

test('the true rate replaces the stated one, without magnifying the rounding of the clock', () => {
  expect(index.statedFps).toBe(30000 / 1001);
  expect([...openFootage(path, index, 7).times]).toEqual(sequence(0, 199).map((frame) => frame / 7));
  expect([...frameTimes({ ...index, statedFps: 1, times: Float64Array.of(0, 0.5, 2) }, 2)]).toEqual([0, 0.25, 1]);
  expect(() => frameTimes(index, 0)).toThrow(/above 0/);
});

test('pictures come backward across batches, and scaled down', async () => {
  const footage = openFootage(path, index);
  expect((await numbersOf(footage.pictures(199, 0))).shown).toEqual(sequence(199, 0));
  for await (const { picture } of footage.pictures(77, 77, { width: 75 })) {
    expect([picture.width, picture.height, picture.data.length, numberIn(picture)]).toEqual([75, 30, 75 * 30 * 3, 77]);
  }
});

test.each([
  [0, 199],
  [199, 0],
])('leaving the loop from %i to %i stops ffmpeg', async (from, to) => {
  for await (const { frame } of openFootage(path, index).pictures(from, to)) if (frame === from) break;
  await allStopped();
});

test('stopping every ffmpeg fails its reader instead of starting another', async () => {
  const reading = async (): Promise<void> => {
    for await (const { frame } of openFootage(path, index).pictures(0, 199)) if (frame === 0) stopAllFfmpeg();
  };
  await expect(reading()).rejects.toThrow();
  await allStopped();
});

test('footage can be read in a worker thread', async () => {
  const module = new URL('../../src/main/video/footage.ts', import.meta.url).href;
  const script = `
    const { parentPort, workerData: { module, path, index } } = require('node:worker_threads');
    import(module).then(async ({ openFootage }) => {
      for await (const { picture } of openFootage(path, index).pictures(123, 123)) parentPort.postMessage(picture);
    });`;
  const [picture] = await once(
    new Worker(script, { eval: true, execArgv: [], workerData: { module, path, index } }),
    'message',
  );
  expect(numberIn(picture)).toBe(123);
});

test('a wrong FFMPEG_BIN is reported, not passed over', async () => {
  onTestFinished(() => void vi.unstubAllEnvs());
  vi.stubEnv('FFMPEG_BIN', `${path}.absent`);
  await expect(indexVideo(path, noProgress)).rejects.toThrow(/FFMPEG_BIN is .* not a program/);
});
