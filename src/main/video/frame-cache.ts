import { setImmediate, setTimeout as sleep } from 'node:timers/promises';
import { decodeFrames, keyframeBefore } from './decode-frames.ts';
import { checkFrame } from './frame-range.ts';
import { jpegFormat } from './picture-formats.ts';
import type { VideoIndex } from './video-index.ts';

/** The frame was no longer wanted: the viewer has moved far from it, or the cache was closed. Not a fault. */
export class FrameSuperseded extends Error {
  override readonly name = 'FrameSuperseded';
}

const DEFAULT_BYTES = 192 * 2 ** 20;
const MAX_FRAMES = 2000;
const MAX_RUNS = 2;
const IDLE_MILLISECONDS = 20_000;
/** After a jump, reading ahead waits this long, which leaves the processor to the page that decodes the picture. */
const BREATHER_MILLISECONDS = 80;

// All in frames.
/** A request this near to the latest one is a prefetch; one further off is superseded. */
const NEAR = 48;
const AHEAD = 32;
/** More than ahead, as what lies behind arrives in batches, each after decoding from a keyframe. */
const BEHIND = 96;
const SMALLEST_BATCH = 24;
/** A jump also keeps this many before its target: each delays it, but saves a step back from a second seek. */
const LEAD_IN = 1;
/** Waiting for a run to pass this many frames takes about as long as a seek. */
const REACH = 16;

/** One ffmpeg, delivering the frames `next` to `last`. */
interface Run {
  next: number;
  last: number;
  isSeeking: boolean;
  abort: AbortController;
  resume?: () => void;
}

interface Request {
  promise: Promise<Uint8Array>;
  resolve(jpeg: Uint8Array): void;
  reject(error: unknown): void;
}

/** The frames around the one last asked for, as JPEG. It follows one viewer: give each its own. */
export class FrameCache {
  readonly #path: string;
  readonly #index: VideoIndex;
  readonly #maxBytes: number;
  readonly #jpegs = new Map<number, Uint8Array>();
  readonly #requests = new Map<number, Request>();
  readonly #runs = new Set<Run>();
  #bytes = 0;
  #largestJpeg = 1;
  #focus = 0;
  /** Off when idle, and after a failure, which would otherwise be repeated without end. */
  #readsAhead = false;
  #isClosed = false;
  #idleTimer: NodeJS.Timeout | undefined;

  constructor(path: string, index: VideoIndex, maxBytes = DEFAULT_BYTES) {
    this.#path = path;
    this.#index = index;
    this.#maxBytes = maxBytes;
  }

  get heldBytes(): number {
    return this.#bytes;
  }

