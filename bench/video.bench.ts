// Steps, jumps, playback and memory on 1080p H.264, beside the plain way: a fresh ffmpeg seek for each frame.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { noProgress } from '../src/core/progress.ts';
import { openFootage } from '../src/main/video/footage.ts';
import { FrameCache } from '../src/main/video/frame-cache.ts';
import { indexVideo, type VideoIndex } from '../src/main/video/index-video.ts';
import { ffmpeg, FPS, makeClip, summary } from './long-clip.ts';
import { type Figure, timed } from './report.ts';

const JUMPS = 10;
const PLAYED_FRAMES = 240;
const MEGABYTE = 2 ** 20;

interface Clip {
  name: string;
  path: string;
  index: VideoIndex;
}

async function freshSeeks({ path, index }: Clip, frames: number[]): Promise<number[]> {
  const seconds: number[] = [];
  for (const frame of frames) {
    const args = ['-ss', String(index.times[frame]), '-i', path, ...'-frames:v 1 -q:v 2 -f mjpeg pipe:1'.split(' ')];
    seconds.push((await timed(() => ffmpeg(...args))).seconds);
  }
  return seconds;
}

async function jumps(clip: Clip, group: number): Promise<Figure> {
  // Spread over the clip, and evenly over the places within a group.
  const frames = Array.from(
    { length: JUMPS },
    (_, i) => ((i * 7) % JUMPS) * 1500 + Math.floor(((i + 0.5) * group) / JUMPS),
  );
  const ours: number[] = [];
  const peers: number[] = [];
  for (const frame of frames) {
    const cache = new FrameCache(clip.path, clip.index);
    ours.push((await timed(() => cache.jpeg(frame))).seconds);
    cache.close();
    peers.push(...(await freshSeeks(clip, [frame])));
  }
  return { name: `Jump, ${clip.name}`, value: summary(ours), peer: summary(peers), target: '300 ms' };
}

/** Jumps, looks at the picture for a second, then asks for one frame after another at the clip's rate. */
async function steps(clip: Clip, direction: 1 | -1): Promise<Figure> {
  const start = 9125;
  const cache = new FrameCache(clip.path, clip.index);
  await cache.jpeg(start);
  await sleep(1000);
  const seconds: number[] = [];
  for (let step = 1; step <= PLAYED_FRAMES; step++) {
    const [wait] = await Promise.all([timed(() => cache.jpeg(start + step * direction)), sleep(1000 / FPS)]);
    seconds.push(wait.seconds);
  }
  cache.close();
  const late = seconds.filter((value) => value > 0.03).length;
  return {
    name: `Step ${direction > 0 ? 'forward' : 'back'} ${FPS} times a second, ${clip.name}`,
    value: `${summary(seconds)}, ${late} of ${PLAYED_FRAMES} late`,
    peer: summary(
      await freshSeeks(
        clip,
        [1, 2, 3].map((step) => start + step * direction),
      ),
    ),
    target: '30 ms',
  };
}

async function longPlayback(clip: Clip): Promise<Figure[]> {
  const cache = new FrameCache(clip.path, clip.index);
  const frames = 1800;
  const peaks = [0, 0, 0];
  const { seconds } = await timed(async () => {
    for (let frame = 0; frame < frames; frame++) {
      await cache.jpeg(frame);
      const third = Math.floor((3 * frame) / frames);
      peaks[third] = Math.max(peaks[third], process.memoryUsage.rss());
    }
  });
  const held = Math.round(cache.heldBytes / MEGABYTE);
  cache.close();
  return [
    { name: 'Playback at full speed', value: `${Math.round(frames / seconds)} frames/s`, target: `${FPS} frames/s` },
    {
      name: `Peak memory in each third of ${frames} frames, without ffmpeg's`,
      value: `${peaks.map((peak) => Math.round(peak / MEGABYTE)).join(', ')} MB, of which ${held} MB cached`,
      target: 'bounded',
    },
  ];
}

async function footageRate(clip: Clip, from: number, to: number): Promise<Figure> {
  let count = 0;
  const { seconds } = await timed(async () => {
    for await (const { picture } of openFootage(clip.path, clip.index).pictures(from, to, { width: 960 })) {
      if (picture.data.length > 0) count++;
    }
  });
  const name = `RGB for the tracker at 960 wide, ${from < to ? 'forward' : 'backward'}, ${clip.name}`;
  return { name, value: `${Math.round(count / seconds)} frames/s` };
}

export default async function benchmark(): Promise<Figure[]> {
  const folder = mkdtempSync(join(tmpdir(), 'footfall-video-'));
  const figures: Figure[] = [];
  try {
    for (const [group, encodedFrames] of [
      [30, 60],
      [250, 250],
    ]) {
      const path = await makeClip(folder, group, encodedFrames);
      const { result: index, seconds } = await timed(() => indexVideo(path, noProgress));
      const clip = { name: `groups of ${group}`, path, index };
      figures.push({ name: `Index ${index.times.length} frames, ${clip.name}`, value: `${seconds.toFixed(1)} s` });
      figures.push(await jumps(clip, group), await steps(clip, 1), await steps(clip, -1));
      if (group === 30) figures.push(...(await longPlayback(clip)));
      figures.push(await footageRate(clip, 9000, 9249), await footageRate(clip, 9249, 9000));
      rmSync(path);
    }
    return figures;
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
