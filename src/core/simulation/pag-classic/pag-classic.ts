import { magnitude, type Point } from '../../geometry/point.ts';
import { NONE } from '../../graph/graph.ts';
import type { Crowd } from '../crowd.ts';
import { Onlooker } from '../lookup/onlooker.ts';
import { FREE_CHOICES, freeDatabaseOf, TRAIL_LENGTH } from '../lookup/trails.ts';
import { turnIntoGap } from '../lookup/way-out.ts';
import type { Model, Setup, Steering } from '../model.ts';
import type { Moves } from '../moves.ts';
import { REACHES } from '../trace.ts';
import { ClassicGraph } from './classic-graph.ts';
import { classicParameters, type ClassicSettings } from './parameters.ts';

const OWN_NODE = REACHES.indexOf('own node');
/** A perfect match would make equation 3 zero, wherever the edge went. */
const LEAST_ERROR = 1e-3;
/** The chance of passing over an interaction-free action for the next best, so that nobody repeats one for ever. */
const PASS_OVER = 0.3;
/** Seconds of standing after which an agent leaves the graph, where they could go round among standers for ever. */
const PATIENCE = 4;
/** Seconds of standing after which they no longer press on into others. */
const HELD_UP = 1;

export const pagClassic: Model<typeof classicParameters> = {
  label: 'Classic graph',
  help: 'The perception-action graph as published: agents walk it so as to see what the recorded people saw next.',
  parameters: classicParameters,
  create: (setup) => new ClassicWalk(setup),
};

/** Equation 3. The error is 1 − correlation, and the distances are those to the goal after and before the step. */
export function objective(
  error: number,
  after: number,
  before: number,
  weights: Pick<ClassicSettings, 'alpha' | 'beta'>,
): number {
  return Math.max(LEAST_ERROR, error) ** weights.alpha * (after / before) ** weights.beta;
}

/** Each agent's choice depends on those made before it, so all are made in `prepare`, on the run's own thread. */
class ClassicWalk implements Steering {
  /** Seconds in one frame. */
  readonly step: number;
  private readonly crowd: Crowd;
  private readonly settings: ClassicSettings;
  private readonly onlooker: Onlooker;
  /** The action that each is carrying out, in m/s, and its example in the frame in which it was chosen. */
  private readonly velocityX: Float64Array;
  private readonly velocityY: Float64Array;
  private readonly justChosen: Int32Array;
  /** The node that each one's action leads to. */
  private readonly nodes: Int32Array;
  private readonly framesLeft: Int32Array;
  /** The index of this population in the crowd's `steering`. */
  private own = NONE;
  private paperGraph: ClassicGraph | undefined;
  private readonly move: Point = { x: 0.5, y: 0.5 };

  constructor(setup: Setup<typeof classicParameters>) {
    const { crowd, memory, graph, settings } = setup;
    this.step = graph.settings.step / settings.bins;
    this.crowd = crowd;
    this.settings = settings;
    this.onlooker = new Onlooker(setup);
    this.velocityX = memory.take(Float64Array, crowd.capacity);
    this.velocityY = memory.take(Float64Array, crowd.capacity);
    this.justChosen = memory.take(Int32Array, crowd.capacity);
    this.nodes = new Int32Array(crowd.capacity);
    this.framesLeft = new Int32Array(crowd.capacity);
  }

  /** Until their bin's turn comes, they keep the velocity that they have. */
  enter(agent: number): void {
    const { crowd } = this;
    const { bins } = this.settings;
    this.own = crowd.steering[agent];
    this.onlooker.enter(agent);
    this.nodes[agent] = NONE;
    this.framesLeft[agent] = (((agent - Math.round(crowd.time / this.step)) % bins) + bins) % bins;
    this.velocityX[agent] = crowd.velocityX[agent];
    this.velocityY[agent] = crowd.velocityY[agent];
  }

  prepare(): void {
    const { crowd, framesLeft } = this;
    const bin: { agent: number; edges: number[] | undefined }[] = [];
    for (const agent of crowd.walking) {
      if (crowd.steering[agent] !== this.own || !crowd.isDue[agent]) continue;
      this.justChosen[agent] = NONE;
      if (framesLeft[agent]-- > 0) continue;
      framesLeft[agent] = this.settings.bins - 1;
      bin.push({ agent, edges: this.graph.edges.get(this.findNode(agent)) });
    }
    // Greedy coordination: those who heed nobody go first, and then those with the fewest edges to choose from.
    bin.sort((a, b) => (a.edges?.length ?? 0) - (b.edges?.length ?? 0));
    for (const { agent, edges } of bin) this.act(agent, edges);
  }

