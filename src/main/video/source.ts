import type { Footage } from '../../core/tracking/picture.ts';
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
