import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { noProgress } from '../../src/core/progress.ts';
import { encodeVideo } from '../../src/main/video/encode-video.ts';
import { openFootage } from '../../src/main/video/footage.ts';
import { indexVideo } from '../../src/main/video/index-video.ts';
import { scratchFolder } from '../support/scratch.ts';
import { describeEachFfmpeg } from './each-ffmpeg.ts';
import { colourAt, numberedRgba, numberIn, RED, sequence } from './numbered-clips.ts';

const SHAPE = { width: 161, height: 65, fps: 30000 / 1001 };

/** Draws every frame into the same buffer, as a canvas would. */
function* drawn(count: number): Generator<Uint8Array> {
  const canvas = new Uint8Array(SHAPE.width * SHAPE.height * 4);
  for (let frame = 0; frame < count; frame++) {
    canvas.set(numberedRgba(frame, SHAPE.width, SHAPE.height));
    yield canvas;
  }
}

describeEachFfmpeg(() => {
  test('frames of an odd size come back in order and in colour, from the same bytes each time', async () => {
    const folder = scratchFolder();
    const paths = [process.platform === 'win32' ? '-é 1%d.mp4' : '-é 1%d: "a".mp4', 'again.mp4'].map((name) =>
      join(folder, name),
    );
    for (const path of paths) await encodeVideo(path, SHAPE, drawn(70));
    expect(readdirSync(folder)).toHaveLength(2);
    expect(readFileSync(paths[0]).equals(readFileSync(paths[1]))).toBe(true);

    const index = await indexVideo(paths[0], noProgress);
    expect(index).toMatchObject({ width: 162, height: 66, statedFps: SHAPE.fps, warnings: [] });
    const shown: number[] = [];
    for await (const { picture } of openFootage(paths[0], index).pictures(0, index.times.length - 1)) {
      shown.push(numberIn(picture));
      colourAt(picture, 0.25, 0.75).forEach((level, i) => expect(Math.abs(level - RED[i])).toBeLessThan(6));
    }
    expect(shown).toEqual(sequence(0, 69));
  });
});

test('a failure leaves the earlier file and nothing else', async () => {
  const folder = scratchFolder();
  const path = join(folder, 'a.mp4');
  writeFileSync(path, 'earlier');
  function* failing(): Generator<Uint8Array> {
    yield* drawn(20);
    throw new Error('Cancelled');
  }
  await expect(encodeVideo(path, SHAPE, failing())).rejects.toThrow('Cancelled');
  await expect(encodeVideo(path, SHAPE, [])).rejects.toThrow(/no frames/);
  await expect(encodeVideo(path, SHAPE, [new Uint8Array(3)])).rejects.toThrow(/has 3 bytes/);
  await expect(encodeVideo(path, { ...SHAPE, fps: 0 }, drawn(1))).rejects.toThrow(/rate above 0/);
  await expect(encodeVideo(path, { ...SHAPE, fps: 1e-12 }, drawn(50))).rejects.toThrow(/ffmpeg could not write/);
  await expect(encodeVideo(join(folder, 'absent', 'a.mp4'), SHAPE, drawn(1))).rejects.toThrow(/no such file or folder/);
  expect(readdirSync(folder)).toEqual(['a.mp4']);
  expect(readFileSync(path, 'utf8')).toBe('earlier');
});
