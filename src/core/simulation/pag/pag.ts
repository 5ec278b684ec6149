import { magnitude, wrapAngle } from '../../geometry/point.ts';
import { type Graph, NONE, type StateIndex, WALKING_SPEED } from '../../graph/graph.ts';
import { findGroup } from '../../graph/state-index.ts';
import { stateLength, writeMotion } from '../../graph/state.ts';
import { Eye } from '../../perception/eye.ts';
import { headingAfter } from '../../perception/heading.ts';
import { TemporalPatternCoder } from '../../perception/temporal-pattern.ts';
import { type Random, seededRandom, uniform } from '../../random.ts';
import { clamp } from '../../statistics.ts';
import type { Crowd, Moves } from '../crowd.ts';
import type { Model, Steering } from '../model.ts';
import { Intentions } from './intentions.ts';
import { Judge } from './judge.ts';
import { pagParameters, type PagSettings } from './parameters.ts';
import { Repertoire } from './repertoire.ts';
import { bearingRight, standoffOf } from './standoff.ts';

/** Taken off the cost of going on with the same real person, which keeps motion natural and saves searches. */
const LOYALTY = 0.1;
/** The search ends when, after each of its stages, the best cost is below this. */
const GOOD_ENOUGH = { samePerson: 0.05, node: 0.5, nearbyNodes: 0.9 };
/** Nodes on either side, in the order of the entry index, that count as nearby. */
const NEARBY_NODES = 3;
/** Draws, the share of examples that count as of like speed, and the widest swerve in radians while walking. */
const LAST_RESORT = { tries: 48, likeSpeed: 0.2, swerve: 0.6 };
/** Shares of the wished speed above which an agent is at ease, and below which they are waiting. */
const AT_EASE = 0.7;
const WAITING = 0.4;
/** What standing costs for each second waited, up to a limit. In time it outweighs `GOOD_ENOUGH`, so nobody freezes. */
const RESTLESSNESS = { perSecond: 0.15, most: 1.5 };

export const pag: Model<typeof pagParameters> = {
  label: 'Perception-action graph',
  help: 'Each agent does what a recorded person did who saw much the same.',
  parameters: pagParameters,
  create: (crowd, graph, settings, seed) => new GraphWalk(crowd, graph, settings, seed),
};

class GraphWalk implements Steering {
  readonly step: number;
  private readonly crowd: Crowd;
  private readonly graph: Graph;
  private readonly settings: PagSettings;
  private readonly seed: number;
  private readonly eye: Eye;
  private readonly coder: TemporalPatternCoder;
  private readonly repertoire: Repertoire;
  private readonly intentions: Intentions;
  private readonly judge: Judge;
  private readonly stateLength: number;
  // What each agent remembers.
  private readonly states: Float32Array;
  private readonly headings: Float64Array;
  private readonly lastExample: Int32Array;
  /** Seconds spent standing, less those spent walking since. */
  private readonly waited: Float64Array;
  /** 1 for an agent who took up their present example at full pace: any stop that it makes is by choice. */
  private readonly isAtEase: Uint8Array;
  private readonly randoms: Random[];

  constructor(crowd: Crowd, graph: Graph, settings: PagSettings, seed: number) {
    const count = crowd.agents.length;
    this.step = graph.settings.step;
    this.crowd = crowd;
    this.graph = graph;
    this.settings = settings;
    this.seed = seed;
    this.eye = new Eye(graph.settings);
    this.coder = new TemporalPatternCoder(graph.settings);
    this.repertoire = new Repertoire(graph);
    this.intentions = new Intentions(crowd, graph.examples.speed, settings);
    this.judge = new Judge(crowd, graph.examples.speed, this.repertoire, settings.personalSpace);
    this.stateLength = stateLength(graph.settings);
    this.states = new Float32Array(count * this.stateLength);
    this.headings = new Float64Array(count);
    this.lastExample = new Int32Array(count).fill(NONE);
    this.waited = new Float64Array(count);
    this.isAtEase = new Uint8Array(count);
    this.randoms = new Array<Random>(count);
  }

  enter(agent: number): void {
    const { x, y, routes } = this.crowd;
    const [waypoint] = routes[agent].points;
    this.headings[agent] = Math.atan2(waypoint.y - y[agent], waypoint.x - x[agent]);
    this.lastExample[agent] = NONE;
    this.randoms[agent] ??= seededRandom(this.seed, agent);
  }

