import { access, constants, stat } from 'node:fs/promises';
import { basename } from 'node:path';
import { InputError } from '../../core/input-error.ts';
import type { Progress } from '../../core/progress.ts';
import { fingerprintOf } from './fingerprint.ts';
import { indexFile } from './index-file.ts';
import { indexFolder } from './index-folder.ts';
import type { VideoIndex } from './video-index.ts';

export type { VideoIndex };

/** Lists the frames of a video file or a folder of numbered images. */
export async function indexVideo(path: string, progress: Progress): Promise<VideoIndex> {
  const entry = await stat(path).catch(() => undefined);
  if (!entry) throw new InputError(`There is no file or folder "${path}"; check its name.`);
  await access(path, constants.R_OK).catch(() => {
    throw new InputError(`"${basename(path)}" may not be read; change its permissions, or use a copy.`);
  });
  if (!entry.isDirectory() && (!entry.isFile() || entry.size === 0)) {
    throw new InputError(`"${basename(path)}" is empty; copy or export the video again.`);
  }
  const index = entry.isDirectory() ? await indexFolder(path, progress) : await indexFile(path, entry.size, progress);
  const fingerprint = await fingerprintOf(path);
  progress(1, 'Indexed');
  return { ...index, fingerprint };
}

/** Seconds at each frame, had it been filmed at `trueFps` on average. Uneven spacing keeps its proportions. */
export function frameTimes(index: VideoIndex, trueFps?: number): Float64Array {
  const { times, statedFps } = index;
  if (trueFps === undefined) return times;
  if (!(trueFps > 0 && Number.isFinite(trueFps))) {
    throw new InputError(`A frame rate of ${trueFps} is not possible; give the frames per second as a number above 0.`);
  }
  // Within a millisecond, unevenness is only the rounding of the file's clock, which slowing down would magnify.
  if (statedFps === undefined || times.every((time, frame) => Math.abs(time - frame / statedFps) <= 0.001)) {
    return times.map((_, frame) => frame / trueFps);
  }
  return times.map((time) => (time * statedFps) / trueFps);
}
