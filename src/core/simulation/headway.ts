import type { Crowd } from './crowd.ts';

/** Whoever has not gained these metres for these seconds is stuck. */
const GAIN = 0.3;
const STUCK_AFTER = 60;

/** Watches whether people are getting anywhere. */
export class Headway {
  private readonly crowd: Crowd;
  private readonly leastLengthLeft: Float64Array;
  private readonly lastGain: Float64Array;
  private lastOfAnyone = -Infinity;

  constructor(crowd: Crowd) {
    this.crowd = crowd;
    this.leastLengthLeft = new Float64Array(crowd.capacity);
    this.lastGain = new Float64Array(crowd.capacity);
  }

  get isAtStandstill(): boolean {
    return this.crowd.time - this.lastOfAnyone >= STUCK_AFTER;
  }

  isStuck(agent: number): boolean {
    return this.crowd.time - this.lastGain[agent] >= STUCK_AFTER;
  }

  credit(agent: number): void {
    this.lastGain[agent] = this.lastOfAnyone = this.crowd.time;
  }

  /** For a new route, whose length in metres has nothing to do with the last one's. */
  restart(agent: number, lengthLeft: number): void {
    this.leastLengthLeft[agent] = lengthLeft;
  }

  watch(agent: number, lengthLeft: number): void {
    if (lengthLeft > this.leastLengthLeft[agent] - GAIN) return;
    this.leastLengthLeft[agent] = lengthLeft;
    this.credit(agent);
  }
}
