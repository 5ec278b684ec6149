import { type Barrier, keepsClear } from '../../geometry/barrier.ts';
import { magnitude, type Point } from '../../geometry/point.ts';
import { NONE } from '../../graph/graph.ts';
import { writeMotion } from '../../graph/state.ts';
import { clamp } from '../../statistics.ts';
import type { Crowd } from '../crowd.ts';
import { WALL_GAP } from '../guard.ts';
import { Finder } from '../lookup/library.ts';
import { Onlooker } from '../lookup/onlooker.ts';
import { FREE_CHOICES, freeDatabaseOf, TRAIL_LENGTH } from '../lookup/trails.ts';
import { turnIntoGap } from '../lookup/way-out.ts';
import type { Model, Setup, Steering } from '../model.ts';
import type { Moves } from '../moves.ts';
import { type Explanation, REACHES, type Weighed } from '../trace.ts';
import { knnParameters, type KnnSettings } from './parameters.ts';

const NEARBY = REACHES.indexOf('nearby nodes');
/** Of the way from an agent's speed to their pace, the share that the search asks for, and the most in m/s². */
const URGE = { share: 0.5, most: 1 };
/** Seconds of being held up, after which an agent no longer minds brushing past others. */
const PATIENCE = 4;
/** Seconds for which an action is carried on in the check for collisions. */
const OUTLOOK = 1.5;
/** What a cost is made of, against the foreseen error: each m/s off the wished velocity, and a full collision. */
const WEIGHTS = { course: 0.3, jolt: 0.3, collision: 1, wall: 0.3 };

export const knn: Model<typeof knnParameters> = {
  label: 'Nearest examples',
  help: 'At every step each agent searches all the examples for the k most alike, and takes the best of their actions.',
  parameters: knnParameters,
  create: (setup) => new ExampleSearch(setup),
};

class ExampleSearch implements Steering {
  readonly step: number;
  private readonly crowd: Crowd;
  private readonly settings: KnnSettings;
  private readonly onlooker: Onlooker;
  private readonly database: Finder;
  private readonly query: Float32Array;
  private readonly move: Point = { x: 0.5, y: 0.5 };
  private readonly terms = { perception: 0.5, course: 0.5, jolt: 0.5, collision: 0.5, wall: 0.5 };

  constructor(setup: Setup<typeof knnParameters>) {
    const { crowd, graph, settings } = setup;
    this.step = graph.settings.step;
    this.crowd = crowd;
    this.settings = settings;
    this.onlooker = new Onlooker(setup);
    const { library } = this.onlooker;
    const { stateLength: length, interacting, keyPlaces } = library;
    this.query = new Float32Array(length);
    this.database = library.remember(`${settings.form} search`, () => {
      const isWhole = settings.form === 'full' || interacting.length < library.free.length / 10;
      const members = isWhole ? graph.examples.next.map((_, example) => example) : interacting;
      return new Finder(members, graph.examples.states, length, [...keyPlaces, length - 2, length - 1]);
    });
  }

  enter(agent: number): void {
    this.onlooker.enter(agent);
  }

  choose(agent: number, moves: Moves, minutes?: Weighed[]): void {
    const { crowd, onlooker, move, terms } = this;
    const isInteracting = onlooker.look(agent);
    const turn = onlooker.turnOf(agent, this.settings.turnRate);
    const heading = onlooker.headings[agent] + turn;
    const position = crowd.positionOf(agent);
    const walls = crowd.isEscaping[agent] ? [] : crowd.layout.around(position.x, position.y, 1 + WALL_GAP);
    let [best, least] = [NONE, Infinity];
    for (const example of this.fetch(agent, isInteracting, turn)) {
      onlooker.writeAction(example, heading, move);
      const cost = this.weigh(agent, example, position, walls);
      const end = minutes && { x: position.x + move.x, y: position.y + move.y };
      if (end) minutes.push({ example, reach: NEARBY, cost, terms: { ...terms }, path: [position, end] });
      if (cost < least || best === NONE) [best, least] = [example, cost];
    }
    onlooker.writeAction(best, heading, move);
    const waited = onlooker.wishes.waited[agent];
    if (waited > 0) turnIntoGap(crowd, agent, onlooker.near, waited, move);
    moves.x[agent] = move.x;
    moves.y[agent] = move.y;
    onlooker.report(agent, best, NEARBY, moves);
  }

