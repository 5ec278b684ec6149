import { magnitude } from '../../geometry/point.ts';
import { horizonAt, safeSpeed } from '../../traffic/driving/outlook.ts';
import type { Crowd } from '../crowd.ts';
import { Neighbours } from '../neighbours.ts';
import type { HeterSimSettings } from './parameters.ts';
import type { Situation } from './situation.ts';

/** Metres: a walker's radius, which a neighbour's girth adds to, and how far a walker looks for others. */
const BODY = 0.15;
const SIGHT = 4;
/** Metres: how far anyone looks for walls, and by how much less than other bodies those are shunned. */
const WALL_SIGHT = 1.5;
const WALL_EASE = 0.2;
/** Metres. Companions put up with being this much closer than strangers. */
const COMPANION_EASE = 0.2;
/** Metres by which someone who comes head-on is taken to be to the left, so that both give way to the right. */
const KEEP_RIGHT = 0.03;
/** m/s by which a choice could bring a body nearer than the present velocity does. */
const LATITUDE = 0.5;
/** Metres beside a vehicle within which something ahead is in its way. */
const LANE_MARGIN = 0.2;
/** m/s at which a vehicle edges round something. */
const INCHING = 0.35;

/** Fills a situation with what is around an agent: the paper's neighbourhoods, found through the crowd's grid. */
export class Senses {
  /** The direction of the situation's x on the plan. */
  cos = 0.5;
  sin = 0.5;
  private readonly crowd: Crowd;
  private readonly situation: Situation;
  private readonly settings: HeterSimSettings;
  private readonly neighbours: Neighbours;

  constructor(crowd: Crowd, situation: Situation, settings: HeterSimSettings) {
    this.crowd = crowd;
    this.situation = situation;
    this.settings = settings;
    this.neighbours = new Neighbours(crowd);
  }

  /** With `keepsInLine`, whatever is straight ahead is followed and not passed. */
  noticeBodies(agent: number, keepsInLine: boolean): void {
    const { crowd, neighbours, situation, cos, sin } = this;
    const { length, nextInParty } = crowd;
    const sight = keepsInLine ? horizonAt(situation.speed) : SIGHT + (length[agent] && 2 * situation.speed);
    neighbours.gather(agent, sight + length[agent] / 2, situation.anticipation);
    const hasParty = nextInParty[agent] !== agent;
    for (let i = 0; i < neighbours.count; i++) {
      const x = neighbours.x[i] * cos + neighbours.y[i] * sin;
      const y = neighbours.y[i] * cos - neighbours.x[i] * sin;
      const velocityX = neighbours.velocityX[i] * cos + neighbours.velocityY[i] * sin;
      const velocityY = neighbours.velocityY[i] * cos - neighbours.velocityX[i] * sin;
      const radius = BODY + neighbours.girth[i];
      const other = neighbours.agent[i];
      const ease = hasParty && this.areCompanions(agent, other) ? COMPANION_EASE : 0;
      if (length[agent] > 0 && this.giveWay(agent, i, keepsInLine)) continue;
      this.consider(agent, x, velocityX < 0 ? y + KEEP_RIGHT : y, velocityX, velocityY, radius - ease);
    }
  }

