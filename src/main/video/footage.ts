import type { Footage, NumberedPicture } from '../../core/tracking/picture.ts';
import { decodeFrames } from './decode-frames.ts';
import { checkFrame, countOf, type DecodedFrame, type FrameRange } from './frame-range.ts';
import { frameTimes } from './index-video.ts';
import { rgbFormat } from './picture-formats.ts';
import type { VideoIndex } from './video-index.ts';

/** Going backward holds two batches: the one being handed out, and the one being decoded. */
const BATCH_BYTES = 128 * 2 ** 20;
/** Small, so that the first picture comes soon. Batches then double. */
const FIRST_BATCH_FRAMES = 24;

type Decode = (range: FrameRange, signal?: AbortSignal) => AsyncIterable<DecodedFrame>;

/** From `last` down to `first`. Video only decodes forward, so this decodes batches and hands each out in reverse. */
async function* backward(decode: Decode, range: FrameRange, frameBytes: number): AsyncGenerator<DecodedFrame> {
  const { every } = range;
  const largestBatch = Math.max(1, Math.floor(BATCH_BYTES / frameBytes));
  const abort = new AbortController();
  let last = range.last;
  let wanted = FIRST_BATCH_FRAMES;

  const hold = async (part: FrameRange): Promise<DecodedFrame[]> => {
    const batch: DecodedFrame[] = [];
    for await (const decoded of decode(part, abort.signal)) batch.push(decoded);
    return batch;
  };
  const nextBatch = (): Promise<DecodedFrame[]> | undefined => {
    if (last < range.first) return undefined;
    const count = Math.min(wanted, largestBatch, countOf({ ...range, last }));
    const batch = hold({ first: last - (count - 1) * every, last, every });
    // A failure is thrown when the batch's turn comes, and is of no concern if it never does.
    batch.catch(() => undefined);
    last -= count * every;
    wanted *= 2;
    return batch;
  };
  try {
    for (let coming = nextBatch(); coming;) {
      const batch = await coming;
      coming = nextBatch();
      for (let decoded = batch.pop(); decoded; decoded = batch.pop()) yield decoded;
    }
  } finally {
    abort.abort();
  }
}

export function openFootage(path: string, index: VideoIndex, trueFps?: number): Footage {
  return {
    width: index.width,
    height: index.height,
    times: frameTimes(index, trueFps),
    async *pictures(from, to, options = {}): AsyncGenerator<NumberedPicture> {
      checkFrame(index, from);
      checkFrame(index, to);
      const every = Math.max(1, Math.round(options.every ?? 1));
      const width = Math.max(1, Math.min(index.width, Math.round(options.width ?? index.width)));
      const height = Math.max(1, Math.round((index.height * width) / index.width));
      const format = rgbFormat(width, height);
      const decode: Decode = (range, signal) => decodeFrames(path, index, range, format, signal);
      const frames =
        from <= to
          ? decode({ first: from, last: to, every })
          : backward(decode, { first: to, last: from, every }, width * height * 3);
      for await (const { frame, bytes } of frames) yield { frame, picture: { width, height, data: bytes } };
    },
  };
}
