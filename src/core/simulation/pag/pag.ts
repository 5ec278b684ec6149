import { magnitude } from '../../geometry/point.ts';
import { type Graph, NONE, type StateIndex, WALKING_SPEED } from '../../graph/graph.ts';
import { findGroup } from '../../graph/state-index.ts';
import { stateLength, writeMotion } from '../../graph/state.ts';
import { InputError } from '../../input-error.ts';
import { headingAfter, STANDING_SPEED } from '../../perception/heading.ts';
import { Perceiver } from '../../perception/perceiver.ts';
import { representationOf } from '../../perception/states.ts';
import { visibility } from '../../perception/states/visibility.ts';
import { clamp } from '../../statistics.ts';
import type { Crowd } from '../crowd.ts';
import { bitOf, habitsOf } from '../habits.ts';
import type { Model, Setup, Steering } from '../model.ts';
import type { Moves } from '../moves.ts';
import { Neighbours } from '../neighbours.ts';
import { type Explanation, REACHES, type Weighed } from '../trace.ts';
import { Halts } from './halts.ts';
import { Intentions } from './intentions.ts';
import { Judge } from './judge.ts';
import { pagParameters, type PagSettings } from './parameters.ts';
import { keepInLine } from './queueing.ts';
import { type Looker, QuickSight } from './quick-sight.ts';
import { OUTLOOK, Repertoire } from './repertoire.ts';
import { Stance } from './stance.ts';
import { bearRight, standoffOf } from '../standoff.ts';
import { Surroundings } from './surroundings.ts';

const [SAME_PERSON, OWN_NODE, NEARBY, ANY_EXAMPLE] = REACHES.keys();
/** Added to the cost of an example that is not tagged with the agent's behaviour. */
const OUT_OF_CHARACTER = 0.15;
/** Radians: the most by which a behaviour lets an agent stray. */
const MOST_ROAMING = 0.6;
/** Taken off the cost of going on with the same real person, which keeps motion natural and saves searches. */
const LOYALTY = 0.1;
/** The search ends when, after each of its stages, the best cost is below this. */
const GOOD_ENOUGH = { samePerson: 0.05, node: 0.5, nearbyNodes: 0.9 };
/** Nodes on either side, in the order of the entry index, that count as nearby. */
const NEARBY_NODES = 1;
/** Draws, the share of examples that count as of like speed, and the widest swerve in radians while walking. */
const LAST_RESORT = { tries: 32, likeSpeed: 0.2, swerve: 0.6 };
/** Shares of the wished speed above which an agent is at ease, and below which they are waiting. */
const AT_EASE = 0.7;
const WAITING = 0.4;
/** Seconds for which someone who did not choose to stop waits for a fitting example. */
const HESITATION = 2;
/** What standing costs for each second waited, up to a limit. In time it outweighs `GOOD_ENOUGH`, so nobody freezes. */
const RESTLESSNESS = { perSecond: 0.15, most: 1.5 };

export const pag: Model<typeof pagParameters> = {
  label: 'Perception-action graph',
  help: 'Each agent does what a recorded person did who saw much the same.',
  parameters: pagParameters,
  create: (setup) => new GraphWalk(setup),
};

class GraphWalk implements Steering {
  readonly step: number;
  private readonly crowd: Crowd;
  private readonly graph: Graph;
  private readonly settings: PagSettings;
  private readonly perceiver: Perceiver;
  private readonly looker: Looker;
  private readonly near: Neighbours;
  private readonly repertoire: Repertoire;
  private readonly halts: Halts;
  private readonly intentions: Intentions;
  private readonly judge: Judge;
  private readonly stateLength: number;
  private readonly stance = new Stance();
  private readonly surroundings: Surroundings;
  /** Those who have just set off. They are sized up once everyone around them can be found. */
  private readonly newcomers: number[] = [];
  // What each agent remembers.
  private readonly states: Float32Array;
  private readonly headings: Float64Array;
  private readonly lastExample: Int32Array;
  /** Seconds spent standing, less those spent walking since. */
  private readonly waited: Float64Array;
  /** 1 for an agent who took up their present example at full pace: any stop that it makes is by choice. */
  private readonly isAtEase: Uint8Array;
  /** 1 from when they fall into a queue until they are back at their pace. */
  private readonly wasInLine: Uint8Array;
  private readonly keepsPace: Uint8Array;
  /** The bit of their behaviour, or 0, and how far it lets them stray. */
  private readonly behaviours: Int32Array;
  private readonly roaming: Float32Array;

