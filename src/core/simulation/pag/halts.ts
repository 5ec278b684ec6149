import { between, distance, magnitude, type Point } from '../../geometry/point.ts';
import { type Graph, WALKING_SPEED } from '../../graph/graph.ts';
import { clamp } from '../../statistics.ts';
import type { Crowd } from '../crowd.ts';
import { habitsOf, type Halt, type RoleModel } from '../habits.ts';
import type { Setup } from '../model.ts';
import type { pagParameters } from './parameters.ts';

/** Metres that a role model must have walked. Those who only stood about are no model for someone with a goal. */
const TRAVELLED = 3;
/** Seconds for which a party takes after one role model. A halt comes between these shares of that, or of their way. */
const SPELL = 60;
const ONSET = { earliest: 0.15, latest: 0.75 };
/** Seconds. Someone who slows to a halt stays this far in time from their spot. */
export const RUN_OUT = 1.25;
/** Metres from which two notice each other and meet, and between their centres as they talk. */
const MEETING = { range: 5, gap: 0.9 };
/** Nobody stops within these metres of a wall, of a vehicle or of so many strangers, where they would block the way. */
const ROOM = { wall: 0.9, vehicle: 15, metres: 2, strangers: 5 };

/** A party's coming or present halt. It is kept under the first of them to have set off. */
interface Plan {
  party: number[];
  halt?: Halt;
  isUnderWay: boolean;
  /** When the next role model is drawn. */
  lapses: number;
}

/**
 * Who stops, where, with whom and for how long. Each party takes after someone drawn from the examples, and stops if
 * that person did, for as long. A lone agent whose role model stood in company waits to come across another.
 */
export class Halts {
  /** While an agent `isBiding`: where they are to stand, and the example of their role model standing. */
  readonly spotX: Float64Array;
  readonly spotY: Float64Array;
  readonly examples: Int32Array;
  private readonly crowd: Crowd;
  private readonly graph: Graph;
  private readonly longest: number;
  private readonly plans = new Map<number, Plan>();
  /** When each plan needs looking at. */
  private readonly due: Float64Array;
  /** When each agent's halt ends, which it must even if the one who has the plan has left. */
  private readonly until: Float64Array;
  private readonly pools = new Map<string, RoleModel[]>();

  constructor({ crowd, memory, graph, settings }: Setup<typeof pagParameters>) {
    this.crowd = crowd;
    this.graph = graph;
    this.longest = settings.longestHalt;
    this.spotX = memory.take(Float64Array, crowd.capacity);
    this.spotY = memory.take(Float64Array, crowd.capacity);
    this.examples = memory.take(Int32Array, crowd.capacity);
    this.due = new Float64Array(crowd.capacity).fill(Infinity);
    this.until = this.due.slice();
  }

  /** For an agent who sets off for the first time. */
  welcome(agent: number, party: number[]): void {
    const { crowd } = this;
    const { keepsPace, behaviour, goal, velocity } = crowd.agents[agent];
    this.due[agent] = this.until[agent] = Infinity;
    this.plans.delete(agent);
    if (this.longest === 0 || (keepsPace && behaviour === undefined)) return;
    const leader = party.find((member) => this.plans.has(member) && crowd.isWalking[member]);
    if (leader !== undefined) return;
    // Only an entry that was observed, as in a replay, can tell that someone is standing about.
    const isStanding = goal !== undefined && magnitude(velocity.x, velocity.y) < WALKING_SPEED;
    this.draw(agent, party, isStanding && !this.isInThrong(agent, party));
  }

  /** Once in each step. */
  update(): void {
    const { crowd, due, until } = this;
    for (const agent of crowd.walking) {
      if (crowd.time >= until[agent]) [crowd.isBiding[agent], until[agent]] = [0, Infinity];
      if (crowd.time < due[agent]) continue;
      const plan = this.plans.get(agent) as Plan;
      if (plan.isUnderWay) this.moveOn(agent, plan);
      else if (crowd.time >= plan.lapses) this.draw(agent, plan.party, false);
      else if (crowd.isDue[agent]) this.tryToStop(agent, plan);
    }
  }

  private draw(agent: number, party: number[], entersStanding: boolean): void {
    const { crowd } = this;
    const pick = <T>(among: T[]): T | undefined => among[Math.floor(crowd.random(agent) * among.length)];
    const { behaviour } = crowd.agents[agent];
    const halts = pick(this.poolFor(behaviour, party.length > 1, entersStanding))?.halts ?? [];
    const halt = entersStanding ? halts.at(0) : pick(halts.filter(({ isOpening }) => !isOpening || behaviour));
    const plan = { party, halt, isUnderWay: false, lapses: crowd.time + SPELL };
    this.plans.set(agent, plan);
    this.due[agent] = plan.lapses;
    if (!halt) return;
    if (entersStanding) return this.stop(agent, plan, halt, (member) => crowd.positionOf(member));
    const way = magnitude(crowd.waypointX[agent] - crowd.x[agent], crowd.waypointY[agent] - crowd.y[agent]);
    const seconds = crowd.isTurningAhead[agent] ? SPELL / 2 : clamp(way / (crowd.paces[agent] || 1), 0, SPELL);
    this.due[agent] = crowd.time + seconds * (ONSET.earliest + crowd.random(agent) * (ONSET.latest - ONSET.earliest));
  }

