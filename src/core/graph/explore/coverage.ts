import { REACHES, type Trace } from '../../simulation/trace.ts';
import { quantileOfSorted, sorted } from '../../statistics.ts';
import type { TimeSpan } from '../../trajectories/recording.ts';
import type { Graph } from '../graph.ts';
import { distanceBetweenRows } from './moments.ts';

/** The share of real people's moments that count as covered by the rest. */
const USUAL_SHARE = 0.99;
/** Examples that are enough to find that quantile. */
const SAMPLES = 4000;

/**
 * The distance within which a real person's state lies of the other people's examples in their own node, 99 times in
 * 100. An agent who takes a step from farther off has left what the graph covers. Infinite if no node has two people.
 */
export function usualMismatch({ examples, nodes, interactionFree, settings }: Graph): number {
  const { states, recording, track } = examples;
  const distance = distanceBetweenRows({ settings });
  const stride = Math.ceil(track.length / SAMPLES);
  const distances: number[] = [];
  for (const { first } of [nodes, interactionFree]) {
    for (let group = 0; group + 1 < first.length; group++) {
      for (let a = Math.ceil(first[group] / stride) * stride; a < first[group + 1]; a += stride) {
        for (let b = first[group]; b < first[group + 1]; b++)
          if (track[a] !== track[b] || recording[a] !== recording[b]) distances.push(distance(states, a, states, b));
      }
    }
  }
  return distances.length > 0 ? quantileOfSorted(sorted(distances), USUAL_SHARE) : Infinity;
}

/** Why a step counts as beyond the examples. If several hold, the first is given. */
export const GAPS = [
  { label: 'Guard stepped in', help: 'The chosen step would have run into someone or something, and was changed.' },
  {
    label: 'No edge would do',
    help: 'Neither the node nor those near it had a good step, so any example was allowed.',
  },
  {
    label: 'Unlike its example',
    help: 'The agent’s state was farther from the example’s than is usual for real people.',
  },
] as const;
export const COVERED = -1;

/** Consecutive steps of one agent that are beyond the examples. */
export interface Excursion extends TimeSpan {
  /** Indexes the trace's `people`. */
  person: number;
  /** Indexes `GAPS`: the reason for most of its steps. */
  gap: number;
  /** The row of the trace with the highest mismatch. */
  worst: number;
}

export interface Coverage {
  /** For each row of the trace, an index into `GAPS`, or COVERED. */
  gaps: Int8Array;
  /** Steps with each of `GAPS`. */
  counts: number[];
  /** The longest first. */
  excursions: Excursion[];
}

/** `graphs` tells, for each person of the trace, of the graph that they used. */
export function coverageOf(trace: Trace, graphs: readonly { settings: { step: number }; usual: number }[]): Coverage {
  const { first, time, mismatch } = trace;
  const gaps = new Int8Array(time.length);
  const counts = GAPS.map(() => 0);
  const excursions: Excursion[] = [];
  trace.people.forEach((_, person) => {
    const { usual, settings } = graphs[person];
    const { step } = settings;
    let open: { excursion: Excursion; votes: number[] } | undefined;
    for (let row = first[person]; row < first[person + 1]; row++) {
      const holds = [trace.guarded[row] === 1, REACHES[trace.reach[row]] === 'any example', mismatch[row] > usual];
      const gap = (gaps[row] = holds.indexOf(true));
      if (gap === COVERED) continue;
      counts[gap]++;
      if (!open || time[row] - open.excursion.end > step / 2) {
        open = { excursion: { person, gap, worst: row, start: time[row], end: time[row] }, votes: GAPS.map(() => 0) };
        excursions.push(open.excursion);
      }
      const { excursion, votes } = open;
      excursion.end = time[row] + step;
      if (++votes[gap] > votes[excursion.gap]) excursion.gap = gap;
      if (mismatch[row] > mismatch[excursion.worst]) excursion.worst = row;
    }
  });
  // Times are in single precision, so equal lengths have to be rounded to tie.
  const length = ({ start, end }: Excursion): number => Math.round(100 * (end - start));
  excursions.sort((a, b) => length(b) - length(a) || mismatch[b.worst] - mismatch[a.worst]);
  return { gaps, counts, excursions };
}

/** For each of `bins` equal parts of `span`, the share of its steps with each of `GAPS`. */
export function sharesOverTime({ time }: Trace, gaps: Int8Array, { start, end }: TimeSpan, bins: number): number[][] {
  const steps = new Array<number>(bins).fill(0);
  const counts = steps.map(() => GAPS.map(() => 0));
  time.forEach((when, row) => {
    const bin = Math.max(0, Math.min(bins - 1, Math.floor((bins * (when - start)) / (end - start || 1))));
    steps[bin]++;
    if (gaps[row] !== COVERED) counts[bin][gaps[row]]++;
  });
  return counts.map((some, bin) => some.map((count) => count / (steps[bin] || 1)));
}