  constructor(setup: Setup<typeof pagParameters>) {
    const { crowd, memory, graph, settings } = setup;
    const { capacity } = crowd;
    if (graph.ofVehicles) {
      throw new InputError(
        `The graph of "${setup.population.name}" has nobody on foot; build one from a recording of walkers, or choose another model.`,
      );
    }
    this.step = graph.settings.step;
    this.crowd = crowd;
    this.graph = graph;
    this.settings = settings;
    this.perceiver = new Perceiver(graph.settings);
    this.looker = representationOf(graph.settings) === visibility ? new QuickSight(graph.settings) : this.perceiver;
    this.near = new Neighbours(crowd);
    this.repertoire = new Repertoire(graph);
    this.halts = new Halts(setup);
    this.intentions = new Intentions(setup, this.halts);
    const { screen } = this.repertoire;
    this.surroundings = new Surroundings(crowd, this.near, this.stance, screen.times, settings.personalSpace);
    this.judge = new Judge(this.stance, this.surroundings, screen);
    this.stateLength = stateLength(graph.settings);
    this.states = memory.take(Float32Array, capacity * this.stateLength);
    this.headings = memory.take(Float64Array, capacity);
    this.lastExample = memory.take(Int32Array, capacity);
    this.waited = memory.take(Float64Array, capacity);
    this.isAtEase = memory.take(Uint8Array, capacity);
    this.wasInLine = memory.take(Uint8Array, capacity);
    this.keepsPace = memory.take(Uint8Array, capacity);
    this.behaviours = memory.take(Int32Array, capacity);
    this.roaming = memory.take(Float32Array, capacity);
  }

  enter(agent: number, isNew: boolean): void {
    const { crowd, graph } = this;
    this.headings[agent] = Math.atan2(crowd.waypointY[agent] - crowd.y[agent], crowd.waypointX[agent] - crowd.x[agent]);
    this.lastExample[agent] = NONE;
    if (!isNew) return;
    const { keepsPace, behaviour } = crowd.agents[agent];
    this.waited[agent] = this.isAtEase[agent] = this.wasInLine[agent] = 0;
    this.keepsPace[agent] = Number(keepsPace);
    this.behaviours[agent] = bitOf(graph, behaviour);
    this.roaming[agent] = behaviour ? Math.min(MOST_ROAMING, habitsOf(graph, behaviour).roaming) : 0;
    this.newcomers.push(agent);
  }

  prepare(): void {
    for (const agent of this.newcomers.splice(0)) this.halts.welcome(agent, this.intentions.meet(agent));
    this.halts.update();
  }

  choose(agent: number, moves: Moves): void {
    const { judge, stance } = this;
    const { best } = judge;
    this.near.gather(agent, this.perceiver.reach, OUTLOOK);
    this.takeStock(agent);
    this.perceive(agent);
    this.surroundings.survey(agent);
    judge.begin();
    const following = this.lastExample[agent] === NONE ? NONE : this.graph.examples.next[this.lastExample[agent]];
    if (following !== NONE) this.weighFollowing(agent, following);
    const isContent = best.cost < GOOD_ENOUGH.samePerson;
    const isTraced = moves.isTraced || judge.minutes !== undefined;
    if (!isContent || isTraced) moves.node[agent] = this.search(agent, following, isContent);

    const isAtEase =
      stance.speed > AT_EASE * magnitude(stance.wish.x, stance.wish.y) && !this.keepsPace[agent] && !stance.isInLine;
    if (best.example !== following) this.isAtEase[agent] = Number(isAtEase);
    this.lastExample[agent] = moves.example[agent] = best.example;
    moves.reach[agent] = best.reach;
    if (isTraced) moves.mismatch[agent] = this.mismatch(agent, best.example);
    moves.x[agent] = best.moveX;
    moves.y[agent] = best.moveY;
  }

  explain(agent: number, moves: Moves): Explanation {
    const weighed: Weighed[] = (this.judge.minutes = []);
    this.choose(agent, moves);
    this.judge.minutes = undefined;
    return {
      time: this.crowd.time,
      example: moves.example[agent],
      node: moves.node[agent],
      reach: moves.reach[agent],
      mismatch: moves.mismatch[agent],
      state: [...this.states.subarray(agent * this.stateLength, (agent + 1) * this.stateLength)],
      weighed,
    };
  }

  /** Fills in `stance`. */
  private takeStock(agent: number): void {
    const { crowd, stance, waited } = this;
    const { wish } = stance;
    stance.speed = magnitude(crowd.velocityX[agent], crowd.velocityY[agent]);
    stance.heading = headingAfter(this.headings[agent], crowd.velocityX[agent], crowd.velocityY[agent]);
    this.headings[agent] = stance.heading;
    this.intentions.writeWish(agent, wish);
    stance.standoff = standoffOf(crowd, wish, waited[agent], this.near);
    if (stance.standoff > 0) bearRight(crowd, agent, wish, stance.standoff);
    const isHeld = stance.standoff === 0 && keepInLine(crowd, agent, wish, this.near, this.settings.timeGap);
    const wishedSpeed = magnitude(wish.x, wish.y);
    // Whoever is out of patience sets off as from a queue, with any example cut down: in a doorway no whole one may fit.
    const patience = this.isAtEase[agent] ? this.settings.patience : HESITATION;
    const isSettingOff = this.wasInLine[agent] === 1 || waited[agent] > patience;
    stance.isInLine = isHeld || (isSettingOff && stance.standoff === 0 && stance.speed < AT_EASE * wishedSpeed);
    this.wasInLine[agent] = Number(stance.isInLine);
    const longestWait = this.settings.patience + RESTLESSNESS.most / RESTLESSNESS.perSecond;
    const change = stance.speed < WAITING * wishedSpeed ? this.step : -this.step;
    waited[agent] = clamp(waited[agent] + change, 0, longestWait);
    stance.restlessness = wishedSpeed > 0 ? Math.min(RESTLESSNESS.most, RESTLESSNESS.perSecond * waited[agent]) : 0;
    // Few recorded moments show braking, so slowing for a halt cuts examples down as a queue does.
    if (crowd.isBiding[agent] && stance.speed > Math.max(wishedSpeed, STANDING_SPEED)) stance.isInLine = true;
    stance.keepsPace = this.keepsPace[agent] === 1;
    stance.roaming = crowd.isBiding[agent] ? 0 : this.roaming[agent];
    stance.settle(crowd, agent, this.repertoire.screen.times);
  }