  /** Those of the behaviour, and if there are any, those among them who began alike and had company alike. */
  private poolFor(behaviour: string | undefined, isParty: boolean, entersStanding: boolean): RoleModel[] {
    const key = JSON.stringify([behaviour, isParty, entersStanding]);
    let pool = this.pools.get(key);
    if (pool) return pool;
    pool = habitsOf(this.graph, behaviour).people;
    if (behaviour === undefined) pool = pool.filter(({ metres }) => metres >= TRAVELLED);
    if (entersStanding) pool = pool.filter(({ halts }) => halts[0]?.isOpening);
    const alike = pool.filter(({ party }) => party > 1 === isParty);
    this.pools.set(key, alike.length > 0 ? alike : pool);
    return this.pools.get(key) as RoleModel[];
  }

  private tryToStop(agent: number, plan: Plan): void {
    const { crowd } = this;
    const halt = plan.halt as Halt;
    if (this.isInThrong(agent, plan.party)) return this.moveOn(agent, plan);
    if (!crowd.layout.hasRoom(this.runOut(agent), ROOM.wall)) return;
    if (!halt.inCompany || plan.party.length > 1) return this.stop(agent, plan, halt, (member) => this.runOut(member));
    const other = this.acquaintanceOf(agent);
    if (other === undefined) return;
    const [here, there] = [this.runOut(agent), this.runOut(other)];
    const [own, theirs] = [crowd.positionOf(agent), crowd.positionOf(other)];
    const middle = between(here, there, 0.5);
    const reach = MEETING.gap / 2 / (distance(own, theirs) || 1);
    const spot = (from: Point, to: Point): Point => ({
      x: middle.x + reach * (from.x - to.x),
      y: middle.y + reach * (from.y - to.y),
    });
    if (!crowd.layout.isClear(own, middle, ROOM.wall) || !crowd.layout.isClear(theirs, middle, ROOM.wall)) return;
    const approach = Math.max(distance(own, middle), distance(theirs, middle)) / (crowd.paces[agent] || 1);
    const talk = { ...halt, seconds: halt.seconds + approach };
    this.stop(agent, plan, talk, () => spot(own, theirs));
    this.stop(other, this.plans.get(other) as Plan, talk, () => spot(theirs, own));
  }

  /** Someone who is in a throng or in traffic when their halt is due does without it. */
  private isInThrong(agent: number, party: number[]): boolean {
    const { cells, vehicles } = this.crowd;
    const strangers = cells.search(agent, ROOM.metres) - (party.length - 1);
    return strangers >= ROOM.strangers || (vehicles.count > 0 && vehicles.search(agent, ROOM.vehicle) > 0);
  }

  /** The nearest other lone agent who is to stand in company. */
  private acquaintanceOf(agent: number): number | undefined {
    const { crowd } = this;
    const gap = (other: number): number => distance(crowd.positionOf(agent), crowd.positionOf(other));
    return [...crowd.cells.found.subarray(0, crowd.cells.search(agent, MEETING.range))]
      .filter((other) => {
        const plan = this.plans.get(other);
        return crowd.isDue[other] && plan?.halt?.inCompany && !plan.isUnderWay && plan.party.length === 1;
      })
      .sort((a, b) => gap(a) - gap(b))
      .at(0);
  }

  private runOut(agent: number): Point {
    const { x, y, velocityX, velocityY } = this.crowd;
    return { x: x[agent] + RUN_OUT * velocityX[agent], y: y[agent] + RUN_OUT * velocityY[agent] };
  }

  private stop(agent: number, plan: Plan, { seconds, example }: Halt, spotOf: (member: number) => Point): void {
    const { crowd } = this;
    plan.isUnderWay = true;
    this.due[agent] = crowd.time + RUN_OUT + Math.min(seconds, this.longest);
    for (const member of plan.party.filter((one) => crowd.isWalking[one])) {
      ({ x: this.spotX[member], y: this.spotY[member] } = spotOf(member));
      this.examples[member] = example;
      this.until[member] = this.due[agent];
      crowd.isBiding[member] = 1;
    }
  }

  private moveOn(agent: number, plan: Plan): void {
    plan.isUnderWay = false;
    plan.halt = undefined;
    this.due[agent] = plan.lapses = Math.max(plan.lapses, this.crowd.time + SPELL / 2);
  }
}
