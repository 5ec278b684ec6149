import { basename } from 'node:path';
import { InputError } from '../../core/input-error.ts';
import { passthroughArguments, runFfmpeg } from './ffmpeg-process.ts';
import { fileInput } from './file-input.ts';
import { isImageName } from './numbered-images.ts';
import type { ColourMatrix } from './video-index.ts';

export interface FileDescription {
  container: string;
  /** Upright, with square pixels. */
  width: number;
  height: number;
  colourMatrix: ColourMatrix | undefined;
  secondsPerTick: number;
  /** Of the first pictures that the decoder gives. */
  firstStamps: number[];
  /** What the header claims, which the frames may not bear out. */
  claimedFps: number | undefined;
  claimedSeconds: number | undefined;
}

export const DESCRIBED_FRAMES = 12;
const KEPT_LINES = 2000;

/** The first pattern found in ffmpeg's log gives the cause and the cure. */
const REFUSALS: [RegExp, string][] = [
  [
    /(\[|Format )(hls|dash|concat|imf)\b.*(probed|whitelist|extension)/,
    'is a playlist, not a video; open the video file that it names',
  ],
  [
    /(\[|Format )(wav|w64|mp3|aac|flac|aiff|ac3) .*(probed|whitelist)|matches no streams/,
    'has no picture; choose a file with video in it',
  ],
  [/moov atom not found/, 'is damaged or was not finished, as its table of frames is missing; copy or export it again'],
  [
    /Decoder .*not found|no decoder found/i,
    'uses a codec that this ffmpeg lacks; convert it to H.264, or set FFMPEG_BIN to a newer ffmpeg',
  ],
  [/^Input #0/m, 'is damaged, as none of its pictures can be decoded; copy or export it again'],
];

/** Recent versions name the format that they refuse only in their debugging log. */
async function probingLog(path: string): Promise<string> {
  const lines: string[] = [];
  await runFfmpeg(
    ['-v', 'debug', ...fileInput(path), '-f', 'null', '-'],
    () => undefined,
    (line) => void lines.push(line),
  );
  return lines.join('\n');
}

async function refusal(path: string, firstLog: string): Promise<InputError> {
  const log = /^\[in#0 .*not on whitelist/m.test(firstLog) ? await probingLog(path) : firstLog;
  const name = basename(path);
  const reason = isImageName(name)
    ? 'is a single image; choose the folder of numbered images instead'
    : REFUSALS.find(([pattern]) => pattern.test(log))?.[1];
  return new InputError(
    `"${name}" ${reason ?? 'is not a video, or is damaged at its start; choose a video file such as MP4, MOV, MKV or AVI'}.`,
  );
}

/** Decodes the first pictures, because only that shows the size after ffmpeg has applied the rotation flag. */
export async function describeFile(path: string): Promise<FileDescription> {
  const lines: string[] = [];
  const args = ['-v', 'info', ...fileInput(path), '-vf', 'showinfo', '-frames:v', `${DESCRIBED_FRAMES}`];
  args.push(...(await passthroughArguments()), '-f', 'null', '-');
  await runFfmpeg(
    args,
    () => undefined,
    (line) => {
      if (lines.length < KEPT_LINES || line.includes('Parsed_showinfo')) lines.push(line);
    },
  );
  const log = lines.join('\n');
  const container = /^Input #0, (\w+)/m.exec(log)?.[1];
  const clock = /config in time_base: (\d+)\/(\d+), frame_rate: (\d+)\/(\d+)/.exec(log);
  const picture = / sar:(\d+)\/(\d+) s:(\d+)x(\d+) /.exec(log);
  if (!container || !clock || !picture || isImageName(basename(path))) throw await refusal(path, log);

  const [aspectWidth, aspectHeight, width, height] = picture.slice(1).map(Number);
  const pixelAspect = aspectWidth / aspectHeight || 1;
  // The stretch is along the stored rows, which a quarter turn has made the columns.
  const onItsSide = /rotation of -?(90|270)\.00 degrees/.test(log);
  const duration = /^ {2}Duration: (\d+):(\d+):([\d.]+)/m.exec(log)?.slice(1).map(Number);
  return {
    container,
    width: onItsSide ? width : Math.round(width * pixelAspect),
    height: onItsSide ? Math.round(height / pixelAspect) : height,
    colourMatrix: /Stream #0.* Video: .*?, yuv\w+\((?:\w+, )?(bt709|bt2020)/.exec(log)?.[1] as ColourMatrix | undefined,
    firstStamps: Array.from(log.matchAll(/ n: *\d+ pts: *(\S+)/g), (match) => Number(match[1])),
    secondsPerTick: Number(clock[1]) / Number(clock[2]),
    claimedFps: Number(clock[3]) / Number(clock[4]) || undefined,
    claimedSeconds: duration && duration[0] * 3600 + duration[1] * 60 + duration[2],
  };
}
