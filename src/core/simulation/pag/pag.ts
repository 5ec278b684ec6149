import { magnitude, wrapAngle } from '../../geometry/point.ts';
import { type Graph, NONE, type StateIndex, WALKING_SPEED } from '../../graph/graph.ts';
import { findGroup } from '../../graph/state-index.ts';
import { stateLength, writeMotion } from '../../graph/state.ts';
import type { Settings } from '../../parameters.ts';
import { Eye } from '../../perception/eye.ts';
import { headingAfter } from '../../perception/heading.ts';
import { TemporalPatternCoder } from '../../perception/temporal-pattern.ts';
import { type Random, seededRandom } from '../../random.ts';
import type { Crowd, Moves } from '../crowd.ts';
import type { Model, Steering } from '../model.ts';
import { Intentions } from './intentions.ts';
import { Judge } from './judge.ts';
import { pagParameters } from './parameters.ts';
import { Repertoire } from './repertoire.ts';
import { T } from './tuning.ts';

/** Nodes on either side, in the order of the entry index, that count as nearby. */
const NEARBY_NODES = 3;
const LAST_RESORT_TRIES = 48;
const AT_EASE = 0.7;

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
  private readonly isAtEase: Uint8Array;
  private readonly randoms: Random[];

  constructor(crowd: Crowd, graph: Graph, settings: Settings<typeof pagParameters>, seed: number) {
    const count = crowd.agents.length;
    this.step = graph.settings.step;
    this.crowd = crowd;
    this.graph = graph;
    this.seed = seed;
    this.eye = new Eye(graph.settings);
    this.coder = new TemporalPatternCoder(graph.settings);
    this.repertoire = new Repertoire(graph);
    this.intentions = new Intentions(crowd, this.repertoire.speeds, settings.companions);
    this.judge = new Judge(crowd, graph, this.repertoire);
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
    this.randoms[agent] = seededRandom(this.seed, agent);
  }

  choose(agent: number, moves: Moves): void {
    const { crowd, judge } = this;
    const speed = magnitude(crowd.velocityX[agent], crowd.velocityY[agent]);
    const heading = headingAfter(this.headings[agent], crowd.velocityX[agent], crowd.velocityY[agent]);
    const near = crowd.cells.found.subarray(0, crowd.cells.search(agent, this.eye.reach));
    const wish = this.intentions.wishOf(agent);
    this.headings[agent] = heading;
    this.waited[agent] = Math.max(0, this.waited[agent] + (speed < WALKING_SPEED ? this.step : -this.step));
    this.perceive(agent, near);
    const bearing = wrapAngle(Math.atan2(wish.y, wish.x) - heading);
    writeMotion(this.states, agent * this.stateLength, speed, bearing, this.graph.settings);

    judge.begin(agent, heading, wish, near);
    const following = this.graph.examples.next[this.lastExample[agent]] ?? NONE;
    this.search(agent, following, speed);
    if (judge.best.example !== following) this.isAtEase[agent] = speed > AT_EASE * magnitude(wish.x, wish.y) ? 1 : 0;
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

  /** Widens the choice step by step, and stops as soon as the best action is good enough. */
  private search(agent: number, following: number, speed: number): void {
    const { graph, judge } = this;
    const random = this.randoms[agent];
    const last = this.lastExample[agent];
    const urgency = 1 + Math.min(T.urgency, this.waited[agent] * T.urgencyRate);
    const mayLinger = this.isAtEase[agent] && this.waited[agent] < T.patience;
    if (following !== NONE) judge.weigh(following, -T.loyalty, mayLinger ? T.loyalPace : urgency);
    if (judge.best.cost < T.content - T.loyalty) return;

    const isFree = this.coder.isEmpty(this.states, agent * this.stateLength);
    const index = isFree ? graph.interactionFree : graph.nodes;
    const isOnGraph = !isFree && following !== NONE && graph.target[last] !== NONE && this.resembles(agent, following);
    const node = isOnGraph
      ? graph.target[last]
      : findGroup(index, this.states, agent * this.stateLength, this.stateLength);
    this.weighGroups(index, node, node, urgency, random);
    if (judge.best.cost < T.widen) return;

    this.weighGroups(index, node - NEARBY_NODES, node - 1, urgency, random);
    this.weighGroups(index, node + 1, node + NEARBY_NODES, urgency, random);
    if (judge.best.cost < T.desperate) return;

    for (let i = 0; i < LAST_RESORT_TRIES; i++) {
      const example = this.repertoire.ofLikeSpeed(speed, i % 3 === 0 ? 1 : 0.2, random());
      const swerve = i % 2 === 0 ? 0 : (2 * random() - 1) * (speed < WALKING_SPEED ? Math.PI / 2 : T.swerve);
      judge.weigh(example, 0, urgency, swerve, i % 4 < 2 ? 1 : random());
    }
  }

  /** Whether the agent's state is still near the one that the example's person was in. */
  private resembles(agent: number, example: number): boolean {
    const { states, stateLength: length } = this;
    let sum = 0;
    for (let i = 0; i < length; i++)
      sum += (states[agent * length + i] - this.graph.examples.states[example * length + i]) ** 2;
    return sum < T.jump * T.jump;
  }

  private weighGroups({ first }: StateIndex, lowest: number, highest: number, urgency: number, random: Random): void {
    const end = first[Math.min(first.length - 1, highest + 1)];
    for (let example = first[Math.max(0, lowest)]; example < end; example++)
      this.judge.weigh(example, T.noise * random(), urgency);
  }
}
