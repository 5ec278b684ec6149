import { copyFileSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { noProgress } from '../../src/core/progress.ts';
import { openFootage } from '../../src/main/video/footage.ts';
import { framePng } from '../../src/main/video/frame-png.ts';
import { frameTimes, indexVideo } from '../../src/main/video/index-video.ts';
import { scratchFolder } from '../support/scratch.ts';
import { describeEachFfmpeg } from './each-ffmpeg.ts';
import {
  decodeImage,
  HEIGHT,
  makeClip,
  numberedRgba,
  numberInImage,
  numbersOf,
  sequence,
  WIDTH,
} from './numbered-clips.ts';

describeEachFfmpeg(() => {
  test('images of every kind are read in natural order, across gaps', async () => {
    const folder = scratchFolder();
    const names = ['1.jpg', '2.JPEG', '3.bmp', '9.bmp', '10.tif', '11.tiff', '100.png', '101.png'];
    const kinds = ['jpg', 'bmp', 'tiff', 'png'];
    const made = kinds.map((kind) =>
      dirname(makeClip(`%d.${kind}`, names.length, kind === 'tiff' ? '-pix_fmt rgb24' : '')),
    );
    names.forEach((name, i) =>
      copyFileSync(join(made[i >> 1], `${i + 1}.${kinds[i >> 1]}`), join(folder, `é %d ${name}`)),
    );
    for (const other of ['._1.jpg', 'notes 1.txt', 'background.png']) writeFileSync(join(folder, other), '');

    const index = await indexVideo(folder, noProgress);
    expect(index.statedFps).toBeUndefined();
    expect(index.warnings).toEqual([
      expect.stringContaining('skips 93 of 101'),
      expect.stringContaining('background.png'),
    ]);
    expect([...frameTimes(index, 4)]).toEqual(names.map((_, frame) => frame / 4));
    expect(JSON.stringify(index)).not.toContain(folder);
    expect((await numbersOf(openFootage(folder, index).pictures(0, 7))).shown).toEqual(sequence(0, 7));

    const { data } = await decodeImage(await framePng(folder, index, 6));
    expect(
      Buffer.compare(
        data,
        numberedRgba(6).filter((_, i) => i % 4 < 3),
      ),
    ).toBe(0);
    rmSync(join(folder, 'é %d 101.png'));
    await expect(framePng(folder, index, 7)).rejects.toThrow(/101.png" is missing or damaged/);
  });

  test('a photograph is turned upright by its EXIF orientation', async () => {
    const path = makeClip('1.jpg', 1, '-vf transpose=cclock');
    const exif = Buffer.from(
      'ffe10022457869660000' + '4d4d002a00000008' + '0001' + '011200030000000100060000' + '00000000',
      'hex',
    );
    const jpeg = readFileSync(path);
    writeFileSync(path, Buffer.concat([jpeg.subarray(0, 2), exif, jpeg.subarray(2)]));
    const index = await indexVideo(dirname(path), noProgress);
    expect([index.width, index.height]).toEqual([WIDTH, HEIGHT]);
    expect(await numberInImage(framePng(dirname(path), index, 0))).toBe(0);
  });
});
