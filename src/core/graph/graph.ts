import { countUpTo } from '../statistics.ts';
import type { GraphSettings } from './parameters.ts';

/** In `next` and `target`: there is none. */
export const NONE = -1;

/** m/s. Anyone slower is waiting or shuffling, and says nothing about their pace. */
export const WALKING_SPEED = 0.3;

/** What real people saw and then did, one step each, as columns of equal length. */
export interface Examples {
  /** `stateLength` numbers for each example. */
  states: Float32Array;
  /** m/s over the step before. */
  speed: Float32Array;
  /** The action: metres moved in the next step, along the heading and to the left of it. */
  forward: Float32Array;
  left: Float32Array;
  /** The same person's following example. */
  next: Int32Array;
  /** The source: indices into the recordings that were given and into that recording's tracks. */
  recording: Int32Array;
  track: Int32Array;
  /** Seconds in the source recording. */
  time: Float64Array;
  /** 1 for a mirror image. */
  mirrored: Uint8Array;
  /** How many people are in the person's group, 1 for alone. The first graphs were saved without this and the next. */
  party?: Int32Array;
  /** Bit i is set where the moment is tagged with the graph's `behaviourNames[i]`. */
  behaviours?: Uint32Array;
  /** For someone who stands: how many others stand with them. */
  company?: Uint8Array;
}

/**
 * Examples in groups of like state, with the tree of splits that finds the group for any state. The groups
 * low..high − 1 are divided at middle = (low + high) >> 1 by split number middle − 1, so the tree needs no pointers.
 */
export interface StateIndex {
  /** Group g holds the examples first[g]..first[g + 1] − 1. */
  first: Int32Array;
  /** `stateLength` numbers for each split. */
  directions: Float32Array;
  /** A state whose projection on the direction is below this belongs to the lower groups. */
  thresholds: Float32Array;
}

/** A perception-action graph. Plain data: it is stored in project files and sent to workers as it is. */
export interface Graph {
  settings: GraphSettings;
  /** The edges, ordered by the node they leave, and then the interaction-free examples. */
  examples: Examples;
  /** Each group is a node and its examples are its edges; the splits are the entry index. A removed node is empty. */
  nodes: StateIndex;
  /** Examples in which nobody and nothing was in view. */
  interactionFree: StateIndex;
  /** For each example, the node that its action led to, or NONE where it led to an empty view. */
  target: Int32Array;
  deadEndsRemoved: number;
  behaviourNames?: string[];
  /** The ids of each recording's tracks, by which an example's person is found even after their recording is edited. */
  people?: string[][];
  /** The behaviours that alone were kept. */
  keptBehaviours?: readonly string[];
  /** The recordings had too few people on foot, so the examples are those of cyclists and vehicles. */
  ofVehicles?: boolean;
}

export interface GraphSummary {
  /** Edges and interaction-free examples together. */
  examples: number;
  nodes: number;
  edges: number;
  interactionFree: number;
  deadEndsRemoved: number;
  /** How many nodes have as many edges as the index. */
  edgesPerNode: number[];
}

/** What a graph was made of. The first graphs were saved without it. */
export interface GraphContents {
  /** Seconds for which each kind of road user is seen in the recordings. Only those on foot give examples. */
  secondsByKind?: Record<string, number>;
  ofVehicles?: boolean;
  /** Seconds of examples with each tag, before mirroring. */
  secondsByBehaviour?: Record<string, number>;
  /** The behaviours that alone were kept, and the number of moments that were chosen by hand. */
  keptBehaviours?: string[];
  keptEpisodes?: number;
}

/** NONE for an example with an empty view, which is in no node. */
export function nodeOf({ nodes: { first } }: Graph, example: number): number {
  return example < first[first.length - 1] ? countUpTo(first, example) - 1 : NONE;
}

export function secondsByBehaviour({ examples, behaviourNames = [], settings }: Graph): Record<string, number> {
  const { behaviours = new Uint32Array(), mirrored } = examples;
  const stepsWith = (bit: number): number => behaviours.filter((bits, i) => (bits >>> bit) & 1 && !mirrored[i]).length;
  return Object.fromEntries(behaviourNames.map((name, bit) => [name, stepsWith(bit) * settings.step]));
}

export function summariseGraph({ examples, nodes: { first }, deadEndsRemoved }: Graph): GraphSummary {
  const sizes = Array.from(first.subarray(1), (end, node) => end - first[node]).filter((size) => size > 0);
  const edgesPerNode = new Array<number>(sizes.reduce((most, size) => Math.max(most, size), 0) + 1).fill(0);
  for (const size of sizes) edgesPerNode[size]++;
  const edges = first[first.length - 1];
  const count = examples.speed.length;
  return { examples: count, nodes: sizes.length, edges, interactionFree: count - edges, deadEndsRemoved, edgesPerNode };
}
