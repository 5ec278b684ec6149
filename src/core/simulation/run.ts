import { between, distance, magnitude, type Point, shareAlong } from '../geometry/point.ts';
import { SAME_TIME } from '../trajectories/recording.ts';
import type { Cast } from './cast.ts';
import type { Aim, Conduct } from './conduct/conduct.ts';
import type { Crowd } from './crowd.ts';
import type { Drivers } from './drivers.ts';
import type { Engine } from './engine.ts';
import { Entrances, type Entry } from './entrances.ts';
import { WALL_GAP } from './guard.ts';
import { Headway } from './headway.ts';
import { TraceLog } from './trace-log.ts';
import { TrackLog } from './track-log.ts';
import { Wayfinder } from './wayfinder.ts';

/** Metres. An agent arrives on coming this near to the goal, or at the nearest point when passing within the second. */
const AT_GOAL = 0.2;
const PAST_GOAL = 0.75;
/** People at a standstill are not given up if an obstacle comes or goes within these seconds. */
const WORTH_WAITING = 600;

export interface Outcome {
  agents: number;
  arrived: number;
  /** Who could not reach their goal, and where they were left. */
  stuck: { id: string; x: number; y: number }[];
  /** How many were due at a fill or a source and never had room to come in. */
  heldBack: number;
  /** Share of agent steps in which the guard against overlap had to change the model's move. */
  guardShare: number;
  steps: number;
}

/** A simulation under way. Step n begins at n × step seconds, on the same clock as the examples. */
export class Run {
  readonly log: TrackLog;
  readonly choices: TraceLog;
  private readonly engine: Engine;
  private readonly crowd: Crowd;
  private readonly drivers: Drivers;
  private readonly conducts: readonly Conduct[];
  private readonly entrances: Entrances;
  private readonly headway: Headway;
  private readonly ways: Wayfinder;
  private readonly end: number;
  private readonly aims: (Aim | undefined)[];
  /** Those who came in this step, and are to have their pace from the start. */
  private readonly striding = new Set<number>();
  private tick = -Infinity;
  private readonly stuck: Outcome['stuck'] = [];
  private readonly counts = { arrived: 0, steps: 0, agentSteps: 0, guarded: 0 };

  /** `end` is in seconds on the scenario's clock. No trace is kept of a run with more than `mostChoices`. */
  constructor(cast: Cast, engine: Engine, end: number, mostChoices: number) {
    const { crowd } = engine;
    cast.entrants.forEach((entrant, agent) => crowd.enrol(agent, entrant));
    for (const party of cast.parties()) crowd.join(party);
    this.engine = engine;
    this.crowd = crowd;
    this.drivers = engine.drivers;
    this.conducts = cast.conducts;
    this.end = end;
    this.aims = new Array<Aim | undefined>(crowd.capacity).fill(undefined);
    this.entrances = new Entrances(crowd, cast.admissions, end);
    this.headway = new Headway(crowd);
    this.ways = new Wayfinder(crowd);
    this.log = new TrackLog(crowd, end);
    this.choices = new TraceLog(engine, mostChoices);
  }

  get isOver(): boolean {
    return this.entrances.nextDue === Infinity && (this.isIdle || this.time >= this.end);
  }

  /** The seconds up to which everyone's rows are known. */
  get time(): number {
    return Math.min(this.end, this.timeOf(this.tick));
  }

  /** From 0 to 1: the share of agents who have left. */
  get done(): number {
    return (this.counts.arrived + this.stuck.length) / this.crowd.agents.length;
  }

  get outcome(): Outcome {
    const { crowd, headway } = this;
    const { arrived, steps, agentSteps, guarded } = this.counts;
    return {
      agents: crowd.agents.length,
      arrived,
      stuck: [
        ...this.stuck,
        ...crowd.walking.filter((agent) => headway.isStuck(agent)).map((agent) => this.whereabouts(agent)),
      ],
      heldBack: this.entrances.heldBack,
      guardShare: guarded / (agentSteps || 1),
      steps,
    };
  }

