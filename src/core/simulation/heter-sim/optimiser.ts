import type { Mover } from '../../trajectories/kinds.ts';
import { type HeterSimSettings, type Weights, weightsOf } from './parameters.ts';
import type { Situation } from './situation.ts';
import { binOf, type Velocities } from './velocities.ts';

/** Metres in which the energy of coming close to a body grows e-fold. Behind a vehicle it is the paper's one metre. */
const SOFTNESS = 0.3;
/** Seconds. A collision that is this far off counts half. */
const URGENCY = 0.7;
/** Metres at a standstill from which the energy of following begins. Its slope leaves a gap of about 2 m. */
const FOLLOWING: Record<Mover, number> = { walker: 0, bicycle: 3.8, tricycle: 5, car: 6 };
/** Metres too far behind a leader that cost one unit of energy, and the most that count. */
const LAGGING = { unit: 10, most: 40 };

/** Finds the velocity of least energy: the paper's equations 2 to 9 and 14. */
export class Optimiser {
  private readonly velocities: Velocities;
  private readonly situation: Situation;
  private readonly weights: Weights;
  private readonly settings: HeterSimSettings;
  private readonly following: number;
  private least = 0.5;
  private best = 0;

  constructor(velocities: Velocities, situation: Situation, settings: HeterSimSettings, mover: Mover) {
    this.velocities = velocities;
    this.situation = situation;
    this.weights = weightsOf(settings, mover);
    this.settings = settings;
    this.following = FOLLOWING[mover];
  }

  /** An index into the velocities. `guess` is one that is likely to be good, which lets most others be ruled out early. */
  choose(guess: number): number {
    const { first, speed } = this.velocities;
    const { speedBin, scope } = this.settings;
    const { cap } = this.situation.outlook;
    const own = binOf(this.situation.speed, speedBin);
    // Where safety calls for harder braking than the scope allows, the bins just below the safe speed are searched.
    const highest = Math.min(first.length - 2, own + scope, binOf(Math.min(cap, 1e3), speedBin));
    const lowest = Math.max(0, Math.min(own - scope, highest - 1));
    this.least = Infinity;
    this.best = 0;
    if (guess >= first[lowest] && guess < first[highest + 1] && speed[guess] <= cap) this.search(guess, guess + 1);
    this.search(first[lowest], first[highest + 1]);
    return this.best;
  }

  /** No energy is negative, so the costly ones are only worked out while a velocity can still win. */
  private search(from: number, until: number): void {
    const { speed: speeds, cos, sin } = this.velocities;
    const { situation } = this;
    const { speed: before, pace, headingX, headingY, controlX, controlY, outlook, hasCompany, mostSwerve } = situation;
    const { Speeding, Direction, Pace } = this.weights;
    const lane = situation.hasLane ? this.weights.Lane : 0;
    const turning = this.weights.Turning * situation.momentum;
    const { cap } = outlook;
    const isFollowing = outlook.gap < Infinity;
    for (let i = from; i < until; i++) {
      const speed = speeds[i];
      if (speed > cap || Math.abs(sin[i]) > mostSwerve) continue;
      const across = speed * (sin[i] * controlX - cos[i] * controlY);
      // The squared distance between two unit vectors is 2 − 2 cos.
      let energy =
        turning * (2 - 2 * (cos[i] * headingX + sin[i] * headingY)) +
        Speeding * (speed - before) * (speed - before) +
        Direction * (2 - 2 * (cos[i] * controlX + sin[i] * controlY)) +
        lane * across * across +
        Pace * (speed - pace) * (speed - pace);
      if (energy >= this.least) continue;
      if (isFollowing) energy += this.followingEnergy(speed);
      if (hasCompany) energy += this.companyEnergy(speed * cos[i], speed * sin[i]);
      energy += this.collisionEnergy(speed * cos[i], speed * sin[i], this.least - energy);
      if (energy >= this.least) continue;
      this.least = energy;
      this.best = i;
    }
  }

  /** Collision and attraction for what is ahead in the lane, with distances along it. */
  private followingEnergy(speed: number): number {
    const { gap, speedAhead, isLeader } = this.situation.outlook;
    const { step, anticipation, headway } = this.settings;
    const { Contact, Foresight, Attraction } = this.weights;
    const wanted = this.following + headway * speed;
    const soon = wanted - gap - step * (speedAhead - speed);
    const later = wanted - gap - anticipation * (speedAhead - speed);
    const lag = isLeader && later < 0 ? Math.min(-later, LAGGING.most) / LAGGING.unit : 0;
    return (
      Contact * Math.expm1(Math.max(0, soon)) + Foresight * Math.expm1(Math.max(0, later)) + Attraction * lag * lag
    );
  }

  private companyEnergy(velocityX: number, velocityY: number): number {
    const { companyX, companyY } = this.situation;
    const apart =
      Math.sqrt((companyX - velocityX) ** 2 + (companyY - velocityY) ** 2) - this.settings.attractionGap / 2;
    // Beyond a metre it grows in proportion, so that a lost companion does not outweigh every collision.
    return apart <= 0 ? 0 : this.weights.Attraction * (apart < 1 ? apart * apart : 2 * apart - 1);
  }

  /** It may stop counting at `enough`. */
  private collisionEnergy(velocityX: number, velocityY: number, enough: number): number {
    const { situation } = this;
    const { step, clearance } = this.settings;
    const { Contact, Foresight } = this.weights;
    let energy = 0;
    for (let i = 0; i < situation.threats && energy < enough; i++) {
      const x = situation.x[i];
      const y = situation.y[i];
      const closingX = velocityX - situation.velocityX[i];
      const closingY = velocityY - situation.velocityY[i];
      const reach = situation.touching[i] + clearance;
      const soon = (x - step * closingX) ** 2 + (y - step * closingY) ** 2;
      if (soon < reach * reach) energy += Contact * growth((reach - Math.sqrt(soon)) / SOFTNESS);
      const toward = x * closingX + y * closingY;
      if (toward <= 0) continue;
      const when = Math.min(situation.anticipation, toward / (closingX * closingX + closingY * closingY));
      const nearest = (x - when * closingX) ** 2 + (y - when * closingY) ** 2;
      if (nearest >= reach * reach) continue;
      const depth = Math.min(reach, Math.sqrt(x * x + y * y)) - Math.sqrt(nearest);
      energy += (Foresight * growth(depth / SOFTNESS)) / (1 + (when / URGENCY) ** 2);
    }
    return energy;
  }
}

/** Within a few per cent of eˣ − 1 while bodies do not overlap, at a fraction of its cost. */
function growth(x: number): number {
  return x * (1 + x * (1 / 2 + x * (1 / 6 + x / 24)));
}
