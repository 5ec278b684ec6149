import { magnitude, type Point } from '../../geometry/point.ts';
import { clamp } from '../../statistics.ts';
import type { LtaSettings } from './parameters.ts';
import type { Other, Situation } from './situation.ts';

/** Seconds: the step for which `inertia` is stated. */
const INERTIA_STEP = 0.4;
/** Radians to the right at which the descent starts. Two who meet exactly head on would else sit on a ridge. */
const KEEP_RIGHT = 0.02;
/** The descent: the most evaluations, its longest move, and the move at which it ends, in m/s and radians. */
const DESCENT = { tries: 30, longest: 0.3, settled: 1e-3 };
/** Nobody wants to go faster than this many times their pace. */
const FASTEST = 2;

/** The energy of a velocity, with its derivatives by the speed and by the turn. */
export interface Slope {
  energy: number;
  bySpeed: number;
  byTurn: number;
}

/** Equation 3 of Pellegrini et al. for one walker, as a function of a speed and a turn from their heading. */
export class Energy {
  private readonly situation: Situation;
  private readonly settings: LtaSettings;
  private readonly others: Other[];
  private readonly weights: number[];

  constructor(situation: Situation, settings: LtaSettings) {
    this.situation = situation;
    this.settings = settings;
    this.others = situation.strangers.concat(situation.companions, situation.walls);
    this.weights = this.others.map(({ ahead, left, gap }) => {
      const cos = ahead / (magnitude(ahead, left) || 1);
      return Math.exp(-(gap * gap) / (2 * settings.attention ** 2)) * Math.max(0, (1 + cos) / 2) ** settings.focus;
    });
  }

  at(speed: number, turn: number): Slope {
    const { others, weights } = this;
    const { pace, bearing } = this.situation;
    const { spaceAhead, spaceAside, groupAhead, groupAside, horizon, speedWeight, goalWeight } = this.settings;
    const cos = Math.cos(turn);
    const sin = Math.sin(turn);
    let energy = speedWeight * (pace - speed) ** 2 - goalWeight * Math.cos(turn - bearing);
    let byAhead = 0;
    let byLeft = 0;
    for (let i = 0; i < others.length; i++) {
      const other = others[i];
      const closingAhead = speed * cos - other.velocityAhead;
      const closingLeft = speed * sin - other.velocityLeft;
      const closing = closingAhead * closingAhead + closingLeft * closingLeft || 1;
      const nearest = (other.ahead * closingAhead + other.left * closingLeft) / closing;
      const when = clamp(nearest, 0, horizon);
      const missAhead = when * closingAhead - other.ahead;
      const missLeft = when * closingLeft - other.left;
      const steepAhead = 0.5 / (spaceAhead + other.girth) ** 2;
      const steepLeft = 0.5 / (spaceAside + other.girth) ** 2;
      const avoidance = Math.exp(-steepAhead * missAhead * missAhead - steepLeft * missLeft * missLeft);
      const pullAhead = other.isCompanion ? groupAhead : 0;
      const pullLeft = other.isCompanion ? groupAside : 0;
      energy += weights[i] * (avoidance + pullAhead * missAhead * missAhead + pullLeft * missLeft * missLeft);

      // The velocity moves the miss directly, and also through the time of the nearest approach unless that is clamped.
      const byMissAhead = 2 * weights[i] * missAhead * (pullAhead - steepAhead * avoidance);
      const byMissLeft = 2 * weights[i] * missLeft * (pullLeft - steepLeft * avoidance);
      const byTime = when === nearest ? (byMissAhead * closingAhead + byMissLeft * closingLeft) / closing : 0;
      byAhead += when * byMissAhead + byTime * (other.ahead - 2 * when * closingAhead);
      byLeft += when * byMissLeft + byTime * (other.left - 2 * when * closingLeft);
    }
    return {
      energy,
      bySpeed: 2 * speedWeight * (speed - pace) + byAhead * cos + byLeft * sin,
      byTurn: goalWeight * Math.sin(turn - bearing) + speed * (byLeft * cos - byAhead * sin),
    };
  }

  /** The minimum that lies downhill from the present velocity. With nobody near, each move is Newton's. */
  minimum(): { speed: number; turn: number } {
    const { pace } = this.situation;
    const { speedWeight, goalWeight } = this.settings;
    let speed = clamp(this.situation.speed, pace / 2, FASTEST * pace);
    // Someone whose goal is behind them turns round at once: there, the goal's term has no slope to speak of.
    let turn = (Math.abs(this.situation.bearing) > Math.PI / 2 ? this.situation.bearing : 0) - KEEP_RIGHT;
    let here = this.at(speed, turn);
    for (let tries = 0, rate = 1; tries < DESCENT.tries; tries++) {
      const faster = clamp(speed - (rate * here.bySpeed) / (2 * speedWeight), 0, FASTEST * pace) - speed;
      const leftward = (-rate * here.byTurn) / goalWeight;
      const length = magnitude(faster, leftward);
      if (length < DESCENT.settled) break;
      const share = Math.min(1, DESCENT.longest / length);
      const there = this.at(speed + share * faster, turn + share * leftward);
      if (there.energy < here.energy) {
        speed += share * faster;
        turn += share * leftward;
        here = there;
        rate = Math.min(1, 1.5 * rate);
      } else rate *= share / 3;
    }
    return { speed, turn };
  }
}

/** In m/s on the floor, for the next step. */
export function nextVelocity(situation: Situation, settings: LtaSettings): Point {
  const { speed, turn } = new Energy(situation, settings).minimum();
  const kept = settings.inertia ** (settings.step / INERTIA_STEP);
  const { velocity, heading } = situation;
  return {
    x: kept * velocity.x + (1 - kept) * speed * Math.cos(heading + turn),
    y: kept * velocity.y + (1 - kept) * speed * Math.sin(heading + turn),
  };
}
