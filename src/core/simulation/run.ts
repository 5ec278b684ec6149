import { between, distance, type Point, shareAlong } from '../geometry/point.ts';
import type { Scenery } from '../geometry/scenery.ts';
import { Navigator } from '../navigation/navigator.ts';
import { SAME_TIME } from '../trajectories/recording.ts';
import type { Cast } from './cast.ts';
import type { Aim, Conduct } from './conduct/conduct.ts';
import type { Crowd, Moves } from './crowd.ts';
import type { Drivers } from './drivers.ts';
import { Entrances, type Entry } from './entrances.ts';
import { Guard, WALL_GAP } from './guard.ts';
import { Headway } from './headway.ts';
import { TrackLog } from './track-log.ts';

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
  private readonly crowd: Crowd;
  private readonly conducts: readonly Conduct[];
  private readonly drivers: Drivers;
  private readonly scenery: Scenery;
  private readonly entrances: Entrances;
  private readonly headway: Headway;
  private readonly moves: Moves;
  private readonly guard: Guard;
  private readonly end: number;
  private readonly aims: Aim[] = [];
  /** Those who came in this step, and are to have their pace from the start. */
  private readonly striding = new Set<number>();
  private navigator: Navigator;
  private tick = -Infinity;
  private readonly stuck: Outcome['stuck'] = [];
  private readonly counts = { arrived: 0, steps: 0, agentSteps: 0, guarded: 0 };

  /** `end` is in seconds on the scenario's clock. */
  constructor(cast: Cast, crowd: Crowd, drivers: Drivers, scenery: Scenery, end: number) {
    const { length } = crowd.agents;
    this.crowd = crowd;
    this.conducts = cast.conducts;
    this.drivers = drivers;
    this.scenery = scenery;
    this.end = end;
    this.entrances = new Entrances(crowd, cast.admissions, end);
    this.headway = new Headway(crowd);
    this.navigator = new Navigator(crowd.layout);
    this.moves = { x: new Float64Array(length), y: new Float64Array(length) };
    this.guard = new Guard(crowd, this.moves, drivers.step);
    this.log = new TrackLog(crowd.agents, end);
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
    this.choose();
    this.counts.guarded += this.guard.apply();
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
    const { crowd } = this;
    crowd.layout = this.scenery.at(crowd.time);
    if (crowd.layout === this.navigator.layout) return;
    this.navigator = new Navigator(crowd.layout);
    for (const agent of crowd.walking) {
      if (isWalk(this.aims[agent])) this.planRoute(agent);
      if (crowd.routes[agent].isOpen) this.headway.credit(agent);
    }
  }

  private planRoute(agent: number): void {
    this.crowd.routes[agent] = this.navigator.plan(this.crowd.positionOf(agent), this.aims[agent].goal);
    this.headway.restart(agent);
  }

  /** Someone who enters between two steps keeps their entry velocity until the next. */
  private enter({ agent, time, position, isStriding }: Entry): void {
    const { crowd } = this;
    const { goal, position: ownPosition } = crowd.agents[agent];
    this.log.add(agent, time, position);
    if (goal && distance(position, goal) <= AT_GOAL && crowd.layout.isClear(position, goal, SAME_TIME)) {
      this.counts.arrived++;
      return;
    }
    const ahead = ownPosition ? this.extrapolate(agent) : position;
    crowd.place(agent, crowd.layout.isClear(position, ahead, WALL_GAP) ? ahead : position);
    this.log.add(agent, crowd.time, crowd.positionOf(agent));
    crowd.walking.push(agent);
    crowd.isWalking[agent] = 1;
    crowd.routes[agent] = { points: [position], isOpen: false, isEscaping: false };
    if (isStriding) this.striding.add(agent);
    this.headway.credit(agent);
  }

  private takeAim(): void {
    const { crowd, aims, headway } = this;
    for (const agent of crowd.walking) {
      const position = crowd.positionOf(agent);
      const before = aims[agent] as Aim | undefined;
      const aim = this.conducts[agent].aim(position, crowd.time, this.drivers.step);
      if (!aim) {
        this.arrive(agent);
        continue;
      }
      aims[agent] = aim;
      crowd.paces[agent] = aim.pace;
      crowd.isCarried[agent] = Number(aim.manner === 'carried');
      if (aim.isBiding) headway.credit(agent);
      if (!isWalk(aim)) continue;
      if (before && isWalk(before)) headway.watch(agent);
      if (aim.goal !== before?.goal || !isWalk(before)) this.planRoute(agent);
      crowd.routes[agent] = this.navigator.follow(crowd.routes[agent], position, aim.goal);
      if (this.striding.has(agent)) this.setOff(agent, position);
    }
    this.striding.clear();
    crowd.walking = crowd.walking.filter((agent) => crowd.isWalking[agent]);
  }

  private setOff(agent: number, position: Point): void {
    const { routes, paces, velocityX, velocityY } = this.crowd;
    const [waypoint] = routes[agent].points;
    const scale = paces[agent] / (distance(position, waypoint) || 1);
    velocityX[agent] = scale * (waypoint.x - position.x);
    velocityY[agent] = scale * (waypoint.y - position.y);
  }

  private locate(): void {
    const { crowd } = this;
    crowd.expected = this.entrances.expected();
    for (const agent of crowd.expected) crowd.place(agent, this.extrapolate(agent));
    crowd.cells.fill(crowd.walking.concat(crowd.expected));
  }

  private extrapolate(agent: number): Point {
    const { time, position, velocity } = this.crowd.agents[agent];
    const { x, y } = position as Point;
    const elapsed = this.crowd.time - time;
    return { x: x + velocity.x * elapsed, y: y + velocity.y * elapsed };
  }

  private choose(): void {
    const { crowd, moves, drivers } = this;
    for (const agent of crowd.walking) {
      const aim = this.aims[agent];
      if (isWalk(aim)) {
        drivers.drive(agent, moves);
        continue;
      }
      drivers.stop(agent);
      moves.x[agent] = crowd.isCarried[agent] ? aim.goal.x - crowd.x[agent] : 0;
      moves.y[agent] = crowd.isCarried[agent] ? aim.goal.y - crowd.y[agent] : 0;
    }
  }

  private move(): void {
    const { crowd, moves } = this;
    const { step } = this.drivers;
    this.counts.steps++;
    this.counts.agentSteps += crowd.walking.length;
    for (const agent of crowd.walking) {
      const from = crowd.positionOf(agent);
      const to = { x: from.x + moves.x[agent], y: from.y + moves.y[agent] };
      const share = this.shareToArrival(agent, from, to);
      crowd.place(agent, between(from, to, share ?? 1));
      crowd.velocityX[agent] = moves.x[agent] / step;
      crowd.velocityY[agent] = moves.y[agent] / step;
      const time = this.timeOf(this.tick + (share ?? 1));
      this.log.add(agent, time, crowd.positionOf(agent));
      if (share !== undefined && time <= this.end) this.arrive(agent);
    }
    crowd.walking = crowd.walking.filter((agent) => crowd.isWalking[agent]);
  }

  private arrive(agent: number): void {
    this.crowd.isWalking[agent] = 0;
    this.counts.arrived++;
  }

  /** How far through this move the agent arrives, if they do. */
  private shareToArrival(agent: number, from: Point, to: Point): number | undefined {
    const { manner, goal } = this.aims[agent];
    const { points, isOpen } = this.crowd.routes[agent];
    if (manner !== 'finish' || !isOpen || points.length > 1) return undefined;
    const share = shareAlong(points[0], from, to);
    const nearest = between(from, to, share);
    // A goal that was moved out of an obstacle has used up the allowance.
    const isPassing = share < 1 && distance(nearest, goal) <= PAST_GOAL;
    return isPassing || distance(nearest, points[0]) <= AT_GOAL ? share : undefined;
  }

  private giveUpIfStuck(): void {
    const { crowd } = this;
    if (crowd.walking.length === 0 || !this.headway.isAtStandstill) return;
    if (this.scenery.nextChange(crowd.time - this.drivers.step) - crowd.time < WORTH_WAITING) return;
    for (const agent of crowd.walking) {
      this.stuck.push(this.whereabouts(agent));
      crowd.isWalking[agent] = 0;
    }
    crowd.walking = [];
    this.entrances.turnAwayHeld();
  }

  private whereabouts(agent: number): Outcome['stuck'][number] {
    return { id: this.crowd.agents[agent].id, ...this.crowd.positionOf(agent) };
  }
}

function isWalk({ manner }: Aim): boolean {
  return manner === 'walk' || manner === 'finish';
}