  step(): void {
    this.setClock();
    this.updateLayout();
    for (const entry of this.entrances.admit()) this.enter(entry);
    this.takeAim();
    this.locate();
    this.counts.guarded += this.engine.decide();
    this.choices.note();
    this.move();
    this.giveUpIfStuck();
    this.tick++;
  }

  private get isIdle(): boolean {
    return this.crowd.walking.length === 0 && !this.entrances.isHolding;
  }

  private timeOf(tick: number): number {
    return Math.round(tick * this.drivers.step * 1e6) / 1e6;
  }

  /** An empty scene skips to the next entry. */
  private setClock(): void {
    if (this.isIdle) this.tick = Math.ceil((this.entrances.nextDue - SAME_TIME) / this.drivers.step) + 0;
    this.crowd.time = this.timeOf(this.tick);
  }

  private updateLayout(): void {
    this.engine.updateLayout();
    if (!this.ways.takeInLayout()) return;
    for (const agent of this.crowd.walking) {
      const aim = this.aims[agent];
      if (aim && isWalk(aim)) this.planRoute(agent, aim.goal);
      if (this.ways.isOpen(agent)) this.headway.credit(agent);
    }
  }

  private planRoute(agent: number, goal: Point): void {
    this.ways.plan(agent, goal);
    this.headway.restart(agent, this.ways.lengthLeft(agent, this.crowd.positionOf(agent)));
  }

  /** Someone who enters between two steps keeps their entry velocity until the next. */
  private enter({ agent, time, position, isStriding }: Entry): void {
    const { crowd } = this;
    const { goal, position: ownPosition } = crowd.agents[agent];
    crowd.place(agent, position);
    this.log.add(agent, time);
    if (goal && distance(position, goal) <= AT_GOAL && crowd.layout.isClear(position, goal, SAME_TIME)) {
      this.counts.arrived++;
      return;
    }
    const ahead = ownPosition ? this.extrapolate(agent) : position;
    if (crowd.layout.isClear(position, ahead, WALL_GAP)) crowd.place(agent, ahead);
    this.log.add(agent, crowd.time);
    crowd.walking.push(agent);
    crowd.isWalking[agent] = 1;
    this.aims[agent] = undefined;
    this.drivers.forget(agent);
    this.ways.stay(agent, position);
    if (isStriding) this.striding.add(agent);
    this.headway.credit(agent);
  }

  private takeAim(): void {
    const { crowd, aims, headway, drivers } = this;
    for (const agent of crowd.walking) {
      const position = crowd.positionOf(agent);
      const before = aims[agent];
      const aim = (aims[agent] = this.conducts[agent].aim(position, crowd.time, drivers.step));
      if (!aim) {
        this.arrive(agent);
        continue;
      }
      crowd.paces[agent] = aim.pace;
      crowd.isCarried[agent] = Number(aim.manner === 'carried');
      if (aim.isBiding || crowd.isBiding[agent]) headway.credit(agent);
      if (isWalk(aim)) this.walkOn(agent, position, aim, before);
      else if (crowd.isCarried[agent]) drivers.override(agent, aim.goal.x - position.x, aim.goal.y - position.y);
      else drivers.override(agent, 0, 0);
    }
    this.striding.clear();
    crowd.closeRanks();
  }

  private walkOn(agent: number, position: Point, { goal }: Aim, before: Aim | undefined): void {
    const wasWalking = before !== undefined && isWalk(before);
    if (wasWalking) this.headway.watch(agent, this.ways.lengthLeft(agent, position));
    if (!wasWalking || goal !== before.goal) this.planRoute(agent, goal);
    this.ways.follow(agent, position, goal);
    if (!before && this.striding.has(agent)) this.setOff(agent, position);
    this.drivers.engage(agent);
  }

