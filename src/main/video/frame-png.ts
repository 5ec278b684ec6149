import { decodeFrames } from './decode-frames.ts';
import { checkFrame } from './frame-range.ts';
import type { VideoIndex } from './video-index.ts';

/** One frame, upright and at full size, with nothing lost after decoding. */
export async function framePng(path: string, index: VideoIndex, frame: number): Promise<Uint8Array> {
  checkFrame(index, frame);
  const format = {
    filter: `scale=${index.width}:${index.height}:flags=bicubic+accurate_rnd+full_chroma_int,format=rgb24,setsar=1`,
    encoder: ['-c:v', 'png', '-threads', '1'],
  };
  for await (const { bytes } of decodeFrames(path, index, { first: frame, last: frame, every: 1 }, format))
    return bytes;
  throw new Error(`Decoding gave no frame ${frame}.`);
}
