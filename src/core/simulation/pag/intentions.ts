import { magnitude, type Point } from '../../geometry/point.ts';
import { WALKING_SPEED } from '../../graph/graph.ts';
import { inferCompanions } from '../../scenario/companions.ts';
import { clamp, mean, median } from '../../statistics.ts';
import type { Crowd, Entrant } from '../crowd.ts';
import type { PagSettings } from './parameters.ts';

/** One entry speed is a rough guide to a person's pace, so this share of it gives way to the crowd's median. */
const CROWD_PACE = 0.22;
/** Metres. Companions who are farther apart have lost each other. */
const PARTED = 4;
/** Metres before a waypoint from which companions no longer close up sideways. */
const LEAVE_TAKING = 2;
/** Share of the companions' speed that is taken over. */
const FOLLOW = 0.3;
/** m/s for each metre that companions are ahead, or too far aside. */
const CLOSING_RATE = 0.4;
/** How far companions bend an agent's wish: to these shares of the pace, and this much sideways per metre forward. */
const BEND = { slowest: 0.1, fastest: 1.4, sideways: 0.3 };

/** The velocity that an agent would like, in m/s. */
export interface Wish extends Point {
  isAccompanied: boolean;
}

/** How each agent would move with nobody in the way: along their route, at their pace, beside their companions. */
export class Intentions {
  private readonly crowd: Crowd;
  private readonly companionGap: number;
  private readonly companions: number[][];
  /** m/s, for those whose pace the scenario leaves open. */
  private readonly paces: number[];

  constructor(crowd: Crowd, exampleSpeeds: Float32Array, settings: PagSettings) {
    const { agents } = crowd;
    this.crowd = crowd;
    this.companionGap = settings.companionGap;
    const inferred = settings.companions ? inferCompanions(agents) : [];
    this.companions = agents.map(({ companions }, agent) => companions ?? inferred[agent] ?? []);
    this.paces = choosePaces(agents, this.companions, exampleSpeeds, settings.examplePace);
  }

  wishOf(agent: number): Wish {
    const { x, y, velocityX, velocityY, routes, isWalking } = this.crowd;
    const [waypoint] = routes[agent].points;
    const range = magnitude(waypoint.x - x[agent], waypoint.y - y[agent]) || 1;
    const aheadX = (waypoint.x - x[agent]) / range;
    const aheadY = (waypoint.y - y[agent]) / range;
    const pace = this.crowd.paces[agent] || this.paces[agent];
    let count = 0;
    let change = 0;
    let nearestToLeft = Infinity;
    for (const other of this.companions[agent]) {
      const gapX = x[other] - x[agent];
      const gapY = y[other] - y[agent];
      if (!isWalking[other] || magnitude(gapX, gapY) > PARTED) continue;
      const theirSpeed = velocityX[other] * aheadX + velocityY[other] * aheadY;
      count++;
      change += FOLLOW * (theirSpeed - pace) + CLOSING_RATE * (gapX * aheadX + gapY * aheadY);
      const toLeft = gapY * aheadX - gapX * aheadY;
      if (Math.abs(toLeft) < Math.abs(nearestToLeft)) nearestToLeft = toLeft;
    }
    if (count === 0) return { x: pace * aheadX, y: pace * aheadY, isAccompanied: false };
    const forward = clamp(pace + change / count, BEND.slowest * pace, BEND.fastest * pace);
    const misplaced = range < LEAVE_TAKING ? 0 : nearestToLeft - Math.sign(nearestToLeft) * this.companionGap;
    const left = clamp(CLOSING_RATE * misplaced, -BEND.sideways * forward, BEND.sideways * forward);
    return { x: forward * aheadX - left * aheadY, y: forward * aheadY + left * aheadX, isAccompanied: true };
  }
}

/** Companions share a pace. Someone who enters standing takes the crowd's, and a crowd that does the examples'. */
function choosePaces(
  agents: readonly Entrant[],
  companions: number[][],
  exampleSpeeds: Float32Array,
  exampleShare: number,
): number[] {
  const isWalk = (speed: number): boolean => speed >= WALKING_SPEED;
  const walks = exampleSpeeds.filter(isWalk);
  const examplePace = median(walks);
  const fastest = walks.reduce((most, speed) => Math.max(most, speed));
  const entrySpeeds = agents.map(({ velocity }) => magnitude(velocity.x, velocity.y));
  const crowdPace = median(entrySpeeds.map((speed) => (isWalk(speed) ? speed : examplePace)));
  return companions.map((others, agent) => {
    const party = [agent, ...others].map((member) => entrySpeeds[member]).filter(isWalk);
    const own = party.length > 0 ? (1 - CROWD_PACE) * mean(party) + CROWD_PACE * crowdPace : crowdPace;
    return Math.min(fastest, (1 - exampleShare) * own + exampleShare * examplePace);
  });
}
