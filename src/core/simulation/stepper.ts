import { between, distance, magnitude, type Point, shareAlong } from '../geometry/point.ts';
import { SAME_TIME } from '../trajectories/recording.ts';
import type { Aim, Conduct } from './conduct/conduct.ts';
import type { Crowd } from './crowd.ts';
import type { Drivers } from './drivers.ts';
import type { Engine } from './engine.ts';
import { Entrances, type Entry } from './entrances.ts';
import { WALL_GAP } from './guard.ts';
import { Headway } from './headway.ts';
import { RoadUsers } from './road-users.ts';
import type { TraceLog } from './trace-log.ts';
import type { TrackLog } from './track-log.ts';
import { Wayfinder } from './wayfinder.ts';

/** Metres. An agent arrives on coming this near to the goal, or at the nearest point when passing within the second. */
const AT_GOAL = 0.2;
const PAST_GOAL = 0.75;
/** m/s. A vehicle that is slower keeps facing as it did. */
const TURNING_SPEED = 0.2;

/** What a run gives its stepper. */
export interface Proceedings {
  engine: Engine;
  entrances: Entrances;
  /** Indexed like the crowd. */
  conducts: readonly Conduct[];
  /** Seconds on the scenario's clock, after which nobody arrives. */
  end: number;
  onArrival: (agent: number) => void;
  log?: TrackLog;
  choices?: TraceLog;
}

/** Takes a crowd through one step after another. Step n begins at n × step seconds, on the same clock as the examples. */
export class Stepper {
  readonly headway: Headway;
  readonly counts = { steps: 0, agentSteps: 0, guarded: 0 };
  private readonly engine: Engine;
  private readonly crowd: Crowd;
  private readonly drivers: Drivers;
  private readonly conducts: readonly Conduct[];
  private readonly entrances: Entrances;
  private readonly ways: Wayfinder;
  private readonly roads: RoadUsers | undefined;
  private readonly end: number;
  private readonly onArrival: Proceedings['onArrival'];
  private readonly log: TrackLog | undefined;
  private readonly choices: TraceLog | undefined;
  private readonly aims: (Aim | undefined)[];
  /** Those who came in this step, and are to have their pace from the start. */
  private readonly striding = new Set<number>();
  private tick = -Infinity;

  constructor({ engine, entrances, conducts, end, onArrival, log, choices }: Proceedings) {
    const { crowd } = engine;
    this.engine = engine;
    this.crowd = crowd;
    this.drivers = engine.drivers;
    this.conducts = conducts;
    this.entrances = entrances;
    this.end = end;
    this.onArrival = onArrival;
    this.log = log;
    this.choices = choices;
    this.aims = new Array<Aim | undefined>(crowd.capacity).fill(undefined);
    this.headway = new Headway(crowd);
    this.ways = new Wayfinder(crowd);
    this.roads = engine.roads && new RoadUsers(engine.roads, crowd, engine.drivers.step);
  }

  /** The seconds at which the next step begins. */
  get time(): number {
    return this.timeOf(this.tick);
  }

  /** Goes on with the first step that begins at or after `time`. */
  skipTo(time: number): void {
    this.tick = Math.ceil((time - SAME_TIME) / this.drivers.step) + 0;
  }

  step(): void {
    this.setClock();
    this.roads?.survey();
    for (const entry of this.entrances.admit(this.roads)) this.enter(entry);
    this.takeAim();
    this.locate();
    this.counts.guarded += this.engine.decide();
    this.choices?.note();
    this.move();
    this.tick++;
  }

  /** Brings the crowd's time and layout to the start of the next step. */
  setClock(): void {
    this.crowd.time = this.time;
    this.updateLayout();
  }

  private timeOf(tick: number): number {
    return Math.round(tick * this.drivers.step * 1e6) / 1e6;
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
  enter({ agent, time, position, isStriding }: Entry): void {
    const { crowd } = this;
    const { goal, position: ownPosition } = crowd.agents[agent];
    crowd.place(agent, position);
    this.log?.add(agent, time);
    if (goal && distance(position, goal) <= AT_GOAL && crowd.layout.isClear(position, goal, SAME_TIME)) {
      this.arrive(agent);
      return;
    }
    const ahead = ownPosition ? this.extrapolate(agent) : position;
    if (crowd.layout.isClear(position, ahead, WALL_GAP)) crowd.place(agent, ahead);
    this.log?.add(agent, crowd.time);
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
      const own = this.conducts[agent].aim(position, crowd.time, drivers.step);
      const aim = (aims[agent] = this.roads ? this.roads.mindful(agent, own) : own);
      if (!aim) {
        this.arrive(agent);
        continue;
      }
      crowd.paces[agent] = aim.pace;
      crowd.isCarried[agent] = Number(aim.manner === 'carried');
      if (aim.isBiding || crowd.isBiding[agent]) headway.credit(agent);
      if (isWalk(aim)) this.walkOn(agent, position, aim, before);
      else if (aim.manner === 'drive') {
        this.ways.stay(agent, aim.goal);
        drivers.engage(agent);
      } else if (crowd.isCarried[agent]) drivers.override(agent, aim.goal.x - position.x, aim.goal.y - position.y);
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
      if (crowd.length[agent] > 0 && magnitude(moves.x[agent], moves.y[agent]) > TURNING_SPEED * step)
        crowd.facing[agent] = Math.atan2(moves.y[agent], moves.x[agent]);
      const time = share === undefined ? atEnd : this.timeOf(this.tick + share);
      this.log?.add(agent, time);
      if (share !== undefined && time <= this.end) this.arrive(agent);
    }
    crowd.closeRanks();
  }

  private arrive(agent: number): void {
    this.crowd.isWalking[agent] = 0;
    this.onArrival(agent);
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
}

function isWalk({ manner }: Aim): boolean {
  return manner === 'walk' || manner === 'finish';
}
