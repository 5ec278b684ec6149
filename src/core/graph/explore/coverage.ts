import { REACHES, type Trace } from '../../simulation/trace.ts';
import type { TimeSpan } from '../../trajectories/recording.ts';
import type { GraphSettings } from '../parameters.ts';

/** Why a step counts as beyond the examples. If several hold, the first is given. */
export const GAPS = [
  { label: 'Guard stepped in', help: 'The chosen step would have run into someone or something, and was changed.' },
  {
    label: 'From outside the node',
    help: 'The step was not found in the agent’s node or near it, but among all examples.',
  },
  { label: 'No like example', help: 'The graph has nobody with such surroundings at such a speed.' },
] as const;
const COVERED = -1;

/** Consecutive steps of one agent that are beyond the examples. */
export interface Excursion extends TimeSpan {
  /** Indexes the trace's `people`. */
  person: number;
  /** The row of the trace that is farthest from any example. */
  worst: number;
  /** Its stretches of one reason, which indexes `GAPS`. */
  parts: (TimeSpan & { gap: number })[];
}

export interface Coverage {
  /** For each row of the trace, an index into `GAPS`, or −1. */
  gaps: Int8Array;
  /** Steps with each of `GAPS`. */
  counts: number[];
  /** The longest first. */
  excursions: Excursion[];
}

export interface JudgedTrace {
  trace: Trace;
  /** As `noveltyOfRun` gives them. */
  novelty: Float32Array;
  graphOf: Int32Array;
  /** `id` is that of the graph in the project. */
  graphs: { id: number; settings: GraphSettings; usual: number }[];
}

export function coverageOf({ trace, novelty, graphOf, graphs }: JudgedTrace): Coverage {
  const { first, time } = trace;
  const gaps = new Int8Array(time.length);
  const counts = GAPS.map(() => 0);
  const excursions: Excursion[] = [];
  graphOf.forEach((graph, person) => {
    const { usual, settings } = graphs[graph];
    let open: Excursion | undefined;
    for (let row = first[person]; row < first[person + 1]; row++) {
      const holds = [trace.guarded[row] === 1, REACHES[trace.reach[row]] === 'any example', novelty[row] > usual];
      const gap = (gaps[row] = holds.indexOf(true));
      if (gap === COVERED) continue;
      counts[gap]++;
      const [start, end] = [time[row], time[row] + settings.step];
      if (!open || start - open.end > settings.step / 2)
        excursions.push((open = { person, worst: row, start, end, parts: [] }));
      const part = open.parts.at(-1);
      if (part?.gap === gap) part.end = end;
      else open.parts.push({ gap, start, end });
      open.end = end;
      if (novelty[row] > novelty[open.worst]) open.worst = row;
    }
  });
  // Times are in single precision, so equal lengths have to be rounded to tie.
  const length = ({ start, end }: Excursion): number => Math.round(100 * (end - start));
  excursions.sort((a, b) => length(b) - length(a) || novelty[b.worst] - novelty[a.worst]);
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