  explain(agent: number, moves: Moves): Explanation {
    const { states, library } = this.onlooker;
    const weighed: Weighed[] = [];
    this.choose(agent, moves, weighed);
    const state = [...states.subarray(agent * library.stateLength, (agent + 1) * library.stateLength)];
    const [example, node, mismatch] = [moves.example[agent], moves.node[agent], moves.mismatch[agent]];
    return { time: this.crowd.time, example, node, reach: NEARBY, mismatch, state, weighed };
  }

  private fetch(agent: number, isInteracting: boolean, turn: number): number[] {
    const { onlooker, query } = this;
    const { library, states, trails } = onlooker;
    const { k, form } = this.settings;
    if (!isInteracting && form === 'partial') {
      return freeDatabaseOf(library).nearest(trails, agent * TRAIL_LENGTH, Math.min(k, FREE_CHOICES));
    }
    const speed = onlooker.speeds[agent];
    const most = URGE.most * this.step * (1 + this.impatienceOf(agent));
    const urged = speed + clamp(URGE.share * (onlooker.wishes.paceOf(agent) - speed), -most, most);
    query.set(states.subarray(agent * query.length, (agent + 1) * query.length));
    writeMotion(query, 0, urged, onlooker.bearingOf(agent) - turn, library.graph.settings);
    return this.database.nearest(query, 0, k);
  }

  /** The cost of the example, whose action is in `move`. Its parts are left in `terms`. */
  private weigh(agent: number, example: number, position: Point, walls: readonly Barrier[]): number {
    const { onlooker, move, terms, step } = this;
    const following = onlooker.library.graph.examples.next[example];
    const [velocityX, velocityY] = [move.x / step, move.y / step];
    const end = { x: position.x + move.x, y: position.y + move.y };
    terms.perception = onlooker.foreseenError(agent, move, following === NONE ? example : following);
    terms.course =
      WEIGHTS.course * magnitude(velocityX - onlooker.wishes.x[agent], velocityY - onlooker.wishes.y[agent]);
    const patience = 1 - this.impatienceOf(agent);
    terms.jolt =
      patience * WEIGHTS.jolt * Math.abs(onlooker.library.graph.examples.speed[example] - onlooker.speeds[agent]);
    terms.collision = patience * WEIGHTS.collision * this.intrusion(velocityX, velocityY);
    terms.wall = walls.every((wall) => keepsClear(wall, position, end, WALL_GAP)) ? 0 : WEIGHTS.wall;
    return terms.perception + terms.course + terms.jolt + terms.collision + terms.wall;
  }

  /** From 0 to 1. */
  private impatienceOf(agent: number): number {
    return Math.min(1, this.onlooker.wishes.waited[agent] / PATIENCE);
  }

  /** The worst intrusion on a neighbour who keeps their velocity, from 0 to 1. A later one counts for less. */
  private intrusion(velocityX: number, velocityY: number): number {
    const { near } = this.onlooker;
    const { personalSpace } = this.settings;
    let worst = 0;
    for (let i = 0; i < near.count && personalSpace > 0; i++) {
      const closingX = velocityX - near.velocityX[i];
      const closingY = velocityY - near.velocityY[i];
      const nearest = (near.x[i] * closingX + near.y[i] * closingY) / (closingX * closingX + closingY * closingY || 1);
      const when = clamp(nearest, this.step / 2, OUTLOOK);
      const gap = magnitude(near.x[i] - when * closingX, near.y[i] - when * closingY);
      worst = Math.max(worst, (1 - gap / (personalSpace + near.girth[i])) * (1 - when / (2 * OUTLOOK)));
    }
    return worst;
  }
}