  choose(agent: number, moves: Moves): void {
    const { crowd, judge, waited } = this;
    const speed = magnitude(crowd.velocityX[agent], crowd.velocityY[agent]);
    const heading = headingAfter(this.headings[agent], crowd.velocityX[agent], crowd.velocityY[agent]);
    const near = crowd.cells.found.subarray(0, crowd.cells.search(agent, this.eye.reach));
    const intended = this.intentions.wishOf(agent);
    const standoff = standoffOf(crowd, agent, intended, waited[agent], near);
    const wish = bearingRight(crowd, agent, intended, standoff);
    const wishedSpeed = magnitude(wish.x, wish.y);
    this.headings[agent] = heading;
    this.perceive(agent, near);
    const bearing = wrapAngle(Math.atan2(wish.y, wish.x) - heading);
    writeMotion(this.states, agent * this.stateLength, speed, bearing, this.graph.settings);

    const longestWait = this.settings.patience + RESTLESSNESS.most / RESTLESSNESS.perSecond;
    waited[agent] = clamp(waited[agent] + (speed < WAITING * wishedSpeed ? this.step : -this.step), 0, longestWait);
    judge.begin(
      agent,
      heading,
      wish,
      Math.min(RESTLESSNESS.most, RESTLESSNESS.perSecond * waited[agent]),
      standoff,
      near,
    );
    const following = this.lastExample[agent] === NONE ? NONE : this.graph.examples.next[this.lastExample[agent]];
    this.search(agent, following, speed);

    const isAtEase = speed > AT_EASE * wishedSpeed && !crowd.agents[agent].keepsPace;
    if (judge.best.example !== following) this.isAtEase[agent] = Number(isAtEase);
    this.lastExample[agent] = judge.best.example;
    moves.x[agent] = judge.best.moveX;
    moves.y[agent] = judge.best.moveY;
  }

  private perceive(agent: number, near: Int32Array): void {
    const { crowd, eye } = this;
    eye.open(crowd.positionOf(agent), this.headings[agent], crowd.layout);
    for (const other of near) if (crowd.isWalking[other]) eye.seePerson(crowd.x[other], crowd.y[other]);
    if (this.lastExample[agent] === NONE) this.coder.begin(this.states, agent * this.stateLength, eye.distances);
    else this.coder.advance(this.states, agent * this.stateLength, eye.distances);
  }

  /** Widens the choice stage by stage, and stops as soon as the best action is good enough. */
  private search(agent: number, following: number, speed: number): void {
    const { graph, judge, states, stateLength: length } = this;
    const random = this.randoms[agent];
    if (following !== NONE) {
      judge.weigh(following, -LOYALTY, this.isAtEase[agent] === 1 && this.waited[agent] <= this.settings.patience);
      if (judge.best.cost < GOOD_ENOUGH.samePerson) return;
    }

    const isFree = this.coder.isEmpty(states, agent * length);
    const index = isFree ? graph.interactionFree : graph.nodes;
    const reached =
      !isFree && following !== NONE && this.resembles(agent, following) ? graph.target[this.lastExample[agent]] : NONE;
    const node = reached === NONE ? findGroup(index, states, agent * length, length) : reached;
    this.weighGroups(index, node, node, random);
    if (judge.best.cost < GOOD_ENOUGH.node) return;

    this.weighGroups(index, node - NEARBY_NODES, node - 1, random);
    this.weighGroups(index, node + 1, node + NEARBY_NODES, random);
    if (judge.best.cost >= GOOD_ENOUGH.nearbyNodes) this.weighAnything(speed, random);
  }

  /** Whether the agent's state is still near the one that the example's person was in. */
  private resembles(agent: number, example: number): boolean {
    const { states, stateLength: length } = this;
    const recorded = this.graph.examples.states;
    let sum = 0;
    for (let i = 0; i < length; i++) sum += (states[agent * length + i] - recorded[example * length + i]) ** 2;
    return sum < this.settings.jumpDistance ** 2;
  }

  private weighGroups({ first }: StateIndex, lowest: number, highest: number, random: Random): void {
    const end = first[Math.min(first.length - 1, highest + 1)];
    for (let example = first[Math.max(0, lowest)]; example < end; example++) {
      this.judge.weigh(example, this.settings.variety * random());
    }
  }

  /** For what the examples do not cover. Two in three draws are of like speed; half are swerved, and half cut short. */
  private weighAnything(speed: number, random: Random): void {
    const widest = speed < WALKING_SPEED ? Math.PI / 2 : LAST_RESORT.swerve;
    for (let i = 0; i < LAST_RESORT.tries; i++) {
      const example = this.repertoire.ofLikeSpeed(speed, i % 3 === 0 ? 1 : LAST_RESORT.likeSpeed, random());
      const swerve = i % 2 === 0 ? undefined : uniform(random, -widest, widest);
      this.judge.weighAltered(example, i % 4 < 2 ? 1 : random(), swerve);
    }
  }
}
