import { magnitude, type Point } from '../../geometry/point.ts';
import { clamp, quantileOfSorted } from '../../statistics.ts';
import type { Crowd } from '../crowd.ts';
import { habitsOf } from '../habits.ts';
import type { Setup } from '../model.ts';
import { openPaces } from '../paces.ts';
import { type Halts, RUN_OUT } from './halts.ts';
import type { pagParameters, PagSettings } from './parameters.ts';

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
/** Metres from their spot at which someone has come to a halt, to which they may drift, and to which they go back. */
const LEEWAY = { arriving: 0.25, standing: 1, returning: 0.7 };
/** Among this many people within these metres, an entry speed is the crowd's and says little of one's own pace. */
const HEMMED_IN = { people: 4, metres: 1.2 };

/** The velocity that an agent would like, in m/s. */
export interface Wish extends Point {
  isAccompanied: boolean;
}

/** How each agent would move with nobody in the way: along their route, at their pace, beside their companions. */
export class Intentions {
  private readonly crowd: Crowd;
  private readonly settings: PagSettings;
  private readonly halts: Halts;
  private readonly paceOfParty: (party: number[]) => number;
  /** m/s, for those whose pace the scenario leaves open. */
  private readonly paces: Float64Array;
  private readonly examplePace: number;
  private readonly leeways: Float64Array;
  private readonly keepsCompany: Uint8Array;

  constructor({ crowd, memory, graph, settings }: Setup<typeof pagParameters>, halts: Halts) {
    this.crowd = crowd;
    this.settings = settings;
    this.halts = halts;
    this.paceOfParty = openPaces(crowd, graph, settings.examplePace);
    this.examplePace = quantileOfSorted(habitsOf(graph).paces, 0.5) || 0;
    this.paces = memory.take(Float64Array, crowd.capacity);
    this.leeways = memory.take(Float64Array, crowd.capacity);
    this.keepsCompany = memory.take(Uint8Array, crowd.capacity);
  }

  /** Gives the party that the agent keeps to, themselves included. */
  meet(agent: number): number[] {
    const { crowd } = this;
    this.keepsCompany[agent] = Number(this.settings.companions || crowd.agents[agent].companions !== undefined);
    this.leeways[agent] = LEEWAY.arriving;
    const party = this.keepsCompany[agent] ? crowd.partyOf(agent) : [agent];
    const pace = crowd.paces[agent] || this.paceOfParty(party);
    const isHemmedIn = !crowd.paces[agent] && crowd.cells.search(agent, HEMMED_IN.metres) >= HEMMED_IN.people;
    this.paces[agent] = isHemmedIn ? Math.max(pace, this.examplePace) : pace;
    return party;
  }

  writeWish(agent: number, wish: Wish): void {
    const { crowd, halts } = this;
    const isHalting = crowd.isBiding[agent] === 1;
    const wayX = (isHalting ? halts.spotX[agent] : crowd.waypointX[agent]) - crowd.x[agent];
    const wayY = (isHalting ? halts.spotY[agent] : crowd.waypointY[agent]) - crowd.y[agent];
    const range = magnitude(wayX, wayY) || 1e-9;
    const usual = crowd.paces[agent] || this.paces[agent];
    const isSettled = isHalting && range < this.leeways[agent];
    if (isSettled) this.leeways[agent] = LEEWAY.standing;
    else if (!isHalting) this.leeways[agent] = LEEWAY.arriving;
    else this.leeways[agent] = Math.min(this.leeways[agent], LEEWAY.returning);
    const pace = !isHalting ? usual : isSettled ? 0 : Math.min(usual, range / RUN_OUT);
    wish.x = (pace * wayX) / range;
    wish.y = (pace * wayY) / range;
    wish.isAccompanied = false;
    if (crowd.nextInParty[agent] !== agent && this.keepsCompany[agent] && !isHalting) this.keepUp(agent, wish, range);
  }

  private keepUp(agent: number, wish: Wish, range: number): void {
    const { x, y, velocityX, velocityY, isWalking, nextInParty } = this.crowd;
    const pace = magnitude(wish.x, wish.y);
    const aheadX = wish.x / (pace || 1);
    const aheadY = wish.y / (pace || 1);
    let count = 0;
    let change = 0;
    let nearestToLeft = Infinity;
    for (let other = nextInParty[agent]; other !== agent; other = nextInParty[other]) {
      const gapX = x[other] - x[agent];
      const gapY = y[other] - y[agent];
      if (!isWalking[other] || magnitude(gapX, gapY) > PARTED) continue;
      const theirSpeed = velocityX[other] * aheadX + velocityY[other] * aheadY;
      count++;
      change += FOLLOW * (theirSpeed - pace) + CLOSING_RATE * (gapX * aheadX + gapY * aheadY);
      const toLeft = gapY * aheadX - gapX * aheadY;
      if (Math.abs(toLeft) < Math.abs(nearestToLeft)) nearestToLeft = toLeft;
    }
    if (count === 0) return;
    const forward = clamp(pace + change / count, BEND.slowest * pace, BEND.fastest * pace);
    const misplaced = range < LEAVE_TAKING ? 0 : nearestToLeft - Math.sign(nearestToLeft) * this.settings.companionGap;
    const left = clamp(CLOSING_RATE * misplaced, -BEND.sideways * forward, BEND.sideways * forward);
    wish.x = forward * aheadX - left * aheadY;
    wish.y = forward * aheadY + left * aheadX;
    wish.isAccompanied = true;
  }
}
