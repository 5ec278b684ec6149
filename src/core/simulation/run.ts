import { between, distance, type Point, shareAlong } from '../geometry/point.ts';
import { Scenery } from '../geometry/scenery.ts';
import { lengthLeft, Navigator } from '../navigation/navigator.ts';
import type { Scenario } from '../scenario/scenario.ts';
import { SAME_TIME } from '../trajectories/recording.ts';
import type { Crowd, Moves } from './crowd.ts';
import { Guard, WALL_GAP } from './guard.ts';
import type { Steering } from './model.ts';
import { TrackLog } from './track-log.ts';

/** Metres. An agent arrives on coming this near to the goal, or at the nearest point when passing within the second. */
const AT_GOAL = 0.2;
const PAST_GOAL = 0.75;
/** Seconds before their entry from which others make room for someone. */
const NOTICE = 2;
/** When nobody has gained these metres for these seconds, those present are stuck… */
const HEADWAY = 0.3;
const STUCK_AFTER = 60;
/** …unless an obstacle comes or goes within these seconds. */
const WORTH_WAITING = 600;

export interface RunReport {
  agents: number;
  arrived: number;
  /** Who could not reach their goal, and where they were left. */
  stuck: { id: string; x: number; y: number }[];
  /** Share of agent steps in which the guard against overlap had to change the model's move. */
  guardShare: number;
  steps: number;
}

/** A simulation under way. Step n begins at n × step seconds, on the same clock as the examples. */
export class Run {
  readonly log: TrackLog;
  private readonly crowd: Crowd;
  private readonly steering: Steering;
  private readonly scenery: Scenery;
  private readonly moves: Moves;
  private readonly guard: Guard;
  private readonly end: number;
  /** Agents in order of entry, of whom `entered` have come in. */
  private readonly queue: number[];
  private entered = 0;
  private navigator: Navigator;
  private tick = -Infinity;
  private readonly leastLengthLeft: Float64Array;
  private lastHeadway = -Infinity;
  private readonly stuck: RunReport['stuck'] = [];
  private readonly counts = { arrived: 0, steps: 0, agentSteps: 0, guarded: 0 };

  /** `end` is in seconds on the scenario's clock, and may be Infinity. */
  constructor(scenario: Scenario, crowd: Crowd, steering: Steering, end: number) {
    const { agents } = scenario;
    this.crowd = crowd;
    this.steering = steering;
    this.end = end;
    this.scenery = new Scenery(scenario.obstacles, scenario.floor);
    this.navigator = new Navigator(crowd.layout);
    this.moves = { x: new Float64Array(agents.length), y: new Float64Array(agents.length) };
    this.guard = new Guard(crowd, this.moves, steering.step);
    this.log = new TrackLog(agents, end);
    this.queue = agents
      .flatMap(({ time }, agent) => (time <= end ? [agent] : []))
      .sort((a, b) => agents[a].time - agents[b].time);
    this.leastLengthLeft = new Float64Array(agents.length);
  }

  get isOver(): boolean {
    return (
      this.entered === this.queue.length && (this.crowd.walking.length === 0 || this.timeOf(this.tick) >= this.end)
    );
  }

  /** From 0 to 1: the share of agents who have left. */
  get done(): number {
    return (this.entered - this.crowd.walking.length) / this.queue.length;
  }

  get report(): RunReport {
    const { arrived, steps, agentSteps, guarded } = this.counts;
    return {
      agents: this.crowd.agents.length,
      arrived,
      stuck: this.stuck,
      guardShare: guarded / (agentSteps || 1),
      steps,
    };
  }

  step(): void {
    this.setClock();
    this.updateLayout();
    this.admit();
    this.locate();
    this.navigate();
    for (const agent of this.crowd.walking) this.steering.choose(agent, this.moves);
    this.counts.guarded += this.guard.apply();
    this.move();
    this.giveUpIfStuck();
    this.tick++;
  }

  private timeOf(tick: number): number {
    return Math.round(tick * this.steering.step * 1e6) / 1e6;
  }

  /** An empty scene skips to the next entry. */
  private setClock(): void {
    const { crowd } = this;
    if (crowd.walking.length === 0) {
      this.tick = Math.ceil((crowd.agents[this.queue[this.entered]].time - SAME_TIME) / this.steering.step) + 0;
    }
    crowd.time = this.timeOf(this.tick);
  }

