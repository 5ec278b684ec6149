import { isSameBehaviour } from '../behaviour/behaviours.ts';
import { type Graph, NONE, WALKING_SPEED } from '../graph/graph.ts';
import { stateLength } from '../graph/state.ts';
import { mean, median, sorted } from '../statistics.ts';

/** Seconds. Someone who is slow for less than this only hesitates. */
const SHORTEST_HALT = 2;
/** With this many others standing close, a person is held up in a crush, and has not chosen to stop. */
const CRUSH = 5;
/** Larger parties count as this many. */
const LARGEST_PARTY = 6;

/** A stop that someone in the examples chose to make. */
export interface Halt {
  seconds: number;
  /** Its first step. */
  example: number;
  inCompany: boolean;
  /** They stood already when they were first seen. */
  isOpening: boolean;
}

/** One person's unbroken walk in the examples. */
export interface RoleModel {
  /** The size of their party. */
  party: number;
  metres: number;
  /** m/s while they walked; NaN if they never did. */
  pace: number;
  halts: Halt[];
}

/** What the people of one behaviour are like, or everybody in the examples. */
export interface Habits {
  people: RoleModel[];
  /** m/s, ascending. */
  paces: Float64Array;
  /** The shares of people in parties of one, two and so on. */
  partyShares: number[];
  /** Radians by which they usually head off the way to their goal. */
  roaming: number;
}

const known = new WeakMap<Graph['examples'], Map<string | undefined, Habits>>();

export function habitsOf(graph: Graph, behaviour?: string): Habits {
  const ofGraph = known.get(graph.examples) ?? new Map<string | undefined, Habits>();
  const habits = ofGraph.get(behaviour) ?? studyExamples(graph, behaviour);
  known.set(graph.examples, ofGraph.set(behaviour, habits));
  return habits;
}

/** The bit of a behaviour in the examples' `behaviours`; 0 if they have no such tag. */
export function bitOf({ behaviourNames = [] }: Graph, behaviour: string | undefined): number {
  const index = behaviourNames.findIndex((name) => behaviour !== undefined && isSameBehaviour(name, behaviour));
  return index < 0 ? 0 : 1 << index;
}

function studyExamples(graph: Graph, behaviour: string | undefined): Habits {
  const { behaviours, speed, party, states } = graph.examples;
  const bit = bitOf(graph, behaviour);
  const counts = (example: number): boolean => behaviour === undefined || ((behaviours?.[example] ?? 0) & bit) !== 0;
  const people: RoleModel[] = [];
  const bearings: number[] = [];
  const length = stateLength(graph.settings);
  for (const walk of walksOf(graph)) {
    const own = walk.filter(counts);
    if (own.length === 0) continue;
    const walking = own.filter((example) => speed[example] >= WALKING_SPEED);
    for (const example of walking) bearings.push(Math.abs(states[(example + 1) * length - 1]));
    people.push({
      party: Math.min(LARGEST_PARTY, party?.[own[0]] ?? 1),
      metres: walk.reduce((sum, example) => sum + speed[example] * graph.settings.step, 0),
      pace: mean(walking.map((example) => speed[example])),
      halts: haltsAlong(graph, walk, counts),
    });
  }
  const sizes = Array.from({ length: LARGEST_PARTY }, (_, i) => i + 1);
  return {
    people,
    paces: sorted(people.map(({ pace }) => pace).filter(Number.isFinite)),
    partyShares: sizes.map((size) => people.filter(({ party }) => party === size).length / people.length),
    roaming: median(bearings) / (graph.settings.bearingWeight || Infinity) || 0,
  };
}

/** The examples of each unbroken walk, in order of time, without the mirror images. */
function walksOf({ examples: { next, mirrored } }: Graph): number[][] {
  const isLedTo = new Uint8Array(next.length);
  for (const following of next) if (following !== NONE) isLedTo[following] = 1;
  const walks: number[][] = [];
  for (let first = 0; first < next.length; first++) {
    if (isLedTo[first] || mirrored[first]) continue;
    const walk: number[] = [];
    for (let example = first; example !== NONE; example = next[example]) walk.push(example);
    walks.push(walk);
  }
  return walks;
}

function haltsAlong({ examples, settings }: Graph, walk: number[], counts: (example: number) => boolean): Halt[] {
  const halts: Halt[] = [];
  for (let first = 0, i = 0; i <= walk.length; i++) {
    if (i < walk.length && examples.speed[walk[i]] < WALKING_SPEED) continue;
    const seconds = (i - first) * settings.step;
    const steps = seconds >= SHORTEST_HALT ? walk.slice(first, i) : [];
    if (steps.some(counts)) {
      const company = median(steps.map((example) => examples.company?.[example] ?? 0));
      if (company < CRUSH) halts.push({ seconds, example: steps[0], inCompany: company > 0, isOpening: first === 0 });
    }
    first = i + 1;
  }
  return halts;
}
