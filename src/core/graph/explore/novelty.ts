import { Perceiver } from '../../perception/perceiver.ts';
import { partOf, type Progress } from '../../progress.ts';
import type { Trace } from '../../simulation/trace.ts';
import { clamp, quantileOfSorted, sorted } from '../../statistics.ts';
import type { Recording } from '../../trajectories/recording.ts';
import type { Graph } from '../graph.ts';
import { findGroup } from '../state-index.ts';
import { stateLength } from '../state.ts';
import { momentsOf, rowAt, stateAt } from './moments.ts';

/** The share of real people's moments that count as covered by the other people's. */
const USUAL_SHARE = 0.95;
/** Examples that are enough to find that quantile. */
const SAMPLES = 4000;
/** Examples on either side of a state's own node, in the order of the entry index, that are searched too. */
const NEARBY = 256;

/**
 * Gives the distance from a state to the nearest example in and around its node, or infinity if none is allowed. The
 * goal is left out: a track does not say which waypoint an agent had in mind, and for someone who stands it is arbitrary.
 */
export function noveltyIn({
  examples: { states, next },
  nodes,
  interactionFree,
  settings,
}: Graph): (state: Float32Array, isAllowed?: (example: number) => boolean) => number {
  const perceiver = new Perceiver(settings);
  const length = stateLength(settings);
  const goalAhead = new Float32Array(length);
  return (state, isAllowed) => {
    goalAhead.set(state.subarray(0, length - 1));
    const index = perceiver.isEmpty(state, 0) ? interactionFree : nodes;
    const group = findGroup(index, goalAhead, 0, length);
    const end = Math.min(next.length, index.first[group + 1] + NEARBY);
    let least = Infinity;
    for (let example = Math.max(0, index.first[group] - NEARBY); example < end; example++) {
      if (isAllowed && !isAllowed(example)) continue;
      // Speed and the newest pattern come first, as they rule out most examples.
      const offset = example * length;
      let sum = (state[length - 2] - states[offset + length - 2]) ** 2;
      for (let i = 0; i < length - 2 && sum < least; i++) sum += (state[i] - states[offset + i]) ** 2;
      least = Math.min(least, sum);
    }
    return Math.sqrt(least);
  };
}

/** How near a real person's state is to somebody else's, 19 times in 20. Infinite for a graph of one person. */
export function usualNovelty(graph: Graph): number {
  const { recording, track } = graph.examples;
  const noveltyOf = noveltyIn(graph);
  const distances: number[] = [];
  for (let own = 0; own < track.length; own += Math.ceil(track.length / SAMPLES)) {
    const isOthers = (example: number): boolean =>
      track[example] !== track[own] || recording[example] !== recording[own];
    distances.push(noveltyOf(stateAt(graph.examples, own, graph.settings), isOthers));
  }
  const found = distances.filter(Number.isFinite);
  return found.length > 0 ? quantileOfSorted(sorted(found), USUAL_SHARE) : Infinity;
}

export interface NoveltyRequest {
  run: Recording;
  trace: Trace;
  graphs: { graph: Graph; populations: string[] }[];
}

export interface Novelty {
  novelty: Float32Array;
  /** For each person of the trace, indexes the graphs. */
  graphOf: Int32Array;
  /** For each graph. */
  usual: number[];
}

/**
 * For each row of a trace, how far the agent's state was from the nearest example. The trace's own `mismatch` cannot
 * tell: an agent often goes on with one real person while better examples are at hand.
 */
export function noveltyOfRun({ run, trace, graphs }: NoveltyRequest, progress: Progress): Novelty {
  const novelty = new Float32Array(trace.time.length);
  const graphOf = new Int32Array(trace.people.length);
  const trackOf = new Map(run.tracks.map(({ id }, index) => [id, index]));
  graphs.forEach(({ graph, populations }, index) => {
    const { settings } = graph;
    const part = partOf(progress, index / graphs.length, (index + 1) / graphs.length);
    const moments = momentsOf(run, settings, partOf(part, 0, 0.3));
    const noveltyOf = noveltyIn(graph);
    trace.people.forEach((id, person) => {
      const track = trackOf.get(id);
      if (track === undefined || !populations.includes(run.tracks[track].population ?? '')) return;
      graphOf[person] = index;
      const [first, last] = [moments.first[track], moments.first[track + 1] - 1];
      for (let row = trace.first[person]; row < trace.first[person + 1] && first <= last; row++) {
        const time = clamp(trace.time[row] + settings.step / 2, moments.time[first], moments.time[last]);
        const moment = rowAt(moments, track, time, settings.step);
        if (moment !== undefined) novelty[row] = noveltyOf(stateAt(moments, moment, settings));
      }
      part(0.3 + (0.7 * person) / trace.people.length, 'Looking for like examples');
    });
  });
  return { novelty, graphOf, usual: graphs.map(({ graph }) => usualNovelty(graph)) };
}
