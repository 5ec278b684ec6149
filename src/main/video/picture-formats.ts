import { buffer } from 'node:stream/consumers';
import type { VideoIndex } from './video-index.ts';

type Chunks = AsyncIterable<Buffer>;

/** How decoded frames are delivered. */
export interface PictureFormat {
  filter: string;
  /** ffmpeg's options for the encoder and the container. */
  output: string[];
  /** Cuts ffmpeg's output into pictures, each in a buffer of its own. */
  split(chunks: Chunks): AsyncIterable<Uint8Array>;
}

const PART_HEADER = /Content-length: (\d+)\r\n\r\n/i;
const LONGEST_HEADER = 128;

/** Cuts into parts of `fixedLength`, or without one, of the length that each part's multipart header states. */
async function* partsOf(chunks: Chunks, fixedLength?: number): AsyncGenerator<Uint8Array> {
  let header = '';
  let length = fixedLength;
  let part: Uint8Array | undefined;
  let filled = 0;
  for await (const chunk of chunks) {
    for (let at = 0; at < chunk.length;) {
      if (length === undefined) {
        const text = header + chunk.toString('latin1', at, at + LONGEST_HEADER);
        const match = PART_HEADER.exec(text);
        at += (match ? match.index + match[0].length : text.length) - header.length;
        header = match ? '' : text;
        if (match) length = Number(match[1]);
        continue;
      }
      part ??= new Uint8Array(Buffer.allocUnsafeSlow(length).buffer);
      const copied = chunk.copy(part, filled, at);
      at += copied;
      filled += copied;
      if (filled < length) continue;
      yield part;
      [part, filled, length] = [undefined, 0, fixedLength];
    }
  }
}

export function rgbFormat(width: number, height: number): PictureFormat {
  return {
    filter: `scale=${width}:${height}:flags=area,format=rgb24`,
    output: ['-c:v', 'rawvideo', '-threads', '1', '-f', 'rawvideo'],
    split: (chunks) => partsOf(chunks, width * height * 3),
  };
}

export function jpegFormat({ width, height, frames }: VideoIndex): PictureFormat {
  // JPEG is always BT.601, and `scale` does not change the matrix in every version.
  const matrix = frames.kind === 'file' && frames.colourMatrix;
  const toBt601 = matrix ? `colormatrix=${matrix === 'bt2020' ? 'bt2020' : 'bt709'}:bt601,` : '';
  // Unless both ends are stated, recent versions convert back to the file's own matrix.
  const keepingBt601 = 'in_color_matrix=bt601:out_color_matrix=bt601';
  return {
    filter: `${toBt601}scale=${width}:${height}:${keepingBt601}:out_range=pc,format=yuvj420p,setsar=1`,
    // A fixed quantiser makes a frame's bytes independent of its neighbours; one thread delivers it without delay.
    output: ['-c:v', 'mjpeg', '-q:v', '2', '-huffman', 'default', '-threads', '1', '-f', 'mpjpeg'],
    split: (chunks) => partsOf(chunks),
  };
}

/** For one frame at a time. */
export function pngFormat(width: number, height: number): PictureFormat {
  return {
    filter: `scale=${width}:${height}:flags=bicubic+accurate_rnd+full_chroma_int,format=rgb24,setsar=1`,
    output: ['-c:v', 'png', '-threads', '1', '-f', 'image2pipe'],
    async *split(chunks) {
      const png = await buffer(chunks);
      if (png.length > 0) yield new Uint8Array(png);
    },
  };
}