  private updateLayout(): void {
    const { crowd } = this;
    crowd.layout = this.scenery.at(crowd.time);
    if (crowd.layout === this.navigator.layout) return;
    this.navigator = new Navigator(crowd.layout);
    for (const agent of crowd.walking) this.planRoute(agent);
  }

  private planRoute(agent: number): void {
    this.crowd.routes[agent] = this.navigator.plan(this.crowd.positionOf(agent), this.crowd.agents[agent].goal);
    this.leastLengthLeft[agent] = Infinity;
  }

  /** Someone who enters between two steps keeps their entry velocity until the next. */
  private admit(): void {
    const { crowd, queue } = this;
    for (; this.entered < queue.length; this.entered++) {
      const agent = queue[this.entered];
      const { time, position, goal } = crowd.agents[agent];
      if (time > crowd.time + 2 * SAME_TIME) break;
      this.log.add(agent, time, position);
      if (distance(position, goal) <= AT_GOAL && crowd.layout.isClear(position, goal, SAME_TIME)) {
        this.counts.arrived++;
        continue;
      }
      const ahead = this.extrapolate(agent);
      crowd.place(agent, crowd.layout.isClear(position, ahead, WALL_GAP) ? ahead : position);
      this.log.add(agent, crowd.time, crowd.positionOf(agent));
      crowd.walking.push(agent);
      crowd.isWalking[agent] = 1;
      this.planRoute(agent);
      this.steering.enter(agent);
    }
  }

  private locate(): void {
    const { crowd, queue } = this;
    crowd.expected = [];
    for (let i = this.entered; i < queue.length && crowd.agents[queue[i]].time <= crowd.time + NOTICE; i++) {
      crowd.expected.push(queue[i]);
      crowd.place(queue[i], this.extrapolate(queue[i]));
    }
    crowd.cells.fill(crowd.walking.concat(crowd.expected));
  }

  private extrapolate(agent: number): Point {
    const { time, position, velocity } = this.crowd.agents[agent];
    const elapsed = this.crowd.time - time;
    return { x: position.x + velocity.x * elapsed, y: position.y + velocity.y * elapsed };
  }

  private navigate(): void {
    const { crowd } = this;
    for (const agent of crowd.walking) {
      const position = crowd.positionOf(agent);
      crowd.routes[agent] = this.navigator.follow(crowd.routes[agent], position, crowd.agents[agent].goal);
      const left = lengthLeft(crowd.routes[agent], position);
      if (left > this.leastLengthLeft[agent] - HEADWAY) continue;
      this.leastLengthLeft[agent] = left;
      this.lastHeadway = crowd.time;
    }
  }

  private move(): void {
    const { crowd, moves } = this;
    const { step } = this.steering;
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
      if (share === undefined || time > this.end) continue;
      crowd.isWalking[agent] = 0;
      this.counts.arrived++;
    }
    crowd.walking = crowd.walking.filter((agent) => crowd.isWalking[agent]);
  }

  /** How far through this move the agent arrives, if they do. */
  private shareToArrival(agent: number, from: Point, to: Point): number | undefined {
    const { points, isOpen } = this.crowd.routes[agent];
    if (!isOpen || points.length > 1) return undefined;
    const share = shareAlong(points[0], from, to);
    const nearest = between(from, to, share);
    // A goal that was moved out of an obstacle has used up the allowance.
    const isPassing = share < 1 && distance(nearest, this.crowd.agents[agent].goal) <= PAST_GOAL;
    return isPassing || distance(nearest, points[0]) <= AT_GOAL ? share : undefined;
  }

  private giveUpIfStuck(): void {
    const { crowd } = this;
    if (crowd.time - this.lastHeadway < STUCK_AFTER) return;
    if (this.scenery.nextChange(crowd.time - this.steering.step) - crowd.time < WORTH_WAITING) return;
    for (const agent of crowd.walking) {
      this.stuck.push({ id: crowd.agents[agent].id, ...crowd.positionOf(agent) });
      crowd.isWalking[agent] = 0;
    }
    crowd.walking = [];
  }
}
