import type { TimeSpan, Track } from '../trajectories/recording.ts';
import { MEASURING_STEP } from '../trajectories/summary.ts';
import { measures, type OperatorName, operators } from './measures.ts';
import { motionsOf } from './motion.ts';

export interface Feature {
  measure: string;
  operator: OperatorName;
}

export const FEATURES: Feature[] = Object.entries(measures).flatMap(([measure, own]) =>
  own.operators.map((operator) => ({ measure, operator })),
);

export interface Segment extends TimeSpan {
  /** Index into the recording's tracks. */
  track: number;
  /** The part that is nearer to this segment's middle than to another's. These parts tile the track. */
  own: TimeSpan;
  /** One for each of FEATURES, in the measure's unit. */
  values: number[];
}

/** Cuts tracks into overlapping segments. A shorter stretch is one segment, if it has the three samples of a turn. */
export function segmentsOf(tracks: readonly Track[], seconds: number, strideSeconds: number): Segment[] {
  const stride = Math.max(1, Math.round(Math.min(strideSeconds, seconds) / MEASURING_STEP));
  return motionsOf(tracks).flatMap((motion) => {
    const steps = motion.x.length - 1;
    if (steps < 2) return [];
    const length = Math.min(steps, Math.max(2, Math.round(seconds / MEASURING_STEP)));
    const series = new Map(
      Object.entries(measures).map(([name, { at }]) => [
        name,
        new Float64Array(steps - 1).map((_, i) => at(motion, i + 1)),
      ]),
    );
    // The last segment ends with the track, so that no part goes unjudged.
    const starts = Array.from({ length: Math.ceil((steps - length) / stride) + 1 }, (_, n) =>
      Math.min(n * stride, steps - length),
    );
    const timeOf = (sample: number): number => (motion.firstStep + sample) * MEASURING_STEP;
    const borderAfter = (n: number): number =>
      timeOf(n < 0 ? 0 : n === starts.length - 1 ? steps : (starts[n] + starts[n + 1] + length) / 2);
    return starts.map((first, n) => ({
      track: motion.track,
      start: timeOf(first),
      end: timeOf(first + length),
      own: { start: borderAfter(n - 1), end: borderAfter(n) },
      values: FEATURES.map(({ measure, operator }) =>
        operators[operator]((series.get(measure) as Float64Array).subarray(first, first + length - 1)),
      ),
    }));
  });
}
