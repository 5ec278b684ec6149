import { videoSource } from '../actions/videos.ts';
import type { Project } from '../project/project.ts';
import { FrameCache, FrameSuperseded } from '../video/frame-cache.ts';

/** Each holds decoded frames and up to two decoders. */
const MOST_OPEN = 2;

/** The frame caches of the videos that were last looked at. */
export class Viewers {
  readonly #open = new Map<number, Promise<FrameCache>>();

  async jpeg(project: Project, video: number, frame: number): Promise<Uint8Array> {
    let cache = this.#open.get(video);
    if (!cache) {
      if (this.#open.size >= MOST_OPEN) this.close([...this.#open.keys()][0]);
      cache = videoSource(project, video).then(({ path, index }) => new FrameCache(path, index));
      this.#open.set(video, cache);
    }
    try {
      return await (await cache).jpeg(frame);
    } catch (error) {
      // The file may have been moved just now; the next request looks for it again.
      if (!(error instanceof FrameSuperseded) && this.#open.get(video) === cache) this.close(video);
      throw error;
    }
  }

  close(video: number): void {
    this.#open.get(video)?.then(
      (cache) => cache.close(),
      () => undefined,
    );
    this.#open.delete(video);
  }

  closeAll(): void {
    for (const video of this.#open.keys()) this.close(video);
  }
}
