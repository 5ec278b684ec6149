import type { Size } from '../../core/calibration/lens.ts';
import { messageOf } from '../../core/input-error.ts';
import { clamp } from '../../core/statistics.ts';
import { request } from '../state/api.ts';

export interface ShownFrame {
  frame: number;
  bitmap: ImageBitmap;
}

/** Bytes of decoded pictures kept in the page. The back end keeps many more, compressed. */
const BUDGET = 160e6;
/** A browser opens six connections to one host, and the events and edits need some. */
const MOST_REQUESTS = 3;
/** The back end drops requests that are much farther than this from the latest. */
const FARTHEST_PREFETCH = 40;

/** The pictures of one video: the wanted frame as soon as it can be had, and its neighbours ahead of need. */
export class Frames {
  /** Lags behind the wanted frame while that loads. Draw over it, and take clicks, by its own number. */
  shown = $state.raw<ShownFrame>();
  error = $state<string>();
  readonly #video: number;
  readonly #count: number;
  readonly #capacity: number;
  /* eslint-disable svelte/prefer-svelte-reactivity -- Only `shown` may cause a redraw, not each prefetch. */
  readonly #bitmaps = new Map<number, ImageBitmap>();
  readonly #loading = new Set<number>();
  /* eslint-enable svelte/prefer-svelte-reactivity */
  #wanted = 0;
  /** The last move, in frames. The next is probably the same. */
  #stride = 1;
  #isClosed = false;

  constructor(video: number, { width, height, frames }: Size & { frames: number }) {
    this.#video = video;
    this.#count = frames;
    this.#capacity = clamp(Math.floor(BUDGET / (4 * width * height)), 8, 60);
  }

  want(frame: number): void {
    if (frame !== this.#wanted) this.#stride = frame - this.#wanted;
    this.#wanted = frame;
    this.retry();
  }

  retry(): void {
    this.error = undefined;
    this.#show(this.#wanted);
    this.#request();
  }

  close(): void {
    this.#isClosed = true;
    for (const [frame, bitmap] of this.#bitmaps) if (frame !== this.shown?.frame) bitmap.close();
  }

  #show(frame: number): void {
    const bitmap = this.#bitmaps.get(frame);
    if (bitmap && bitmap !== this.shown?.bitmap) this.shown = { frame, bitmap };
  }

  /** The frames to have ready, the most urgent first. */
  #planned(): number[] {
    const ahead = [1, 2, 3]
      .map((moves) => moves * this.#stride)
      .filter((offset) => Math.abs(offset) <= FARTHEST_PREFETCH);
    return [0, ...ahead, 1, -1, 2, -2].map((offset) => this.#wanted + offset);
  }

  #request(): void {
    if (this.#isClosed || this.error) return;
    // After a jump, nothing may compete with the frame that the user is waiting for.
    for (const frame of this.#bitmaps.has(this.#wanted) ? this.#planned() : [this.#wanted]) {
      const isNeeded = frame >= 0 && frame < this.#count && !this.#bitmaps.has(frame) && !this.#loading.has(frame);
      if (isNeeded && this.#loading.size < MOST_REQUESTS + (frame === this.#wanted ? 1 : 0)) void this.#load(frame);
    }
  }

  async #load(frame: number): Promise<void> {
    this.#loading.add(frame);
    try {
      const response = await request(`frames/${this.#video}/${frame}`);
      // 204: the back end has moved on to another part of the video.
      if (response.status === 200) this.#keep(frame, await createImageBitmap(await response.blob()));
    } catch (error) {
      this.error = messageOf(error);
    }
    this.#loading.delete(frame);
    this.#request();
  }

  #keep(frame: number, bitmap: ImageBitmap): void {
    if (this.#isClosed) return bitmap.close();
    this.#bitmaps.set(frame, bitmap);
    const distance = (other: number): number => Math.abs(other - this.#wanted);
    // When decoding cannot keep up with playback, a late frame is still better than an older one.
    if (!this.shown || distance(frame) < distance(this.shown.frame)) this.#show(frame);
    const planned = this.#planned();
    const spare = [...this.#bitmaps.keys()].filter((other) => other !== this.shown?.frame && !planned.includes(other));
    for (const farthest of spare.sort((a, b) => distance(a) - distance(b)).slice(this.#capacity - planned.length)) {
      this.#bitmaps.get(farthest)?.close();
      this.#bitmaps.delete(farthest);
    }
  }
}
