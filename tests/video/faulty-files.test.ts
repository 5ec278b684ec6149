import { mkdirSync, readFileSync, rmSync, statSync, truncateSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { InputError } from '../../src/core/input-error.ts';
import { noProgress } from '../../src/core/progress.ts';
import { openFootage } from '../../src/main/video/footage.ts';
import { framePng } from '../../src/main/video/frame-png.ts';
import { indexVideo } from '../../src/main/video/index-video.ts';
import { scratchFolder } from '../support/scratch.ts';
import { describeEachFfmpeg } from './each-ffmpeg.ts';
import { h264, makeClip, numberInImage, numbersOf, runMaker, sequence } from './numbered-clips.ts';

function fileWith(name: string, content: string, folder = scratchFolder()): string {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

function cutTo(share: number, path: string): string {
  truncateSync(path, Math.floor(statSync(path).size * share));
  return path;
}

function sound(name: string): string {
  const path = join(scratchFolder(), name);
  runMaker(['-f', 'lavfi', '-i', 'sine=duration=0.2', path]);
  return path;
}

function besideClip(name: string, content: string): string {
  return fileWith(name, content, dirname(makeClip('part.ts', 5, h264(5))));
}

async function expectRefusal(work: Promise<unknown>, message: RegExp): Promise<void> {
  await expect(work).rejects.toThrow(InputError);
  await expect(work).rejects.toThrow(message);
}

const HLS = '#EXTM3U\n#EXT-X-TARGETDURATION:1\n#EXTINF:1,\npart.ts\n#EXT-X-ENDLIST\n';
const REFUSED: [string, () => string, RegExp][] = [
  ['a missing file', () => join(scratchFolder(), 'a.mp4'), /no file or folder/],
  ['an empty file', () => fileWith('a.mp4', ''), /is empty/],
  ['text', () => fileWith('a.txt', 'id,t,x,y\n'.repeat(500)), /is not a video/],
  ['a WAV file', () => sound('a.wav'), /has no picture/],
  ['an MP4 with only sound', () => sound('a.mp4'), /has no picture/],
  ['an MP4 cut before its table', () => cutTo(0.5, makeClip('a.mp4', 30, h264(10))), /was not finished/],
  ['a single image', () => makeClip('a.png', 1, ''), /choose the folder/],
  ['an HLS playlist', () => besideClip('a.m3u8', HLS), /is a playlist/],
  [
    'a concat list named as a video',
    () => besideClip('a.mp4', 'ffconcat version 1.0\nfile part.ts\n'),
    /is a playlist/,
  ],
  ['a folder without images', () => dirname(fileWith('notes.txt', '')), /no numbered/],
  ['a folder with a broken image', () => dirname(fileWith('1.png', 'not a picture')), /"1.png" is not a readable/],
];

describeEachFfmpeg(() => {
  test.each(REFUSED)('%s is refused with a reason', async (_, make, message) => {
    await expectRefusal(indexVideo(make(), noProgress), message);
  });

  test.each([
    ['a.mp4', `${h264(20)} -movflags +faststart`],
    ['a.mkv', h264(20)],
    ['a.avi', '-c:v mpeg4 -q:v 2'],
  ])('%s that ends early keeps its first frames, and says how many', async (name, options) => {
    const path = cutTo(0.8, makeClip(name, 100, options));
    const index = await indexVideo(path, noProgress);
    const last = index.times.length - 1;
    expect(last).toBeGreaterThan(30);
    expect(index.warnings).toEqual([expect.stringContaining(`only the first ${last + 1} of its 100 frames`)]);
    expect((await numbersOf(openFootage(path, index).pictures(25, last))).shown).toEqual(sequence(25, last));
  });

  test('sound that outlasts the picture is not taken for an early end', async () => {
    const path = makeClip('a.mp4', 25, `-f lavfi -i sine=duration=3 ${h264(10)}`);
    expect(await indexVideo(path, noProgress)).toMatchObject({ warnings: [], times: { length: 25 } });
  });

  test('frames lost to damage show the next good one, and do not shift the rest', async () => {
    const path = makeClip('a.mov', 60, '-c:v png -pix_fmt rgb24');
    const bytes = readFileSync(path);
    const starts = [...bytes.toString('latin1').matchAll(/\x89PNG/g)].map(({ index }) => index);
    writeFileSync(path, bytes.fill(0, starts[30], starts[32]));
    const index = await indexVideo(path, noProgress);
    const footage = openFootage(path, index);
    expect((await numbersOf(footage.pictures(29, 33))).shown).toEqual([29, 32, 32, 32, 33]);
    expect((await numbersOf(footage.pictures(27, 36, { every: 3 }))).shown).toEqual([27, 32, 33, 36]);
    expect(await numberInImage(framePng(path, index, 31))).toBe(32);
  });
});

test('a frame that does not exist, or a video that has gone, is reported', async () => {
  const path = makeClip('a.mp4', 30, h264(10));
  const index = await indexVideo(path, noProgress);
  for (const frame of [-1, 30, 1.5, NaN]) await expectRefusal(framePng(path, index, frame), /from 0 to 29/);
  await expectRefusal(numbersOf(openFootage(path, index).pictures(0, 30)), /no frame 30/);
  cutTo(0.1, path);
  await expectRefusal(framePng(path, index, 25), /damaged or has changed/);
  rmSync(path);
  await expectRefusal(numbersOf(openFootage(path, index).pictures(29, 0)), /relink/);
});

test('images of mixed sizes are refused by name', async () => {
  const folder = join(scratchFolder(), 'frames');
  mkdirSync(folder);
  makeClip('%d.png', 2, '', '25', folder);
  makeClip('3.png', 1, '-s 80x32', '25', folder);
  await expectRefusal(indexVideo(folder, noProgress), /"3.png" is 80×32 but "1.png" is 160×64/);
});
