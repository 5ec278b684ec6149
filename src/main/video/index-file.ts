import { basename } from 'node:path';
import { InputError } from '../../core/input-error.ts';
import type { Progress } from '../../core/progress.ts';
import { DESCRIBED_FRAMES, describeFile, type FileDescription } from './describe-file.ts';
import { earlyEndWarning, findEarlyEnd } from './early-end.ts';
import { canSeek, seekArguments } from './file-input.ts';
import { type PacketScan, scanPackets, scanPictures, type StampedFrame } from './scan-file.ts';
import { meanFps, timesOfStamps, usualStep } from './stamp-times.ts';
import type { FileFrames, VideoIndex } from './video-index.ts';

/** H.264 and HEVC show a frame at most this many places from where it is stored. */
const REORDER_DEPTH = 16;

/** The frames that the packets promise, if each has a timestamp of its own. */
function framesOfPackets(scan: PacketScan, file: FileDescription, endsEarly: boolean): StampedFrame[] | undefined {
  if (scan.secondsPerTick !== file.secondsPerTick || !canSeek(file.container)) return undefined;
  const packets = endsEarly && scan.packets.at(-1)?.isCorrupt ? scan.packets.slice(0, -1) : scan.packets;
  const clockRunsOn = packets.every(({ stamp }, i) => stamp > (packets[i - 2 * REORDER_DEPTH]?.stamp ?? -Infinity));
  if (packets.length === 0 || !clockRunsOn) return undefined;
  // Frames shown before the first keyframe refer to pictures that the file does not have.
  const start = packets[0].isKey ? packets[0].stamp : -Infinity;
  const frames = packets.filter(({ stamp }) => stamp >= start).sort((a, b) => a.stamp - b.stamp);
  return frames.every(({ stamp }, i) => stamp !== frames[i - 1]?.stamp) ? frames : undefined;
}

/** Checks both ends of the file: a packet is not a picture where fields are stored apart, or frames packed together. */
async function decoderAgrees(path: string, file: FileDescription, frames: StampedFrame[]): Promise<boolean> {
  if (frames.slice(0, DESCRIBED_FRAMES).some(({ stamp }, i) => stamp !== file.firstStamps[i])) return false;

  const lastKey = Math.max(
    0,
    frames.findLastIndex(({ isKey }) => isKey),
  );
  const { stamp: lastKeyStamp } = frames[lastKey];
  const seek = lastKey > 0 ? seekArguments(file.container, lastKeyStamp * file.secondsPerTick, 0) : [];
  const tail = (await scanPictures(path, { seek })).pictures.filter(({ stamp }) => stamp >= lastKeyStamp);
  return frames.slice(lastKey).every(({ stamp }, i) => stamp === tail[i]?.stamp);
}

/** A cut can take B-frames and leave the frame that is shown after them, which would get the wrong number. */
function beforeFirstHole(frames: StampedFrame[]): StampedFrame[] {
  const step = usualStep(frames.map(({ stamp }) => stamp)) ?? Infinity;
  const from = Math.max(1, frames.length - REORDER_DEPTH);
  const hole = frames.findIndex(({ stamp }, i) => i >= from && stamp - frames[i - 1].stamp > 1.5 * step);
  return hole < 0 ? frames : frames.slice(0, hole);
}

/** A keyframe is a place to begin only while the timestamps up to it say unmistakably where it is. */
function keyframesOf(frames: StampedFrame[], container: string): Uint32Array {
  const keyframes = [0];
  let latest = frames[0].stamp;
  for (let frame = 1; frame < frames.length && canSeek(container); frame++) {
    const { stamp, isKey } = frames[frame];
    if (isKey && stamp > latest) keyframes.push(frame);
    if (stamp > latest || Number.isNaN(latest)) latest = stamp;
  }
  const uses = Map.groupBy(
    frames.filter(({ isKey }) => isKey),
    ({ stamp }) => stamp,
  );
  return Uint32Array.from(keyframes.filter((frame) => frame === 0 || uses.get(frames[frame].stamp)?.length === 1));
}

export async function indexFile(
  path: string,
  bytes: number,
  progress: Progress,
): Promise<Omit<VideoIndex, 'fingerprint'>> {
  const file = await describeFile(path);
  const { container, colourMatrix, secondsPerTick, claimedFps } = file;
  const scan = await scanPackets(path, (read) => progress((0.5 * read) / bytes, 'Reading the timestamps'));
  const earlyEnd = await findEarlyEnd(path, file, scan);
  let isDamaged =
    scan.packets.some(({ isCorrupt }) => isCorrupt) || scan.errors.some((line) => line.startsWith(`[${container}`));

  let knownBy: FileFrames['knownBy'] = 'stamp';
  let frames = framesOfPackets(scan, file, Boolean(earlyEnd));
  if (frames && earlyEnd) frames = beforeFirstHole(frames);
  if (!frames || !(await decoderAgrees(path, file, frames))) {
    const onCount = (count: number): void =>
      progress(0.5 + 0.5 * Math.min(1, count / (scan.packets.length || 1)), 'Counting the frames');
    const { pictures, hadErrors } = await scanPictures(path, { onCount });
    knownBy = 'count';
    frames = earlyEnd ? beforeFirstHole(pictures) : pictures;
    isDamaged ||= hadErrors;
  }
  if (frames.length === 0)
    throw new InputError(`"${basename(path)}" has no frame that can be read; copy or export it again.`);

  const stamps = Float64Array.from(frames, ({ stamp }) => stamp);
  const { times, estimated } = timesOfStamps(stamps, secondsPerTick, claimedFps);
  const warnings: string[] = [];
  if (earlyEnd) warnings.push(earlyEndWarning(earlyEnd, frames.length));
  else if (isDamaged) warnings.push('Parts of the file are damaged, so some frames may look wrong or be missing.');
  if (estimated > 0) {
    warnings.push(
      `${estimated} of ${frames.length} frames have no timestamp of their own, so their times are estimated.`,
    );
  }
  return {
    width: file.width,
    height: file.height,
    times,
    statedFps: meanFps(times, secondsPerTick, claimedFps),
    warnings,
    frames: {
      kind: 'file',
      container,
      colourMatrix,
      secondsPerTick,
      stamps,
      keyframes: keyframesOf(frames, container),
      knownBy,
    },
  };
}
