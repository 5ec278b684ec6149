import type { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { passthroughArguments, startFfmpeg } from './ffmpeg-process.ts';
import { printedNumber } from './printed-numbers.ts';

/** How decoded frames are to be delivered: the filter that sizes them, and the encoder's options. */
export interface PictureFormat {
  filter: string;
  encoder: string[];
}

export interface PictureSource {
  input: string[];
  /** Picks the frames, and prints one number for each that it lets through. */
  filter: string;
  count: number;
  /** What to write to ffmpeg's standard input. */
  feed?: AsyncIterable<Uint8Array>;
}

const PART_HEADER = /Content-length: (\d+)\r\n\r\n/i;
const LONGEST_HEADER = 128;

/** Splits a multipart stream, whose parts state their length. Each gets a buffer of its own, which can be transferred. */
async function* partsOf(stream: Readable): AsyncGenerator<Uint8Array> {
  let header = '';
  let part: Uint8Array | undefined;
  let filled = 0;
  for await (const chunk of stream as AsyncIterable<Buffer>) {
    for (let at = 0; at < chunk.length;) {
      if (part) {
        const copied = chunk.copy(part, filled, at);
        at += copied;
        filled += copied;
        if (filled < part.length) continue;
        yield part;
        part = undefined;
        continue;
      }
      const text = header + chunk.toString('latin1', at, at + LONGEST_HEADER);
      const match = PART_HEADER.exec(text);
      at += (match ? match.index + match[0].length : text.length) - header.length;
      header = match ? '' : text;
      if (match) part = new Uint8Array(Buffer.allocUnsafeSlow(Number(match[1])).buffer);
      filled = 0;
    }
  }
}

/** One run of ffmpeg: each picture with the number printed for it. ffmpeg waits while the reader does. */
export async function* streamPictures(
  source: PictureSource,
  format: PictureFormat,
  signal?: AbortSignal,
): AsyncGenerator<{ label: number; bytes: Uint8Array }> {
  const args = [
    ...['-v', 'repeat+error', ...source.input],
    // Fresh timestamps, since encoders refuse those that repeat or run backward.
    ...['-vf', `${source.filter},${format.filter},settb=1,setpts=N`, ...(await passthroughArguments())],
    ...['-frames:v', String(source.count), ...format.encoder, '-flush_packets', '1', '-f', 'mpjpeg', 'pipe:1'],
  ];
  const labels: number[] = [];
  let onLabel = (): void => undefined;
  let hasEnded = false;
  const readLog = (line: string): void => {
    const label = printedNumber(line);
    if (label === undefined) return;
    labels.push(label);
    onLabel();
  };
  const ffmpeg = startFfmpeg(args, readLog, signal);
  const onEnd = (): void => {
    hasEnded = true;
    onLabel();
  };
  ffmpeg.ended.then(onEnd, onEnd);
  // A feed that fails shows as pictures that never come.
  if (source.feed) pipeline(source.feed, ffmpeg.input).catch(() => undefined);
  try {
    for await (const bytes of partsOf(ffmpeg.output)) {
      // The label was written first, but to another pipe.
      if (labels.length === 0 && !hasEnded) await new Promise<void>((resolve) => (onLabel = resolve));
      const label = labels.shift();
      if (label === undefined) break;
      yield { label, bytes };
    }
    await ffmpeg.ended;
  } finally {
    ffmpeg.stop();
  }
}
