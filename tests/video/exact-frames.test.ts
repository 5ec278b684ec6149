import { readFileSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { noProgress } from '../../src/core/progress.ts';
import { passthroughArguments } from '../../src/main/video/ffmpeg-process.ts';
import { openFootage } from '../../src/main/video/footage.ts';
import { FrameCache } from '../../src/main/video/frame-cache.ts';
import { framePng } from '../../src/main/video/frame-png.ts';
import { indexVideo, type VideoIndex } from '../../src/main/video/index-video.ts';
import { scratchFolder } from '../support/scratch.ts';
import { describeEachFfmpeg } from './each-ffmpeg.ts';
import {
  decodeImage,
  flagRotation,
  h264,
  HEIGHT,
  makeClip,
  numberIn,
  numberInImage,
  numbersOf,
  runMaker,
  sequence,
  WIDTH,
} from './numbered-clips.ts';

interface Clip {
  make(): string | Promise<string>;
  frames?: number;
  time?: (frame: number) => number;
  /** Seconds by which the container's clock may round a time. */
  rounding?: number;
  /** The number in the picture of frame 0. */
  offset?: number;
  /** Whether the packets alone should give the index. */
  isQuick?: false;
  warning?: RegExp;
}

const FRAMES = 60;
const AWKWARD_NAME = `-é 100%d: "l'été" [1].mp4`;

function cutWithoutEncoding(): string {
  const path = join(scratchFolder(), 'cut.mp4');
  runMaker(['-ss', '0.28', '-i', makeClip('whole.mp4', FRAMES + 7, h264(20)), '-c', 'copy', path]);
  return path;
}

function joinedWithClockReset(): string {
  const parts = ['select=lt(n\\,40)', 'trim=start_frame=40,setpts=PTS-STARTPTS'];
  const paths = parts.map((filter) => makeClip('part.ts', FRAMES, `-vf ${filter} ${h264(10)}`));
  writeFileSync(paths[0], Buffer.concat(paths.map((path) => readFileSync(path))));
  return paths[0];
}

function withoutItsStart(): string {
  const path = makeClip('a.ts', FRAMES + 10, h264(10));
  const TS_PACKET_BYTES = 188;
  writeFileSync(path, readFileSync(path).subarray(12 * TS_PACKET_BYTES));
  return path;
}

function imagesIn(pattern: string): string {
  const folder = dirname(makeClip(pattern, FRAMES, ''));
  const awkward = join(scratchFolder(), "-é 50%d: 'a'");
  renameSync(folder, awkward);
  return awkward;
}

async function retimed(name: string, stamp: string, codec: string): Promise<string> {
  return makeClip(name, FRAMES, `-vf setpts=${stamp} ${(await passthroughArguments()).join(' ')} ${codec}`);
}

const CLIPS: Record<string, Clip> = {
  'B-frames in groups of 250': { make: () => makeClip('a.mp4', 600, h264(250)), frames: 600 },
  'a variable frame rate': {
    make: () => retimed('a.mp4', 'N+2*floor(N/7)', h264(20)),
    time: (frame) => (frame + 2 * Math.floor(frame / 7)) / 25,
  },
  'a start time that is not zero, and an awkward name': {
    make: () => makeClip(AWKWARD_NAME, FRAMES, `${h264(20)} -output_ts_offset 7.4`),
  },
  '29.97 frames/s on a millisecond clock, in open groups': {
    make: () => makeClip('a.mkv', 600, h264(22, ':open-gop=1'), '30000/1001'),
    frames: 600,
    time: (frame) => (frame * 1001) / 30000,
    rounding: 0.00051,
  },
  'a 90° flag on non-square pixels': {
    make: () => flagRotation(makeClip('a.mp4', FRAMES, `-vf transpose=cclock,scale=32:160,setsar=2 ${h264(20)}`), 90),
  },
  'a 180° flag': { make: () => flagRotation(makeClip('a.mov', FRAMES, `-vf hflip,vflip ${h264(20)}`), 180) },
  'non-square pixels': { make: () => makeClip('a.mp4', FRAMES, `-vf scale=120:64,setsar=4/3 ${h264(20)}`) },
  'an edit list that hides frames': { make: cutWithoutEncoding, offset: 7 },
  'MPEG-TS whose clock wraps around': { make: () => makeClip('a.ts', FRAMES, `${h264(10)} -output_ts_offset 95441`) },
  'MPEG-TS whose clock is set back': { make: joinedWithClockReset, isQuick: false, warning: /1 of 60 frames/ },
  'MPEG-TS that begins in the middle of a group': { make: withoutItsStart, offset: 10 },
  HEVC: { make: () => makeClip('a.mp4', FRAMES, '-c:v libx265 -pix_fmt yuv420p -x265-params keyint=21:scenecut=0') },
  'MPEG-2 in a program stream': {
    make: () => makeClip('a.mpg', FRAMES, '-c:v mpeg2video -bf 2 -q:v 2'),
    isQuick: false,
  },
  'AVI with B-frames and no presentation times': { make: () => makeClip('a.avi', FRAMES, h264(20)), isQuick: false },
  'repeated timestamps': {
    make: () => retimed('a.mkv', 'N-eq(mod(N\\,10)\\,5)', '-c:v libx264 -bf 0 -g 20'),
    isQuick: false,
    warning: /6 of 60 frames/,
  },
  'a bare H.264 stream': { make: () => makeClip('a.h264', FRAMES, h264(20)), isQuick: false, rounding: 0.0001 },
  'a folder of PNG images': { make: () => imagesIn('f%d.png'), isQuick: false },
};

for (const [name, clip] of Object.entries(CLIPS)) {
  const { frames = FRAMES, offset = 0, time = (frame) => frame / 25, rounding = 1e-9 } = clip;
  const last = frames - 1;
  let path: string;
  let firstIndex: VideoIndex;

  describeEachFfmpeg(() => {
    test(`frames are exact with ${name}`, async () => {
      path ??= await clip.make();
      const index = await indexVideo(path, noProgress);
      expect([index.width, index.height, index.times.length]).toEqual([WIDTH, HEIGHT, frames]);
      expect(Math.max(...index.times.map((t, frame) => Math.abs(t - time(frame))))).toBeLessThan(rounding);
      expect(index.warnings.join()).toMatch(clip.warning ?? /^$/);
      if (clip.isQuick ?? true) expect(index.frames).toMatchObject({ knownBy: 'stamp' });

      // A project is indexed once, and may be opened later with another ffmpeg.
      firstIndex ??= index;
      const footage = openFootage(path, firstIndex);
      for (const [from, to, every] of [
        [0, last, 1],
        [last, 1, 3],
      ]) {
        const said = sequence(from, to, every);
        const shown = said.map((frame) => frame + offset);
        expect(await numbersOf(footage.pictures(from, to, { every }))).toEqual({ said, shown });
      }

      const png = await decodeImage(await framePng(path, index, 43));
      expect([png.width, png.height, numberIn(png)]).toEqual([WIDTH, HEIGHT, 43 + offset]);

      const cache = new FrameCache(path, index);
      try {
        const key = frames > FRAMES ? 250 : 40;
        for (const frame of [key, key + 1, key - 1, key - 2, last]) {
          expect(await numberInImage(cache.jpeg(frame))).toBe(frame + offset);
        }
      } finally {
        cache.close();
      }
    });
  });
}