  /** The bytes are the cache's own: do not change or transfer them. */
  async jpeg(frame: number): Promise<Uint8Array> {
    checkFrame(this.#index, frame);
    if (this.#isClosed) throw new FrameSuperseded('The video has been closed.');
    this.#focus = frame;
    this.#readsAhead = true;
    this.#supersede((other) => Math.abs(other - frame) > NEAR);
    const answer = this.#jpegs.get(frame) ?? this.#request(frame);
    this.#plan();
    clearTimeout(this.#idleTimer);
    this.#idleTimer = setTimeout(() => this.#rest(), IDLE_MILLISECONDS).unref();
    return answer;
  }

  close(): void {
    this.#isClosed = true;
    clearTimeout(this.#idleTimer);
    this.#supersede(() => true);
    this.#rest();
    this.#jpegs.clear();
    this.#bytes = 0;
  }

  #request(frame: number): Promise<Uint8Array> {
    let request = this.#requests.get(frame);
    if (!request) {
      request = Promise.withResolvers<Uint8Array>();
      this.#requests.set(frame, request);
    }
    return request.promise;
  }

  #supersede(isUnwanted: (frame: number) => boolean): void {
    for (const [frame, request] of this.#requests) {
      if (!isUnwanted(frame)) continue;
      this.#requests.delete(frame);
      request.reject(new FrameSuperseded(`Frame ${frame} is no longer wanted.`));
    }
  }

  #rest(): void {
    this.#readsAhead = false;
    this.#plan();
  }

  /** The frames to have ready. It shrinks for large pictures, so that reading ahead never evicts its own work. */
  #window(): { first: number; last: number; scale: number } {
    const scale = Math.min(1, this.#maxBytes / this.#largestJpeg / (AHEAD + 2 * BEHIND + 1));
    return {
      first: Math.max(0, this.#focus - Math.floor(BEHIND * scale)),
      last: Math.min(this.#index.times.length - 1, this.#focus + Math.floor(AHEAD * scale)),
      scale,
    };
  }

  /** Whether `run` gets to `frame` about as soon as a new seek would. */
  #reaches(run: Run, frame: number): boolean {
    // A run with an end is a batch, started for the sake of its last frames.
    const isBatch = run.last < this.#index.times.length - 1;
    return frame >= run.next && frame <= run.last && frame - run.next <= (isBatch ? BEHIND : REACH);
  }

  #isComing(frame: number): boolean {
    return [...this.#runs].some((run) => this.#reaches(run, frame));
  }

  #isAwaited(run: Run): boolean {
    return [...this.#requests.keys()].some((frame) => this.#reaches(run, frame));
  }

  /** The nearest frame that is not held, going from the focus by `step` as far as `end`. */
  #firstMissing(step: 1 | -1, end: number): number | undefined {
    for (let frame = this.#focus + step; (end - frame) * step >= 0; frame += step) {
      if (!this.#jpegs.has(frame)) return frame;
    }
    return undefined;
  }

  /** Stops, resumes and starts runs. Called after every change. */
  #plan(): void {
    const window = this.#window();
    for (const run of this.#runs) {
      const isNear = run.last >= window.first - NEAR && run.next <= window.last + 2 * BEHIND;
      if (!this.#isAwaited(run) && !(this.#readsAhead && isNear)) this.#stop(run);
      else if (!this.#shouldWait(run)) run.resume?.();
    }
    // Two seeks at once would only slow the one that the viewer is waiting for.
    if ([...this.#runs].some((run) => run.isSeeking && this.#isAwaited(run))) return;
    const unserved = [...this.#requests.keys()].find((frame) => !this.#isComing(frame));
    if (unserved !== undefined) this.#serve(unserved);
    else if (this.#readsAhead && this.#requests.size === 0) this.#readAhead();
  }

  #shouldWait(run: Run): boolean {
    if (this.#isAwaited(run)) return false;
    return this.#requests.size > 0 || run.next > this.#window().last;
  }

  #serve(frame: number): void {
    const idle = [...this.#runs].filter((run) => !this.#isAwaited(run));
    if (this.#runs.size - idle.length >= MAX_RUNS) return;
    const isSteppingBack = this.#jpegs.has(frame + 1) || (this.#requests.has(frame + 1) && this.#isComing(frame + 1));
    if (!isSteppingBack) idle.forEach((run) => this.#stop(run));
    else if (this.#runs.size >= MAX_RUNS) this.#stop(idle[0]);

    if (isSteppingBack) this.#startBatch(frame);
    else this.#start(Math.max(frame - LEAD_IN, keyframeBefore(this.#index, frame)), this.#index.times.length - 1);
  }

  #readAhead(): void {
    const window = this.#window();
    const ahead = this.#firstMissing(1, window.last);
    const behind = this.#firstMissing(-1, window.first);
    const lacksAhead = ahead !== undefined && !this.#isComing(ahead);
    const lacksBehind = behind !== undefined && !this.#isComing(behind);
    if (!lacksAhead && !lacksBehind) return;
    for (const run of this.#runs) {
      const isUseful = [ahead, behind].some((frame) => frame !== undefined && this.#reaches(run, frame));
      if (!isUseful && this.#runs.size >= MAX_RUNS) this.#stop(run);
    }
    if (lacksAhead) this.#start(ahead, this.#index.times.length - 1);
    else if (lacksBehind) this.#startBatch(behind);
  }

  /** A batch arrives last frame last, so it is short when the viewer is about to need it. */
  #startBatch(last: number): void {
    const length = Math.min(BEHIND, Math.max(SMALLEST_BATCH, 2 * (this.#focus - last))) * this.#window().scale;
    let first = Math.max(0, last - Math.floor(length) + 1);
    // Reaching a little way into an earlier group of pictures would cost decoding all of it.
    const keyframe = keyframeBefore(this.#index, last);
    if (keyframe > first && first - keyframeBefore(this.#index, first) > length) first = keyframe;
    while (first < last && this.#jpegs.has(first)) first++;
    this.#start(Math.min(first, last), last);
  }

  #start(first: number, last: number): void {
    const run: Run = { next: first, last, isSeeking: true, abort: new AbortController() };
    this.#runs.add(run);
    void this.#decode(run);
  }

  #stop(run: Run): void {
    this.#runs.delete(run);
    run.abort.abort();
    run.resume?.();
  }

  async #decode(run: Run): Promise<void> {
    const { signal } = run.abort;
    const range = { first: run.next, last: run.last, every: 1 };
    const format = jpegFormat(this.#index);
    try {
      // Starting a process takes some milliseconds, which an answer from the cache should not wait for.
      await setImmediate();
      for await (const { frame, bytes } of decodeFrames(this.#path, this.#index, range, format, signal)) {
        if (signal.aborted) return;
        run.next = frame + 1;
        run.isSeeking = false;
        const endsJump = frame === this.#focus && this.#requests.has(frame) && frame - range.first <= LEAD_IN;
        this.#keep(frame, bytes);
        if (frame === run.last) break;
        if (endsJump) await sleep(BREATHER_MILLISECONDS);
        this.#plan();
        while (!signal.aborted && this.#shouldWait(run)) await new Promise<void>((resolve) => (run.resume = resolve));
      }
    } catch (error) {
      if (signal.aborted) return;
      this.#readsAhead = false;
      for (const [frame, request] of this.#requests) {
        if (!this.#reaches(run, frame)) continue;
        this.#requests.delete(frame);
        request.reject(error);
      }
    }
    this.#stop(run);
    this.#plan();
  }

  #keep(frame: number, jpeg: Uint8Array): void {
    this.#requests.get(frame)?.resolve(jpeg);
    this.#requests.delete(frame);
    if (this.#jpegs.has(frame)) return;
    this.#jpegs.set(frame, jpeg);
    this.#bytes += jpeg.length;
    this.#largestJpeg = Math.max(this.#largestJpeg, jpeg.length);
    const distance = (other: number): number => Math.abs(other - this.#focus);
    while (this.#bytes > this.#maxBytes || this.#jpegs.size > MAX_FRAMES) {
      const [furthest, { length }] = [...this.#jpegs].reduce((a, b) => (distance(b[0]) > distance(a[0]) ? b : a));
      this.#jpegs.delete(furthest);
      this.#bytes -= length;
    }
  }
}
