import { NONE } from '../../graph/graph.ts';
import { indexStates } from '../../graph/state-index.ts';
import { noProgress } from '../../progress.ts';
import type { Library } from '../lookup/library.ts';

/** Patterns are compared only within blocks of about this many like ones, so that the cost grows in proportion. */
const BLOCK = 1000;
/** Only the best matches are kept: a person who stands for minutes would make a node of hundreds. */
const MOST_EDGES = 40;
/** A match is a local maximum of similarity along its track, give or take this, as someone who stands has a plateau. */
const PLATEAU = 0.01;
/** The search for a threshold: where it starts, how often it halves the range, and the miss that will do. */
const SEARCH = { lowest: 0.5, halvings: 9, nearEnough: 0.03 };

export interface Clustering {
  /** The correlation from which two patterns match. */
  similarity: number;
  /** The examples of each node. The first is the one whose pattern the node stands for. */
  nodes: number[][];
}

/** Section 4.1. Each pattern that has no node yet founds one, with those of its matches that have none either. */
export function clusterPatterns(library: Library, similarity: number): Clustering {
  const { previous, stateLength } = library;
  const { states, next } = library.graph.examples;
  const nodes: number[][] = [];
  for (const block of blocksOf(library)) {
    for (let left = [...block]; left.length > 0;) {
      const [founder, ...others] = left;
      const errorOf = (example: number): number =>
        example === NONE ? Infinity : library.error(example, states, founder * stateLength);
      const matches: { example: number; error: number }[] = [];
      for (const example of others) {
        const error = errorOf(example);
        if (error > 1 - similarity) continue;
        const isPeak = error - PLATEAU <= Math.min(errorOf(previous[example]), errorOf(next[example]));
        if (isPeak) matches.push({ example, error });
      }
      const best = matches.sort((a, b) => a.error - b.error).slice(0, MOST_EDGES - 1);
      const members = new Set([founder, ...best.map(({ example }) => example)]);
      nodes.push([...members]);
      left = best.length > 0 ? others.filter((example) => !members.has(example)) : others;
    }
  }
  return { similarity, nodes };
}

/** With the threshold that gives about that mean, or as near to it as few examples allow. */
export function clusterForEdges(library: Library, edgesPerNode: number): Clustering {
  let [low, high] = [SEARCH.lowest, 1];
  for (let halving = 1; ; halving++) {
    const clustering = clusterPatterns(library, (low + high) / 2);
    const ratio = library.interacting.length / clustering.nodes.length / edgesPerNode;
    if (halving === SEARCH.halvings || Math.abs(ratio - 1) < SEARCH.nearEnough) return clustering;
    if (ratio > 1) low = clustering.similarity;
    else high = clustering.similarity;
  }
}

function blocksOf(library: Library): Int32Array[] {
  return library.remember('blocks', () => {
    const { patternLength, stateLength, interacting } = library;
    const { states } = library.graph.examples;
    const patterns = new Float32Array(interacting.length * patternLength);
    for (const example of interacting) {
      patterns.set(
        states.subarray(example * stateLength, example * stateLength + patternLength),
        example * patternLength,
      );
    }
    const members = interacting.slice();
    const { first } = indexStates(patterns, patternLength, members, BLOCK, noProgress);
    return Array.from(first.subarray(1), (end, block) => members.subarray(first[block], end));
  });
}
