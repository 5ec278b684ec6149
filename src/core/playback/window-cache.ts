export interface WindowSource<Window> {
  fetch(index: number, signal: AbortSignal): Promise<Window>;
  bytesOf(window: Window): number;
  onArrival(index: number, window: Window): void;
  onFault(error: unknown): void;
}

/**
 * Numbered windows of time, fetched one at a time, so that the moments which a scrub passes meanwhile are never asked
 * for. Beyond `mostBytes` it drops those that were wanted longest ago.
 */
export class WindowCache<Window> {
  readonly #source: WindowSource<Window>;
  readonly #mostBytes: number;
  /** The most recently wanted is last. */
  readonly #held = new Map<number, Window>();
  #wanted: number[] = [];
  #coming: { index: number; isAhead: boolean; abort: AbortController } | undefined;

  constructor(source: WindowSource<Window>, mostBytes: number) {
    this.#source = source;
    this.#mostBytes = mostBytes;
  }

  /** The first is needed now, and is given if it is here; the others are read ahead. With none, all fetching stops. */
  want(indices: number[]): Window | undefined {
    this.#wanted = indices;
    const coming = this.#coming;
    // What was needed a moment ago may still come, or a long scrub would show nothing until it ended.
    if (coming && !indices.includes(coming.index) && (coming.isAhead || indices.length === 0)) {
      coming.abort.abort();
      this.#coming = undefined;
    }
    const window = this.#held.get(indices[0]);
    if (window) this.#keep(indices[0], window);
    this.#fetchNext();
    return window;
  }

  #keep(index: number, window: Window): void {
    this.#held.delete(index);
    this.#held.set(index, window);
    let bytes = [...this.#held.values()].reduce((sum, held) => sum + this.#source.bytesOf(held), 0);
    for (const [other, held] of this.#held) {
      if (bytes <= this.#mostBytes || this.#wanted.includes(other)) continue;
      this.#held.delete(other);
      bytes -= this.#source.bytesOf(held);
    }
  }

  #fetchNext(): void {
    const index = this.#wanted.find((wanted) => !this.#held.has(wanted));
    if (this.#coming || index === undefined) return;
    const abort = new AbortController();
    this.#coming = { index, isAhead: index !== this.#wanted[0], abort };
    this.#source.fetch(index, abort.signal).then(
      (window) => {
        if (abort.signal.aborted) return;
        this.#coming = undefined;
        this.#keep(index, window);
        this.#source.onArrival(index, window);
        this.#fetchNext();
      },
      (error) => {
        if (abort.signal.aborted) return;
        this.#coming = undefined;
        this.#source.onFault(error);
      },
    );
  }
}
