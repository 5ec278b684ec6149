import { NeighbourIndex, STRANGER } from '../../analysis/neighbour-index.ts';
import { type Graph, NONE } from '../../graph/graph.ts';
import { stateLength } from '../../graph/state.ts';
import { seenLength } from '../../perception/states.ts';
import { standardDeviation } from '../../statistics.ts';

/** Numbers of a temporal pattern that go into the k-d tree. The paper has 8 to 12. */
const KEY_LENGTH = 12;
const SPREAD_SAMPLE = 1000;

const known = new WeakMap<Graph['examples'], Library>();

/** A graph's examples as the plain database of states and actions that the paper starts from. */
export class Library {
  readonly graph: Graph;
  /** Numbers in a whole state, and in its first part, the temporal pattern. */
  readonly stateLength: number;
  readonly patternLength: number;
  /** The examples in which something was in view, and those in which nothing was. */
  readonly interacting: Int32Array;
  readonly free: Int32Array;
  /** The same person's example before. */
  readonly previous: Int32Array;
  /** The places in a pattern that stand for it in a search. */
  readonly keyPlaces: number[];
  private readonly made = new Map<string, unknown>();

  static of(graph: Graph): Library {
    const library = known.get(graph.examples) ?? new Library(graph);
    known.set(graph.examples, library);
    return library;
  }

  private constructor(graph: Graph) {
    const { next } = graph.examples;
    const every = next.map((_, example) => example);
    const edges = graph.nodes.first[graph.nodes.first.length - 1];
    this.graph = graph;
    this.stateLength = stateLength(graph.settings);
    this.patternLength = seenLength(graph.settings);
    this.interacting = every.subarray(0, edges);
    this.free = every.subarray(edges);
    this.previous = new Int32Array(next.length).fill(NONE);
    for (const example of every) if (next[example] !== NONE) this.previous[next[example]] = example;
    this.keyPlaces = this.mostTellingPlaces();
  }

  /** Makes an index or a clustering once for all the runs and populations that use these examples. */
  remember<T>(name: string, make: () => T): T {
    if (!this.made.has(name)) this.made.set(name, make());
    return this.made.get(name) as T;
  }

  /** 1 − correlation, by the paper's equation 2, of the example's pattern and the one at `offset`. */
  error(example: number, states: Float32Array, offset: number): number {
    return this.distance(example, states, offset, this.patternLength);
  }

  /** Over the first `length` numbers of the two states. */
  distance(example: number, states: Float32Array, offset: number, length: number): number {
    const recorded = this.graph.examples.states;
    let sum = 0;
    for (let i = 0, at = example * this.stateLength; i < length; i++, at++) {
      const difference = recorded[at] - states[offset + i];
      sum += difference * difference;
    }
    return Math.sqrt(sum);
  }

  /** Those that vary most in the newest and the oldest look. Of visibility, these are the lowest frequencies. */
  private mostTellingPlaces(): number[] {
    const { states, next } = this.graph.examples;
    const width = this.patternLength / this.graph.settings.patterns;
    const ends = [...Array(this.patternLength).keys()].filter((i) => i < width || i >= this.patternLength - width);
    const sample = next.map((_, example) => example).filter((i) => i % Math.ceil(next.length / SPREAD_SAMPLE) === 0);
    return ends
      .map((place) => ({
        place,
        spread: standardDeviation([...sample].map((i) => states[i * this.stateLength + place])),
      }))
      .sort((a, b) => b.spread - a.spread)
      .slice(0, KEY_LENGTH)
      .map(({ place }) => place);
  }
}

/** A k-d tree of some examples, on some of the numbers of a table that has a row for each example. */
export class Finder {
  private readonly members: Int32Array;
  private readonly places: readonly number[];
  private readonly tree: NeighbourIndex | undefined;

  constructor(members: Int32Array, table: Float32Array, rowLength: number, places: readonly number[]) {
    this.members = members;
    this.places = places;
    const keys = Array.from(members, (example) => this.keyAt(table, example * rowLength));
    this.tree = members.length > 0 ? new NeighbourIndex(keys, members) : undefined;
  }

  /** The k examples that are most like the row at `offset`, the nearest first. */
  nearest(table: Float32Array, offset: number, k: number): number[] {
    return this.tree?.nearest(this.keyAt(table, offset), k, STRANGER).map(({ index }) => this.members[index]) ?? [];
  }

  private keyAt(table: Float32Array, offset: number): Float64Array {
    const key = new Float64Array(this.places.length);
    for (let i = 0; i < key.length; i++) key[i] = table[offset + this.places[i]];
    return key;
  }
}
