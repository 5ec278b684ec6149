import { Perceiver } from '../../perception/perceiver.ts';
import { partOf, type Progress } from '../../progress.ts';
import type { Trace } from '../../simulation/trace.ts';
import { clamp, quantileOfSorted, sorted } from '../../statistics.ts';
import type { Recording } from '../../trajectories/recording.ts';
import type { Graph } from '../graph.ts';
import { findGroup } from '../state-index.ts';
import { stateLength } from '../state.ts';
import { distanceBetweenRows, momentsOf, rowAt, stateAt } from './moments.ts';

/** The share of real people's moments that count as covered by the other people's. */
const USUAL_SHARE = 0.99;
/** Examples that are enough to find that quantile. */
const SAMPLES = 4000;
/** Examples on either side of a state's own node, in the order of the entry index, that are searched too. */
const NEARBY = 128;

/** Gives the distance from a state to the nearest example in and around its node. Infinite if none is allowed. */
export function noveltyIn({ examples, nodes, interactionFree, settings }: Graph) {
  const distance = distanceBetweenRows({ settings });
  const perceiver = new Perceiver(settings);
  return (state: Float32Array, isAllowed?: (example: number) => boolean): number => {
    const index = perceiver.isEmpty(state, 0) ? interactionFree : nodes;
    const group = findGroup(index, state, 0, state.length);
    const [from, to] = [index.first[group] - NEARBY, index.first[group + 1] + NEARBY];
    let least = Infinity;
    for (let example = Math.max(0, from); example < Math.min(to, examples.next.length); example++)
      if (!isAllowed || isAllowed(example)) least = Math.min(least, distance(state, 0, examples.states, example));
    return least;
  };
}

/** How near a real person's state is to somebody else's, 99 times in 100. Infinite for a graph of one person. */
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

/**
 * For each row of a trace, how far the agent's state was from the nearest example. The trace's own `mismatch` cannot
 * tell: an agent often goes on with one real person while better examples are at hand.
 */
export function noveltyOfRun({ run, trace, graphs }: NoveltyRequest, progress: Progress) {
  const novelty = new Float32Array(trace.time.length);
  /** For each person of the trace, indexes `graphs`. */
  const graphOf = new Int32Array(trace.people.length);
  const trackOf = new Map(run.tracks.map(({ id }, index) => [id, index]));
  graphs.forEach(({ graph, populations }, index) => {
    const { settings, examples } = graph;
    const part = partOf(progress, index / graphs.length, (index + 1) / graphs.length);
    const moments = momentsOf(run, settings, partOf(part, 0, 0.3));
    const noveltyOf = noveltyIn(graph);
    const bearing = stateLength(settings) - 1;
    trace.people.forEach((id, person) => {
      const track = trackOf.get(id);
      if (track === undefined || !populations.includes(run.tracks[track].population ?? '')) return;
      graphOf[person] = index;
      const [first, last] = [moments.first[track], moments.first[track + 1] - 1];
      for (let row = trace.first[person]; row < trace.first[person + 1] && first <= last; row++) {
        const time = clamp(trace.time[row] + settings.step / 2, moments.time[first], moments.time[last]);
        const moment = rowAt(moments, track, time, settings.step);
        if (moment === undefined) continue;
        const state = stateAt(moments, moment, settings);
        // A track does not say which waypoint the agent had in mind, so the goal is taken to be the example's.
        state[bearing] = stateAt(examples, trace.example[row], settings)[bearing];
        novelty[row] = noveltyOf(state);
      }
      part(0.3 + (0.7 * person) / trace.people.length, 'Looking for like examples');
    });
  });
  return { novelty, graphOf, usual: graphs.map(({ graph }) => usualNovelty(graph)) };
}
