import { untrack } from 'svelte';
import { messageOf } from '../../core/input-error.ts';
import type { RecordingOutline } from '../../core/playback/outline.ts';
import { type Rows, tracksIn } from '../../core/playback/rows.ts';
import { WindowCache } from '../../core/playback/window-cache.ts';
import { clamp } from '../../core/statistics.ts';
import type { TimeSpan, Track } from '../../core/trajectories/recording.ts';
import { call } from '../state/api.ts';
import { clock } from '../state/clock.svelte.ts';

/** Rows that a window plays, and the most that it has from before its start, for the trails. */
const PLAYED_ROWS = 100_000;
const TRAIL_ROWS = 300_000;
/** Seconds. A shorter window would be mostly the rows on either side of it. */
const SHORTEST = 2;
/** Seconds more on each side, from which a figure's heading and a person's speed are taken. */
const SURPLUS = 0.4;
const MOST_BYTES = 64e6;

/** The windows of time in which a large recording is played. Each holds all that is drawn while the clock is in it. */
export class Windows {
  readonly item: number;
  readonly outline: RecordingOutline;
  readonly span: TimeSpan;
  /** Seconds. */
  readonly longestTrail: number;
  error = $state<string>();
  /** Seconds in a window. */
  readonly #length: number;
  #cache = $state.raw<WindowCache<Rows>>();
  #shown = $state.raw<{ index: number; rows: Rows }>();
  #filmed: { index: number; tracks: Promise<Track[]> } | undefined;

  constructor(item: number, outline: RecordingOutline) {
    const { starts, ends, rowsPerSecond } = outline;
    this.item = item;
    this.outline = outline;
    this.span = { start: starts.reduce((a, b) => Math.min(a, b)), end: ends.reduce((a, b) => Math.max(a, b)) };
    this.longestTrail = Math.floor(TRAIL_ROWS / rowsPerSecond);
    this.#length = Math.max(SHORTEST, PLAYED_ROWS / rowsPerSecond);
  }

  readonly #index = $derived.by(() => this.#indexAt(clock.time));
  readonly isLate = $derived(this.#shown?.index !== this.#index);
  readonly tracks: Track[] = $derived.by(() => (this.#shown ? tracksIn(this.#shown.rows, this.outline) : []));
  /** The nearest to the clock that the window shown has. */
  readonly time = $derived.by(() => {
    if (!this.#shown || !this.isLate) return clock.time;
    const start = this.#startOf(this.#shown.index);
    return clamp(clock.time, start, start + this.#length);
  });

  /** Begins anew, with windows that have room for trails of so many seconds. Gives the function that ends it. */
  open(trail: number): () => void {
    const cache = new WindowCache<Rows>(
      {
        fetch: (index, signal) => this.#fetch(index, trail, signal),
        bytesOf: ({ t, facing }) => t.byteLength * (facing ? 4 : 3),
        onArrival: (index, rows) => {
          if (index === this.#index || this.isLate) this.#shown = { index, rows };
        },
        onFault: (error) => {
          this.error = messageOf(error);
          clock.pause();
        },
      },
      MOST_BYTES,
    );
    this.#cache = cache;
    return () => cache.want([]);
  }

  /** Call it in an effect. Play waits for a late window, which it would otherwise outrun for ever. */
  follow(): (() => void) | undefined {
    if (this.error) return undefined;
    const index = this.#index;
    const ahead = clock.playing ? Math.min(clock.speed > 1 ? 2 : 1, this.#indexAt(this.span.end) - index) : 0;
    const rows = this.#cache?.want(Array.from({ length: 1 + ahead }, (_, n) => index + n));
    if (rows && rows !== untrack(() => this.#shown?.rows)) this.#shown = { index, rows };
    clock.isWaiting = this.isLate;
    return () => (clock.isWaiting = false);
  }

  /** For a film, which goes through the windows at a pace of its own. */
  tracksAt(time: number): Promise<Track[]> {
    const index = this.#indexAt(time);
    if (this.#filmed?.index !== index) {
      const tracks = this.#fetch(index, 0).then((rows) => tracksIn(rows, this.outline));
      tracks.catch(() => (this.#filmed = undefined));
      this.#filmed = { index, tracks };
    }
    return this.#filmed.tracks;
  }

  #startOf(index: number): number {
    return this.span.start + index * this.#length;
  }

  #indexAt(time: number): number {
    return Math.floor((clamp(time, this.span.start, this.span.end) - this.span.start) / this.#length);
  }

  #fetch(index: number, trail: number, signal?: AbortSignal): Promise<Rows> {
    const [start, end] = [this.#startOf(index) - Math.max(trail, SURPLUS), this.#startOf(index + 1) + SURPLUS];
    return call('recordingWindow', { item: this.item, start, end }, signal);
  }
}
