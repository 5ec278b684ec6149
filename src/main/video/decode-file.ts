import { access } from 'node:fs/promises';
import { basename } from 'node:path';
import { InputError } from '../../core/input-error.ts';
import { fileInput, seekArguments } from './file-input.ts';
import { countOf, type DecodedFrame, type FrameRange } from './frame-range.ts';
import type { PictureFormat } from './picture-formats.ts';
import { type PictureSource, streamPictures } from './picture-stream.ts';
import { print, UNKNOWN } from './printed-numbers.ts';
import type { FileFrames } from './video-index.ts';

/** How many keyframes further back each attempt begins, when a seek has landed too late. */
const RETREATS = [0, 1, 4, Infinity];

/** The place in `keyframes` of the last one at or before `frame`. */
export function groupOf({ keyframes }: FileFrames, frame: number): number {
  return keyframes.findLastIndex((keyframe) => keyframe <= frame);
}

// Both selections label a picture UNKNOWN when decoding has not passed through a keyframe that it can rest on.

/** Labels pictures with their timestamp. Variable 0 counts keyframes, and 1 the frames from `first` on. */
function selectByStamp({ stamps }: FileFrames, { first, every }: FrameRange, keyframe: number): string {
  const label = keyframe === 0 ? 'pts' : `if(ld(0),pts,${UNKNOWN})`;
  const isWanted = `if(gte(pts,${stamps[first]}),not(mod(st(1,ld(1)+1)-1,${every})))`;
  return `st(0,ld(0)+key*lte(pts,${stamps[first]}));if(${isWanted},${print(label)};1)`;
}

/** Labels pictures with their frame number. Variable 0 counts the frames from the keyframe on, and 1 is the number. */
function selectByCount({ stamps }: FileFrames, { first, every }: FrameRange, keyframe: number): string {
  const hasBegun = keyframe === 0 ? '1' : `ld(0)+key*eq(pts,${stamps[keyframe]})`;
  const isWanted = `gte(ld(1),${first})*not(mod(ld(1)-${first},${every}))`;
  const counting = `st(1,${keyframe}+ld(0));st(0,ld(0)+1);if(${isWanted},${print('ld(1)')};1)`;
  const waiting = keyframe === 0 ? '0' : `if(key*gt(pts,${stamps[keyframe]}),${print(String(UNKNOWN))};1)`;
  return `if(${hasBegun},${counting},${waiting})`;
}

function sourceOf(path: string, frames: FileFrames, range: FrameRange, group: number): PictureSource {
  const { container, keyframes, stamps, secondsPerTick, knownBy } = frames;
  const keyframe = keyframes[group];
  const ticksToNext = group + 1 < keyframes.length ? stamps[keyframes[group + 1]] - stamps[keyframe] : Infinity;
  const seek =
    group > 0 ? seekArguments(container, stamps[keyframe] * secondsPerTick, ticksToNext * secondsPerTick) : [];
  // A change of size in mid-stream would otherwise rebuild the filters, and lose the count.
  const keepCount = knownBy === 'count' ? ['-reinit_filter', '0'] : [];
  const select = knownBy === 'count' ? selectByCount : selectByStamp;
  return {
    input: [...seek, ...keepCount, ...fileInput(path)],
    filter: `select='${select(frames, range, keyframe)}'`,
    count: countOf(range),
  };
}

/**
 * Every picture is checked against the index, so a seek that goes wrong costs time but never gives another frame.
 * A frame lost to damage is shown as the next one that decodes.
 */
export async function* decodeFile(
  path: string,
  frames: FileFrames,
  { first, last, every }: FrameRange,
  format: PictureFormat,
  signal?: AbortSignal,
): AsyncGenerator<DecodedFrame> {
  const labelOf = (frame: number): number => (frames.knownBy === 'stamp' ? frames.stamps[frame] : frame);
  let frame = first;
  let attempt = 0;
  // An MP4's header says all that the decoder needs, so the trial decoding on opening can go, until a frame is missed.
  let skipsProbe = frames.container === 'mov' && frames.knownBy === 'stamp';
  while (frame <= last) {
    const runStart = frame;
    const group = Math.max(0, groupOf(frames, frame) - RETREATS[attempt]);
    const source = sourceOf(path, frames, { first: frame, last, every }, group);
    if (skipsProbe) source.input.unshift('-nofind_stream_info');
    for await (const { label, bytes } of streamPictures(source, format, signal)) {
      if (skipsProbe && label !== labelOf(frame)) break;
      // After a lost frame, ffmpeg's skipping is out of step with the frames wanted.
      if (label === UNKNOWN || (label !== labelOf(frame) && every > 1 && frame > runStart)) break;
      for (; frame <= last && labelOf(frame) <= label; frame += every) {
        yield { frame, bytes: labelOf(frame) === label ? bytes : bytes.slice() };
      }
      if (frame > last) return;
    }
    if (frame > runStart || skipsProbe) {
      [attempt, skipsProbe] = [0, false];
      continue;
    }
    attempt++;
    await access(path).catch(() => {
      throw new InputError(`"${basename(path)}" is no longer where it was; put it back, or relink the video.`);
    });
    if (group === 0) {
      throw new InputError(
        `Frame ${frame} of "${basename(path)}" cannot be decoded; the file is damaged or has changed, so relink a good copy.`,
      );
    }
  }
}