  private perceive(agent: number): void {
    const { crowd, looker, near, stance, states } = this;
    const offset = agent * this.stateLength;
    const x = crowd.x[agent];
    const y = crowd.y[agent];
    looker.open(x, y, stance.heading, stance.speed, crowd.layout);
    for (let i = 0; i < near.count; i++) {
      if (!crowd.isWalking[near.agent[i]]) continue;
      looker.seePerson(x + near.x[i], y + near.y[i], near.velocityX[i], near.velocityY[i]);
    }
    if (this.lastExample[agent] === NONE) looker.begin(states, offset);
    else looker.advance(states, offset);
    writeMotion(states, offset, stance.speed, stance.bearing, this.graph.settings);
  }

  private weighFollowing(agent: number, following: number): void {
    const mayDawdle = this.waited[agent] <= this.settings.patience && !this.crowd.isBiding[agent];
    this.judge.reach = SAME_PERSON;
    this.judge.weigh(following, this.unlikeness(agent, following) - LOYALTY, this.isAtEase[agent] === 1 && mayDawdle);
  }

  /** Widens the choice stage by stage, and stops as soon as the best action is good enough. Gives the agent's node. */
  private search(agent: number, following: number, isContent: boolean): number {
    const { crowd, graph, judge, states, stateLength: length } = this;
    const isFree = this.perceiver.isEmpty(states, agent * length);
    const expected = isFree || following === NONE ? NONE : graph.target[this.lastExample[agent]];
    const index = isFree ? graph.interactionFree : graph.nodes;
    const isOnTrack = expected !== NONE && this.mismatch(agent, following) < this.settings.jumpDistance;
    const group = isOnTrack ? expected : findGroup(index, states, agent * length, length);
    const node = isFree ? NONE : group;
    if (isContent) return node;

    judge.reach = OWN_NODE;
    this.propose(agent, index, group, group);
    judge.weighProposed();
    judge.reach = ANY_EXAMPLE;
    if (crowd.isBiding[agent]) judge.weigh(this.halts.examples[agent], 0, false);
    if (judge.best.cost < GOOD_ENOUGH.node) return node;

    judge.reach = NEARBY;
    this.propose(agent, index, group - NEARBY_NODES, group - 1);
    this.propose(agent, index, group + 1, group + NEARBY_NODES);
    judge.weighProposed();
    judge.reach = ANY_EXAMPLE;
    if (judge.best.cost >= GOOD_ENOUGH.nearbyNodes) this.weighAnything(agent);
    return node;
  }

  /** The distance from the agent's state to the one that the example's person was in. */
  private mismatch(agent: number, example: number): number {
    const { states, stateLength: length } = this;
    const recorded = this.graph.examples.states;
    let sum = 0;
    for (let i = 0; i < length; i++) {
      const difference = states[agent * length + i] - recorded[example * length + i];
      sum += difference * difference;
    }
    return Math.sqrt(sum);
  }

  private unlikeness(agent: number, example: number): number {
    const bit = this.behaviours[agent];
    return bit === 0 || ((this.graph.examples.behaviours as Uint32Array)[example] & bit) !== 0 ? 0 : OUT_OF_CHARACTER;
  }

  private propose(agent: number, { first }: StateIndex, lowest: number, highest: number): void {
    const end = first[Math.min(first.length - 1, highest + 1)];
    for (let example = first[Math.max(0, lowest)]; example < end; example++) {
      const handicap = this.settings.variety * this.crowd.random(agent) + this.unlikeness(agent, example);
      this.judge.propose(example, handicap, 1, NaN);
    }
  }

  /** For what the examples do not cover. Two in three draws are of like speed; half are swerved, and half cut short. */
  private weighAnything(agent: number): void {
    const { crowd } = this;
    const { speed } = this.stance;
    const rank = this.repertoire.rankOf(speed);
    const widest = speed < WALKING_SPEED ? Math.PI / 2 : LAST_RESORT.swerve;
    for (let i = 0; i < LAST_RESORT.tries; i++) {
      const example = this.repertoire.ofLikeSpeed(rank, i % 3 === 0 ? 1 : LAST_RESORT.likeSpeed, crowd.random(agent));
      const swerve = i % 2 === 0 ? NaN : widest * (2 * crowd.random(agent) - 1);
      this.judge.propose(example, 0, i % 4 < 2 ? 1 : crowd.random(agent), swerve);
    }
    this.judge.weighProposed();
  }
}
