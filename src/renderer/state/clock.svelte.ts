import { untrack } from 'svelte';
import { clamp, countUpTo } from '../../core/statistics.ts';
import { SAME_TIME, type TimeSpan } from '../../core/trajectories/recording.ts';

export const SPEEDS = [0.1, 0.25, 0.5, 1, 2, 4, 8, 16];
/** Seconds in one step of the arrow keys, when there is no video to give frames. */
const PLAIN_STEP = 0.04;

/** The one clock of all workspaces, in seconds. */
class Clock {
  time = $state(0);
  span = $state.raw<TimeSpan>({ start: 0, end: 0 });
  /** The time of each frame, when a video is shown. */
  frames = $state.raw<Float64Array>();
  playing = $state(false);
  speed = $state(1);
  /** While set, playback goes round this span. Any seek ends it. */
  loop = $state.raw<TimeSpan>();
  readonly frame = $derived(this.frames ? Math.max(0, countUpTo(this.frames, this.time + SAME_TIME) - 1) : 0);
  /** Play stands still while what it shows is still loading. */
  isWaiting = false;
  #animation = 0;

  /** The time is kept if the new span holds it, so that changing workspace keeps the moment. */
  cover(span: TimeSpan, frames?: Float64Array): void {
    untrack(() => {
      this.span = span;
      this.frames = frames;
      if (this.time < span.start || this.time > span.end) this.seek(span.start);
    });
  }

  seek(time: number): void {
    this.loop = undefined;
    this.time = clamp(time, this.span.start, this.span.end);
  }

  seekFrame(frame: number): void {
    if (this.frames) this.seek(this.frames[clamp(Math.round(frame), 0, this.frames.length - 1)]);
  }

  step(count: number): void {
    this.pause();
    if (this.frames) this.seekFrame(this.frame + count);
    else this.seek(this.time + count * PLAIN_STEP);
  }

  play(): void {
    if (this.playing) return;
    if (this.time >= this.span.end && !this.loop) this.time = this.span.start;
    this.playing = true;
    let before = performance.now();
    const tick = (now: number): void => {
      // A hidden tab gets no frames, and should not leap ahead when it is shown again.
      const time = this.time + (this.isWaiting ? 0 : this.speed) * clamp((now - before) / 1000, 0, 0.25);
      before = now;
      this.time = this.loop && time > this.loop.end ? this.loop.start : Math.min(time, this.span.end);
      if (this.time >= this.span.end && !this.loop) this.pause();
      else this.#animation = requestAnimationFrame(tick);
    };
    this.#animation = requestAnimationFrame(tick);
  }

  pause(): void {
    cancelAnimationFrame(this.#animation);
    this.playing = false;
  }

  changeSpeed(steps: number): void {
    this.speed = SPEEDS[clamp(SPEEDS.indexOf(this.speed) + steps, 0, SPEEDS.length - 1)];
  }
}

export const clock = new Clock();
