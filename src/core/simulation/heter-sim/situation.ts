import { Outlook } from '../../traffic/driving/outlook.ts';

/** The most bodies that one choice takes into account: those that threaten most. */
const MOST_THREATS = 8;

/**
 * All that the energy of one agent's velocity depends on, in a frame whose x is the direction to which the data's
 * control directions are adapted. One object serves every choice, so that none allocates.
 */
export class Situation {
  speed = 0.5;
  /** The unit vector of the last motion, and how much it counts, from 0 for a walker who stands to 1. */
  headingX = 0.5;
  headingY = 0.5;
  momentum = 0.5;
  /** The unit vector toward the waypoint. */
  controlX = 0.5;
  controlY = 0.5;
  pace = 0.5;
  /** Away from roads a vehicle has no lane to keep. */
  hasLane = true;
  /** The sine of the largest angle to the frame's x that a velocity may have. */
  mostSwerve = 1.5;
  /** They are turning as sharply as they can, and may inch forward to do so. */
  isTurningAway = false;
  /** Seconds ahead within which collisions count. */
  anticipation = 0.5;

  threats = 0;
  /** Relative places, velocities, and the metres between centres at which the bodies touch. */
  readonly x = new Float64Array(MOST_THREATS);
  readonly y = new Float64Array(MOST_THREATS);
  readonly velocityX = new Float64Array(MOST_THREATS);
  readonly velocityY = new Float64Array(MOST_THREATS);
  readonly touching = new Float64Array(MOST_THREATS);
  private readonly rank = new Float64Array(MOST_THREATS);

  /** Where the middle of their companions will be in a second, if they have any. */
  hasCompany = false;
  companyX = 0.5;
  companyY = 0.5;

  /** For a vehicle: what is ahead in its lane. */
  readonly outlook = new Outlook();

  /** Keeps the threats with the lowest ranks, the lowest first. */
  addThreat(rank: number, x: number, y: number, velocityX: number, velocityY: number, touching: number): void {
    if (this.threats === MOST_THREATS && rank >= this.rank[MOST_THREATS - 1]) return;
    let i = this.threats < MOST_THREATS ? this.threats++ : MOST_THREATS - 1;
    for (; i > 0 && this.rank[i - 1] > rank; i--) {
      this.rank[i] = this.rank[i - 1];
      this.x[i] = this.x[i - 1];
      this.y[i] = this.y[i - 1];
      this.velocityX[i] = this.velocityX[i - 1];
      this.velocityY[i] = this.velocityY[i - 1];
      this.touching[i] = this.touching[i - 1];
    }
    this.rank[i] = rank;
    this.x[i] = x;
    this.y[i] = y;
    this.velocityX[i] = velocityX;
    this.velocityY[i] = velocityY;
    this.touching[i] = touching;
  }
}