  choose(agent: number, moves: Moves): void {
    moves.x[agent] = this.velocityX[agent] * this.step;
    moves.y[agent] = this.velocityY[agent] * this.step;
    this.onlooker.report(agent, this.justChosen[agent], OWN_NODE, moves);
  }

  /** Made when first needed, which on further threads is never. */
  private get graph(): ClassicGraph {
    return (this.paperGraph ??= ClassicGraph.of(this.onlooker.library, this.settings));
  }

  /** Algorithm 2. NONE for an agent who is to take an interaction-free action. */
  private findNode(agent: number): number {
    const { library, states } = this.onlooker;
    const { jumpThreshold, k } = this.settings;
    if (!this.onlooker.look(agent) || this.onlooker.wishes.waited[agent] >= PATIENCE) return NONE;
    const node = this.nodes[agent];
    const offset = agent * library.stateLength;
    const stays = node !== NONE && Math.min(1, library.error(node, states, offset)) <= jumpThreshold;
    return stays ? node : this.graph.enter(states, offset, k);
  }

  private act(agent: number, edges: number[] | undefined): void {
    const { onlooker, move } = this;
    const heading = onlooker.headings[agent] + (edges ? 0 : onlooker.turnOf(agent, this.settings.turnRate));
    const example = edges ? this.bestEdge(agent, heading, edges) : this.freeAction(agent, heading);
    const seconds = this.step * this.settings.bins;
    onlooker.writeAction(example, heading, move);
    const waited = onlooker.wishes.waited[agent];
    if (waited > HELD_UP) {
      onlooker.gather(agent);
      turnIntoGap(this.crowd, agent, onlooker.near, waited, move);
    }
    this.velocityX[agent] = move.x / seconds;
    this.velocityY[agent] = move.y / seconds;
    this.justChosen[agent] = example;
    this.nodes[agent] = edges ? this.graph.targetOf(example) : NONE;
  }

  private bestEdge(agent: number, heading: number, edges: number[]): number {
    const { onlooker, move } = this;
    const goal = this.goalOf(agent);
    const before = magnitude(goal.x, goal.y);
    this.gatherWithPlans(agent);
    let [best, least] = [edges[0], Infinity];
    for (const edge of edges) {
      onlooker.writeAction(edge, heading, move);
      const error = onlooker.foreseenError(agent, move, this.graph.patternAfter(edge));
      const cost = objective(error, magnitude(goal.x - move.x, goal.y - move.y), before, this.settings);
      if (cost < least) [best, least] = [edge, cost];
    }
    return best;
  }

  /** A neighbour who has chosen is foreseen by their new action, and one who has yet to by their last. */
  private gatherWithPlans(agent: number): void {
    const { crowd } = this;
    const { near } = this.onlooker;
    this.onlooker.gather(agent);
    for (let i = 0; i < near.count; i++) {
      const other = near.agent[i];
      if (crowd.steering[other] !== this.own || !crowd.isDue[other]) continue;
      near.velocityX[i] = this.velocityX[other];
      near.velocityY[i] = this.velocityY[other];
    }
  }

  /** Section 5.2: of those who came along a like trail, one whose next step leads toward the goal. */
  private freeAction(agent: number, heading: number): number {
    const { onlooker, move } = this;
    const goal = this.goalOf(agent);
    const ranked = freeDatabaseOf(onlooker.library)
      .nearest(onlooker.trails, agent * TRAIL_LENGTH, FREE_CHOICES)
      .map((example) => {
        onlooker.writeAction(example, heading, move);
        return { example, left: magnitude(goal.x - move.x, goal.y - move.y) };
      })
      .sort((a, b) => a.left - b.left);
    return (ranked.find(() => this.crowd.random(agent) >= PASS_OVER) ?? ranked[0]).example;
  }

  /** In metres from the agent. */
  private goalOf(agent: number): Point {
    const { x, y, waypointX, waypointY } = this.crowd;
    const { wishes } = this.onlooker;
    const range = magnitude(waypointX[agent] - x[agent], waypointY[agent] - y[agent]);
    const seconds = Math.min(range, this.settings.lookAhead || range) / wishes.paceOf(agent);
    return { x: seconds * wishes.x[agent], y: seconds * wishes.y[agent] };
  }
}
