import { basename } from 'node:path';
import { InputError } from '../../core/input-error.ts';
import { throughDraft } from '../files/write-file.ts';
import { type FfmpegProcess, startFfmpeg } from './ffmpeg-process.ts';
import { fileUrl } from './file-input.ts';

export interface VideoShape {
  width: number;
  height: number;
  fps: number;
}

type Frames = AsyncIterable<Uint8Array> | Iterable<Uint8Array>;

function encoderArguments(path: string, { width, height, fps }: VideoShape): string[] {
  return [
    ...['-v', 'error', '-f', 'rawvideo', '-pix_fmt', 'rgba', '-s', `${width}x${height}`, '-framerate', String(fps)],
    ...['-i', 'pipe:0'],
    // Players want 4:2:0, which needs even sides. Padding keeps every pixel where it was.
    '-vf',
    'pad=ceil(iw/2)*2:ceil(ih/2)*2,scale=out_color_matrix=bt709:flags=bicubic+accurate_rnd+bitexact,format=yuv420p,setsar=1',
    ...['-colorspace', 'bt709', '-color_primaries', 'bt709', '-color_trc', 'bt709', '-color_range', 'tv'],
    // x264's output depends on its number of threads, so that must not follow the machine.
    ...['-c:v', 'libx264', '-preset', 'veryfast', '-crf', '18', '-threads', '4'],
    // A keyframe at least every second keeps jumps quick.
    ...['-g', String(Math.ceil(fps))],
    ...['-fflags', '+bitexact', '-flags:v', '+bitexact', '-movflags', '+faststart', '-f', 'mp4', '-y', fileUrl(path)],
  ];
}

/** Each frame is written out before the next is asked for, so the caller may draw into one buffer again and again. */
async function feed({ input }: FfmpegProcess, frames: Frames, frameBytes: number): Promise<void> {
  let count = 0;
  for await (const frame of frames) {
    if (frame.length !== frameBytes) throw new Error(`Frame ${count} has ${frame.length} bytes, not ${frameBytes}.`);
    const hasEnded = await new Promise((resolve) => input.write(frame, resolve));
    if (hasEnded) return;
    count++;
  }
  if (count === 0) throw new InputError('There are no frames to write; choose a range with at least one.');
  input.end();
}

/** Writes RGBA frames as H.264 in MP4. `path` is replaced once the video is whole, or not at all. */
export async function encodeVideo(path: string, shape: VideoShape, frames: Frames): Promise<void> {
  const { width, height, fps } = shape;
  if (![width, height].every((side) => Number.isInteger(side) && side > 0) || !(fps > 0 && Number.isFinite(fps))) {
    throw new InputError(
      `A video cannot be ${width}×${height} at ${fps} frames/s; give a size in whole pixels and a rate above 0.`,
    );
  }
  await throughDraft(path, async (draft) => {
    let complaint: string | undefined;
    const ffmpeg = startFfmpeg(encoderArguments(draft, shape), (line) => (complaint ??= line));
    try {
      ffmpeg.output.resume();
      await feed(ffmpeg, frames, width * height * 4);
      // Older versions report a full disk and still exit with success.
      if (!(await ffmpeg.ended).succeeded || complaint) {
        throw new InputError(
          `ffmpeg could not write "${basename(path)}" (${complaint ?? 'it gave no reason'}); check that the disk has room and that ffmpeg includes libx264.`,
        );
      }
    } finally {
      ffmpeg.stop();
      await ffmpeg.ended.catch(() => undefined);
    }
  });
}
