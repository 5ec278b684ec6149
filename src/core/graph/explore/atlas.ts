import { CellList } from '../../geometry/cell-list.ts';
import { magnitude } from '../../geometry/point.ts';
import { seenLength } from '../../perception/states.ts';
import type { Progress } from '../../progress.ts';
import { standardDeviation } from '../../statistics.ts';
import { type Graph, NONE } from '../graph.ts';
import { principalDirection } from '../state-index.ts';
import { stateLength } from '../state.ts';

/** A graph laid out on a plane, with a value for each node in every column. A removed node has no edges. */
export interface Atlas {
  /** Nodes of like state lie near each other, and about 1 apart. */
  x: Float64Array;
  y: Float64Array;
  edges: Int32Array;
  /** Means over its edges: m/s of the step, degrees of turn to the left, and the size of the seen part of the state. */
  speed: Float32Array;
  turn: Float32Array;
  crowding: Float32Array;
  /** The other node to which most of its edges lead, or NONE. */
  successor: Int32Array;
}

/** Units between neighbouring nodes. */
const SPACING = 1;
const SPREADING_ROUNDS = 40;

export function layOutGraph(graph: Graph, progress: Progress): Atlas {
  const { examples, settings } = graph;
  const { first } = graph.nodes;
  const [length, seen] = [stateLength(settings), seenLength(settings)];
  const edges = first.subarray(1).map((end, node) => end - first[node]);
  const living = [...edges.keys()].filter((node) => edges[node] > 0);
  const meanOver = (node: number, value: (example: number) => number): number => {
    let sum = 0;
    for (let example = first[node]; example < first[node + 1]; example++) sum += value(example);
    return sum / (edges[node] || 1);
  };
  const column = (value: (example: number) => number): Float32Array =>
    Float32Array.from(edges, (_, node) => meanOver(node, value));
  const centres = Float32Array.from({ length: edges.length * length }, (_, cell) =>
    meanOver(Math.floor(cell / length), (example) => examples.states[example * length + (cell % length)]),
  );
  const x = takeMainAxis(centres, length, living);
  const y = takeMainAxis(centres, length, living);
  spread(x, y, living, progress);
  return {
    x,
    y,
    edges,
    speed: column((i) => magnitude(examples.forward[i], examples.left[i]) / settings.step),
    turn: column((i) => (Math.atan2(examples.left[i], Math.abs(examples.forward[i])) * 180) / Math.PI),
    crowding: column((i) => Math.hypot(...examples.states.subarray(i * length, i * length + seen))),
    successor: edges.map((_, node) => linksFrom(graph, node).find(({ to }) => to !== node && to !== NONE)?.to ?? NONE),
  };
}

/** Where a node's edges lead, the most travelled first. NONE is an empty view. */
export function linksFrom({ nodes: { first }, target }: Graph, node: number): { to: number; edges: number }[] {
  const alike = Map.groupBy(target.subarray(first[node], first[node + 1]), (to) => to);
  return [...alike].map(([to, { length }]) => ({ to, edges: length })).sort((a, b) => b.edges - a.edges);
}

/**
 * Each node's place along the direction in which the centres differ most, which is then taken out of them. Places are
 * mostly ranks, or else the many nodes of plain walking would lie in one heap.
 */
function takeMainAxis(centres: Float32Array, length: number, living: number[]): Float64Array {
  const direction = principalDirection(centres, length, Int32Array.from(living));
  const places = Float64Array.from({ length: centres.length / length }, (_, node) => {
    const along = direction.reduce((sum, part, i) => sum + part * centres[node * length + i], 0);
    direction.forEach((part, i) => (centres[node * length + i] -= along * part));
    return along;
  });
  const deviation = standardDeviation(living.map((node) => places[node])) || 1;
  const side = 1.1 * SPACING * Math.sqrt(living.length);
  living
    .toSorted((a, b) => places[a] - places[b])
    .forEach((node, rank) => (places[node] = side * (rank / living.length + (0.08 * places[node]) / deviation)));
  return places;
}

/** Pushes apart the nodes that would hide each other. */
function spread(x: Float64Array, y: Float64Array, living: number[], progress: Progress): void {
  const cells = new CellList(x, y, SPACING);
  for (let round = 0; round < SPREADING_ROUNDS; round++) {
    cells.fill(living);
    for (const node of living) {
      const near = cells.search(node, SPACING);
      for (const other of cells.found.subarray(0, near)) {
        const [dx, dy] = [x[node] - x[other], y[node] - y[other]];
        const push = 0.5 * Math.max(0, SPACING / (magnitude(dx, dy) || SPACING) - 1);
        x[node] += push * dx;
        y[node] += push * dy;
      }
    }
    progress(round / SPREADING_ROUNDS, 'Laying out the nodes');
  }
}