  /**
   * Has a vehicle brake for a neighbour that is in its way, or will get there first. The energies alone leave that
   * until its brakes can no longer help. True if the neighbour is simply to be followed.
   */
  private giveWay(agent: number, i: number, keepsInLine: boolean): boolean {
    const { crowd, neighbours, situation } = this;
    const other = neighbours.agent[i];
    const cos = this.cos * situation.headingX - this.sin * situation.headingY;
    const sin = this.sin * situation.headingX + this.cos * situation.headingY;
    const x = neighbours.x[i] * cos + neighbours.y[i] * sin;
    const y = neighbours.y[i] * cos - neighbours.x[i] * sin;
    const onward = neighbours.velocityX[i] * cos + neighbours.velocityY[i] * sin;
    const across = neighbours.velocityY[i] * cos - neighbours.velocityX[i] * sin;
    // The discs of a vehicle bulge beyond its sides.
    const half = (crowd.width[agent] + (crowd.width[other] || 2 * BODY)) / 2 + LANE_MARGIN;
    const gap = x - BODY - neighbours.girth[i] - crowd.length[agent] / 2;
    if (x <= crowd.length[agent] / 2) return false;
    if (Math.abs(y) < half) {
      const least = gap > 2 * LANE_MARGIN || situation.isTurningAway ? INCHING : 0;
      const isFollowed = keepsInLine && onward > -LATITUDE;
      if (isFollowed) situation.outlook.heed(gap, Math.max(0, onward), crowd.length[other] > 0);
      else situation.outlook.slowTo(Math.max(least, safeSpeed(onward < 0 ? gap / 2 : gap, Math.max(0, onward))));
      return isFollowed;
    }
    const untilInWay = (Math.abs(y) - half) / (-Math.sign(y) * across);
    const there = gap + onward * untilInWay;
    const isFirst = untilInWay * situation.speed < there + (other < agent ? half : -half);
    if (untilInWay > 0 && untilInWay < 2 * situation.anticipation && there > 0 && isFirst)
      situation.outlook.slowTo(safeSpeed(there - half, Math.max(0, onward)));
    return false;
  }

  /** A wall counts as a body that stands at its nearest point. */
  noticeWalls(agent: number): void {
    const { crowd, cos, sin } = this;
    if (crowd.isEscaping[agent]) return;
    const walls = crowd.layout.around(crowd.x[agent], crowd.y[agent], WALL_SIGHT + crowd.length[agent]);
    for (let i = 0; i < walls.length; i++) {
      const { a, b, radius } = walls[i];
      const startX = a.x - crowd.x[agent];
      const startY = a.y - crowd.y[agent];
      const spanX = b.x - a.x;
      const spanY = b.y - a.y;
      const share = Math.min(1, Math.max(0, -(startX * spanX + startY * spanY) / (spanX * spanX + spanY * spanY || 1)));
      const x = startX + share * spanX;
      const y = startY + share * spanY;
      this.consider(agent, x * cos + y * sin, y * cos - x * sin, 0, 0, radius - WALL_EASE);
    }
  }

  noticeCompanions(agent: number): void {
    const { x, y, velocityX, velocityY, nextInParty, isWalking } = this.crowd;
    const { situation, cos, sin } = this;
    let count = 0;
    let sumX = 0;
    let sumY = 0;
    for (let other = nextInParty[agent]; other !== agent; other = nextInParty[other]) {
      if (!isWalking[other] || magnitude(x[other] - x[agent], y[other] - y[agent]) > 2 * SIGHT) continue;
      count++;
      sumX += x[other] + velocityX[other] - x[agent];
      sumY += y[other] + velocityY[other] - y[agent];
    }
    situation.hasCompany = count > 0;
    situation.companyX = count && (sumX * cos + sumY * sin) / count;
    situation.companyY = count && (sumY * cos - sumX * sin) / count;
  }

  private areCompanions(agent: number, other: number): boolean {
    const { nextInParty } = this.crowd;
    for (let member = nextInParty[agent]; member !== agent; member = nextInParty[member])
      if (member === other) return true;
    return false;
  }

  /** The paper's directional radius: a vehicle meets a body with the part of its length that is nearest to it. */
  private consider(agent: number, x: number, y: number, velocityX: number, velocityY: number, radius: number): void {
    const { situation } = this;
    const { headingX, headingY, speed, anticipation } = situation;
    const halfWidth = this.crowd.width[agent] / 2;
    const axis = this.crowd.length[agent] / 2 - halfWidth;
    const along = Math.min(axis, Math.max(-axis, x * headingX + y * headingY));
    const gapX = x - along * headingX;
    const gapY = y - along * headingY;
    const touching = radius + (halfWidth || BODY);
    const closingX = speed * headingX - velocityX;
    const closingY = speed * headingY - velocityY;
    const toward = (gapX * closingX + gapY * closingY) / (closingX * closingX + closingY * closingY + 1e-6);
    const when = Math.min(anticipation, Math.max(0, toward));
    const miss = magnitude(gapX - when * closingX, gapY - when * closingY) - touching;
    if (miss > this.settings.clearance + LATITUDE * (1 + when / 2)) return;
    situation.addThreat(miss + when / 2, gapX, gapY, velocityX, velocityY, touching);
  }
}
