import { decodeFile, groupOf } from './decode-file.ts';
import { decodeFolder } from './decode-folder.ts';
import type { DecodedFrame, FrameRange } from './frame-range.ts';
import type { PictureFormat } from './picture-formats.ts';
import type { VideoIndex } from './video-index.ts';

/** The frames of a range, forward. Leaving the loop, or the signal, stops ffmpeg. */
export function decodeFrames(
  path: string,
  { frames }: VideoIndex,
  range: FrameRange,
  format: PictureFormat,
  signal?: AbortSignal,
): AsyncGenerator<DecodedFrame> {
  return frames.kind === 'file'
    ? decodeFile(path, frames, range, format, signal)
    : decodeFolder(path, frames, range, format, signal);
}

/** Where decoding has to begin in order to reach `frame`. */
export function keyframeBefore({ frames }: VideoIndex, frame: number): number {
  return frames.kind === 'file' ? frames.keyframes[groupOf(frames, frame)] : frame;
}
