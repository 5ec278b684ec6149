import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { InputError } from '../../core/input-error.ts';
import { countOf, type DecodedFrame, type FrameRange } from './frame-range.ts';
import type { PictureFormat } from './picture-formats.ts';
import { streamPictures } from './picture-stream.ts';
import { print } from './printed-numbers.ts';
import type { FolderFrames } from './video-index.ts';

/** By EXIF orientation. Only newer versions of ffmpeg would apply it themselves. */
const UPRIGHT_FILTERS: Record<number, string | undefined> = {
  2: 'hflip',
  3: 'hflip,vflip',
  4: 'vflip',
  5: 'transpose=cclock_flip',
  6: 'transpose=clock',
  7: 'transpose=clock_flip',
  8: 'transpose=cclock',
};

/**
 * The images as an IVF stream, the simplest container there is, each stamped with its frame number. ffmpeg thus never
 * sees their names, which it would read as patterns.
 */
async function* asIvf(
  folder: string,
  { names, codecs }: FolderFrames,
  { first, last, every }: FrameRange,
): AsyncGenerator<Uint8Array> {
  const header = Buffer.alloc(32);
  header.write('DKIF');
  // Without this tag the PNG decoder adds each image to the one before.
  if (codecs[first] === 'png') header.write('MPNG', 8);
  header.writeUInt16LE(header.length, 6);
  header.writeUInt32LE(1, 16); // ticks...
  header.writeUInt32LE(1, 20); // ...per second
  yield header;
  for (let frame = first; frame <= last; frame += every) {
    const image = await readFile(join(folder, names[frame])).catch(() => undefined);
    if (!image) return;
    const sizeAndStamp = Buffer.alloc(12);
    sizeAndStamp.writeUInt32LE(image.length, 0);
    sizeAndStamp.writeUInt32LE(frame, 4);
    yield sizeAndStamp;
    yield image;
  }
}

export async function* decodeFolder(
  folder: string,
  frames: FolderFrames,
  { first, last, every }: FrameRange,
  format: PictureFormat,
  signal?: AbortSignal,
): AsyncGenerator<DecodedFrame> {
  const { names, codecs, orientation } = frames;
  const filter = `select='${print('pts')};1',${UPRIGHT_FILTERS[orientation] ?? 'null'}`;
  for (let frame = first; frame <= last;) {
    // One run of ffmpeg reads one kind of image.
    const run = { first: frame, last: frame, every };
    while (run.last + every <= last && codecs[run.last + every] === codecs[frame]) run.last += every;
    const input = ['-noautorotate', '-probesize', '32', '-f', 'ivf', '-c:v', codecs[frame], '-copyts', '-i', 'pipe:0'];
    const source = { input, filter, count: countOf(run), feed: asIvf(folder, frames, run) };
    for await (const { label, bytes } of streamPictures(source, format, signal)) {
      if (label !== frame) break;
      yield { frame, bytes };
      frame += every;
    }
    if (frame <= run.last) {
      throw new InputError(`The image "${names[frame]}" is missing or damaged; restore it, or relink the folder.`);
    }
  }
}
