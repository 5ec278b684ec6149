/** m/s²: the braking that drivers plan with, and the most that they use unless they would otherwise touch. */
const BRAKING = 3.5;
const HARD_BRAKING = 7;
/** m/s², for falling in behind someone who rides alongside. */
const EASING_OFF = 1.5;
/** Seconds before braking begins, and metres that are left at a standstill. */
const REACTION = 0.4;
const STANDSTILL = 1;
/** No step covers more of a gap, less these metres, than it would in these seconds. So no gap is ever used up. */
const LAST_GAP = 0.3;
const LAST_SECONDS = 0.25;
/** Of several things ahead, the one that is nearest after these seconds is the one to follow. */
const FORESIGHT = 2.5;

/** The m/s from which one can stop behind something `gap` metres ahead, even if that brakes too. After Gipps. */
export function safeSpeed(gap: number, speedAhead: number): number {
  const lag = BRAKING * REACTION;
  return Math.sqrt(lag * lag + Math.max(0, speedAhead * speedAhead + 2 * BRAKING * (gap - STANDSTILL))) - lag;
}

/** Metres ahead within which anything can matter at this speed. */
export function horizonAt(speed: number): number {
  return 20 + 4 * speed + (speed * speed) / (2 * BRAKING);
}

/** What a driver has ahead in this step. */
export class Outlook {
  /** Metres from the front to the thing that matters most, and its m/s. */
  gap = Infinity;
  speedAhead = 0;
  /** That thing is a vehicle to keep up with, and not a line or a person. */
  isLeader = false;
  /** The most m/s that is safe. */
  cap = Infinity;
  private speed = 0;
  private step = 0;

  /** For a step of that many seconds, at that speed now. */
  clear(speed: number, step: number): void {
    this.gap = this.cap = Infinity;
    this.speedAhead = 0;
    this.isLeader = false;
    this.speed = speed;
    this.step = step;
  }

  slowTo(speed: number, braking = HARD_BRAKING): void {
    this.cap = Math.min(this.cap, Math.max(speed, this.speed - braking * this.step));
  }

  /** For something to stay behind, though it is not in the way. */
  follow(gap: number, speedAhead: number): void {
    this.slowTo(safeSpeed(gap, speedAhead), EASING_OFF);
    this.notice(gap, speedAhead, true);
  }

  /** For something in the way. */
  heed(gap: number, speedAhead: number, isLeader: boolean): void {
    this.slowTo(safeSpeed(gap, speedAhead));
    this.cap = Math.min(this.cap, Math.max(0, gap - LAST_GAP) / LAST_SECONDS);
    this.notice(gap, speedAhead, isLeader);
  }

  /** For a line `gap` metres ahead, which may be approached more closely than a body. */
  stopAt(gap: number): void {
    this.heed(gap + LAST_GAP / 2, 0, false);
  }

  private notice(gap: number, speedAhead: number, isLeader: boolean): void {
    if (gap + FORESIGHT * speedAhead >= this.gap + FORESIGHT * this.speedAhead) return;
    this.gap = gap;
    this.speedAhead = speedAhead;
    this.isLeader = isLeader;
  }
}
