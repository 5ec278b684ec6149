import { decodeFrames } from './decode-frames.ts';
import { checkFrame } from './frame-range.ts';
import { pngFormat } from './picture-formats.ts';
import type { VideoIndex } from './video-index.ts';

/** One frame, upright and at full size, with nothing lost after decoding. */
export async function framePng(path: string, index: VideoIndex, frame: number): Promise<Uint8Array> {
  checkFrame(index, frame);
  const format = pngFormat(index.width, index.height);
  for await (const { bytes } of decodeFrames(path, index, { first: frame, last: frame, every: 1 }, format))
    return bytes;
  throw new Error(`Decoding gave no frame ${frame}.`);
}
