import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { findFfmpeg } from '../src/main/video/find-ffmpeg.ts';

export const FPS = 30;
export const LONG_FRAMES = 18_000;

export async function ffmpeg(...args: string[]): Promise<void> {
  await promisify(execFile)(findFfmpeg(), ['-v', 'error', '-nostdin', ...args], {
    maxBuffer: Infinity,
    encoding: 'buffer',
  });
}

/** A moving, grainy pattern at 5 Mbit/s with B-frames, encoded once and then repeated. */
export async function makeClip(folder: string, group: number, encodedFrames: number): Promise<string> {
  const [once, path] = ['once', 'long'].map((name) => join(folder, `${name}-${group}.mp4`));
  const source = `-f lavfi -i testsrc2=s=1920x1080:r=${FPS},noise=alls=6:allf=t -frames:v ${encodedFrames}`;
  const encoder = `-c:v libx264 -preset veryfast -pix_fmt yuv420p -b:v 5M -g ${group} -sc_threshold 0 -colorspace bt709`;
  await ffmpeg(...`${source} ${encoder}`.split(' '), once);
  await ffmpeg('-stream_loop', String(LONG_FRAMES / encodedFrames - 1), '-i', once, '-c', 'copy', path);
  return path;
}

export function summary(seconds: number[]): string {
  const sorted = seconds.toSorted((a, b) => a - b).map((value) => (value * 1000).toFixed(value < 0.01 ? 1 : 0));
  return `median ${sorted[sorted.length >> 1]} ms, worst ${sorted.at(-1)} ms`;
}