  private setOff(agent: number, position: Point): void {
    const { waypointX, waypointY, paces, velocityX, velocityY } = this.crowd;
    const [wayX, wayY] = [waypointX[agent] - position.x, waypointY[agent] - position.y];
    const scale = paces[agent] / (magnitude(wayX, wayY) || 1);
    velocityX[agent] = scale * wayX;
    velocityY[agent] = scale * wayY;
  }

  private locate(): void {
    const { crowd } = this;
    crowd.expected = this.entrances.expected();
    for (const agent of crowd.expected) crowd.place(agent, this.extrapolate(agent));
    crowd.index();
  }

  private extrapolate(agent: number): Point {
    const { time, position, velocity } = this.crowd.agents[agent];
    const { x, y } = position as Point;
    const elapsed = this.crowd.time - time;
    return { x: x + velocity.x * elapsed, y: y + velocity.y * elapsed };
  }

  private move(): void {
    const { crowd } = this;
    const { step, moves } = this.drivers;
    const atEnd = this.timeOf(this.tick + 1);
    this.counts.steps++;
    this.counts.agentSteps += crowd.walking.length;
    for (const agent of crowd.walking) {
      const share = this.isNearWaypoint(agent) ? this.shareToArrival(agent) : undefined;
      crowd.x[agent] += (share ?? 1) * moves.x[agent];
      crowd.y[agent] += (share ?? 1) * moves.y[agent];
      crowd.velocityX[agent] = moves.x[agent] / step;
      crowd.velocityY[agent] = moves.y[agent] / step;
      const time = share === undefined ? atEnd : this.timeOf(this.tick + share);
      this.log.add(agent, time);
      if (share !== undefined && time <= this.end) this.arrive(agent);
    }
    crowd.closeRanks();
  }

  private arrive(agent: number): void {
    this.crowd.isWalking[agent] = 0;
    this.counts.arrived++;
  }

  private isNearWaypoint(agent: number): boolean {
    const { x, y, waypointX, waypointY } = this.crowd;
    const { moves } = this.drivers;
    const range = magnitude(waypointX[agent] - x[agent], waypointY[agent] - y[agent]);
    return range <= 2 * PAST_GOAL + magnitude(moves.x[agent], moves.y[agent]);
  }

  /** How far through this move the agent arrives, if they do. */
  private shareToArrival(agent: number): number | undefined {
    const { crowd } = this;
    const { moves } = this.drivers;
    const { manner, goal } = this.aims[agent] as Aim;
    if (manner !== 'finish' || crowd.isTurningAhead[agent] || !this.ways.isOpen(agent)) return undefined;
    const from = crowd.positionOf(agent);
    const to = { x: from.x + moves.x[agent], y: from.y + moves.y[agent] };
    const waypoint = { x: crowd.waypointX[agent], y: crowd.waypointY[agent] };
    const share = shareAlong(waypoint, from, to);
    const nearest = between(from, to, share);
    // A goal that was moved out of an obstacle has used up the allowance.
    const isPassing = share < 1 && distance(nearest, goal) <= PAST_GOAL;
    return isPassing || distance(nearest, waypoint) <= AT_GOAL ? share : undefined;
  }

  private giveUpIfStuck(): void {
    const { crowd } = this;
    if (crowd.walking.length === 0 || !this.headway.isAtStandstill) return;
    if (this.engine.scenery.nextChange(crowd.time - this.drivers.step) - crowd.time < WORTH_WAITING) return;
    for (const agent of crowd.walking) {
      this.stuck.push(this.whereabouts(agent));
      crowd.isWalking[agent] = 0;
    }
    crowd.closeRanks();
    this.entrances.turnAwayHeld();
  }

  private whereabouts(agent: number): Outcome['stuck'][number] {
    return { id: this.crowd.agents[agent].id, ...this.crowd.positionOf(agent) };
  }
}

function isWalk({ manner }: Aim): boolean {
  return manner === 'walk' || manner === 'finish';
}
