import { magnitude, type Point } from '../../geometry/point.ts';
import { WALKING_SPEED } from '../../graph/graph.ts';
import { inferCompanions } from '../../scenario/companions.ts';
import { clamp, countUpTo, mean, median, quantileOfSorted } from '../../statistics.ts';
import type { Crowd } from '../crowd.ts';
import { T } from './tuning.ts';

/** Metres. Companions who are farther apart have lost each other. */
const PARTED = 4;
/** Metres before the goal from which each goes their own way. */
const LEAVE_TAKING = 2;

/** The velocity that an agent would like, in m/s. */
export interface Wish extends Point {
  isAccompanied: boolean;
}

/** How each agent would move with nobody in the way: along their route, at their pace, beside their companions. */
export class Intentions {
  private readonly crowd: Crowd;
  private readonly companions: number[][];
  /** m/s. */
  private readonly paces: Float64Array;

  /** `speeds` are those of the examples, ascending. */
  constructor(crowd: Crowd, speeds: Float32Array, withCompanions: boolean) {
    const { agents } = crowd;
    this.crowd = crowd;
    this.companions = withCompanions ? inferCompanions(agents) : agents.map(() => []);
    const walks = speeds.subarray(countUpTo(speeds, WALKING_SPEED - 1e-6));
    const examplePace = quantileOfSorted(walks, 0.5);
    const entrySpeeds = agents.map(({ velocity }) => magnitude(velocity.x, velocity.y));
    const crowdPace = median(entrySpeeds.map((speed) => (speed >= WALKING_SPEED ? speed : examplePace)));
    this.paces = Float64Array.from(agents, (_, agent) => {
      const party = [agent, ...this.companions[agent]].map((member) => entrySpeeds[member]);
      const own = mean(party.filter((speed) => speed >= WALKING_SPEED)) || crowdPace;
      const pace =
        T.paceScale * (T.ownPace * own + T.examplePace * examplePace + (1 - T.ownPace - T.examplePace) * crowdPace);
      return clamp(pace, WALKING_SPEED, walks[walks.length - 1]);
    });
  }

  wishOf(agent: number): Wish {
    const { x, y, velocityX, velocityY, routes, isWalking } = this.crowd;
    const { points } = routes[agent];
    const range = magnitude(points[0].x - x[agent], points[0].y - y[agent]) || 1;
    const aheadX = (points[0].x - x[agent]) / range;
    const aheadY = (points[0].y - y[agent]) / range;
    const pace = this.paces[agent];
    let [count, lead, theirSpeed, aside] = [0, 0, 0, Infinity];
    for (const other of this.companions[agent]) {
      const gapX = x[other] - x[agent];
      const gapY = y[other] - y[agent];
      if (!isWalking[other] || magnitude(gapX, gapY) > PARTED) continue;
      count++;
      lead += gapX * aheadX + gapY * aheadY;
      theirSpeed += velocityX[other] * aheadX + velocityY[other] * aheadY;
      const toLeft = gapY * aheadX - gapX * aheadY;
      if (Math.abs(toLeft) < Math.abs(aside)) aside = toLeft;
    }
    if (count === 0) return { x: pace * aheadX, y: pace * aheadY, isAccompanied: false };
    const matched = pace + T.follow * (theirSpeed / count - pace) + (T.catchUp * lead) / count;
    const forward = clamp(matched, 0.1 * pace, 1.4 * pace);
    const drift = range < LEAVE_TAKING ? 0 : T.closeUp * (aside - Math.sign(aside) * T.gap);
    const left = clamp(drift, -0.3 * forward, 0.3 * forward);
    return { x: forward * aheadX - left * aheadY, y: forward * aheadY + left * aheadX, isAccompanied: true };
  }
}
