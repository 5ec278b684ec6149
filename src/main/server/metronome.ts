/** Milliseconds. Time that a slow run has lost beyond this is not made up, so that it never races to catch up. */
const MOST_ARREARS = 500;
/** The weight of the latest beat in the measured interval. */
const SMOOTHING = 0.1;

/** Calls a function at an even beat, and lets messages through between two beats even when it cannot keep up. */
export class Metronome {
  /** Milliseconds between beats, as measured of late. */
  measured = NaN;
  readonly #beat: () => void;
  #timer?: NodeJS.Timeout;
  #lastBeat = -Infinity;

  constructor(beat: () => void) {
    this.#beat = beat;
  }

  /** `interval` is in milliseconds, and counts from the last beat, so that a change of it adds or skips none. */
  start(interval: number): void {
    this.stop();
    this.measured = interval;
    let due = Math.max(performance.now(), this.#lastBeat + interval);
    let last = due - interval;
    const wait = (): void => void (this.#timer = setTimeout(tick, Math.max(0, due - performance.now())));
    const tick = (): void => {
      const now = (this.#lastBeat = performance.now());
      this.measured += SMOOTHING * (now - last - this.measured);
      last = now;
      due = Math.max(due + interval, now - MOST_ARREARS);
      this.#beat();
      wait();
    };
    wait();
  }

  stop(): void {
    clearTimeout(this.#timer);
  }
}
