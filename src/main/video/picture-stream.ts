import { pipeline } from 'node:stream/promises';
import { passthroughArguments, startFfmpeg } from './ffmpeg-process.ts';
import type { PictureFormat } from './picture-formats.ts';
import { printedNumber } from './printed-numbers.ts';

export interface PictureSource {
  input: string[];
  /** Picks the frames, and prints one number for each that it lets through. */
  filter: string;
  count: number;
  /** What to write to ffmpeg's standard input. */
  feed?: AsyncIterable<Uint8Array>;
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
    ...['-frames:v', String(source.count), ...format.output, '-flush_packets', '1', 'pipe:1'],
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
    for await (const bytes of format.split(ffmpeg.output)) {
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
