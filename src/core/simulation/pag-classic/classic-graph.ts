import { findDeadEnds } from '../../graph/dead-ends.ts';
import { NONE } from '../../graph/graph.ts';
import { Finder, type Library } from '../lookup/library.ts';
import { clusterForEdges, clusterPatterns } from './clustering.ts';
import type { ClassicSettings } from './parameters.ts';

/** The paper's graph, made afresh from a stored graph's examples. A node is known by the example that founded it. */
export class ClassicGraph {
  readonly similarity: number;
  /** The examples whose actions leave each node. Dead ends are gone. */
  readonly edges = new Map<number, number[]>();
  private readonly library: Library;
  private readonly nodeOf: Int32Array;
  private readonly entries: Finder;

  static of(library: Library, settings: Pick<ClassicSettings, 'similarity' | 'edgesPerNode'>): ClassicGraph {
    const { similarity, edgesPerNode } = settings;
    return library.remember(
      `classic ${similarity} ${edgesPerNode}`,
      () => new ClassicGraph(library, similarity, edgesPerNode),
    );
  }

  private constructor(library: Library, threshold: number, edgesPerNode: number) {
    const { next, states } = library.graph.examples;
    const { similarity, nodes } =
      threshold > 0 ? clusterPatterns(library, threshold) : clusterForEdges(library, edgesPerNode);
    this.library = library;
    this.similarity = similarity;
    this.nodeOf = new Int32Array(next.length).fill(NONE);
    for (const members of nodes) for (const example of members) this.nodeOf[example] = members[0];
    const isDead = findDeadEnds(next, this.nodeOf, next.length);
    for (const members of nodes) {
      const living = members.filter((example) => !isDead[example]);
      if (living.length > 0) this.edges.set(members[0], living);
    }
    this.entries = new Finder(Int32Array.from(this.edges.keys()), states, library.stateLength, library.keyPlaces);
  }

  /** NONE where the edge led to an empty view. */
  targetOf(edge: number): number {
    return this.nodeOf[this.library.graph.examples.next[edge]];
  }

  /** The example whose pattern an agent should have after taking the edge. */
  patternAfter(edge: number): number {
    const target = this.targetOf(edge);
    return target === NONE ? this.library.graph.examples.next[edge] : target;
  }

  /** Section 5.3: of the k nodes with the nearest keys, the best by the whole pattern. NONE in a graph without nodes. */
  enter(states: Float32Array, offset: number, k: number): number {
    let [best, least] = [NONE, Infinity];
    for (const node of this.entries.nearest(states, offset, k)) {
      const error = this.library.error(node, states, offset);
      if (error < least) [best, least] = [node, error];
    }
    return best;
  }
}
