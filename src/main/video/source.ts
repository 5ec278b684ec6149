import type { Footage } from '../../core/tracking/picture.ts';
import { rememberedFootage } from '../../core/tracking/remembered-footage.ts';
import { openFootage } from './footage.ts';
import type { VideoIndex } from './video-index.ts';

/** All that a worker needs to read a project's video. */
export interface VideoSource {
  path: string;
  index: VideoIndex;
  /** The rate at which it was filmed, where that is not the file's. */
  fps?: number;
}

export function footageOf({ path, index, fps }: VideoSource): Footage {
  return openFootage(path, index, fps);
}

/** Bytes: about 900 frames at the tracker's size, in each worker that has tracked lately. */
export const TRACKING_MEMORY = 300e6;

let latest: { key: string; footage: Footage } | undefined;

/** Like `footageOf`, but this thread keeps the pictures for the next person who is followed. */
export function trackingFootageOf(source: VideoSource): Footage {
  const key = JSON.stringify([source.path, source.index.fingerprint, source.fps]);
  if (latest?.key !== key) latest = { key, footage: rememberedFootage(footageOf(source), TRACKING_MEMORY) };
  return latest.footage;
}
