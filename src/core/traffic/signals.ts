import type { Light } from '../scenario/format.ts';
import type { TimeSpan } from '../trajectories/recording.ts';

/** Seconds of red for everyone after each amber, in which a junction empties. */
const CLEARING = 2;
/** The share of the time for walkers in which they may still set off. */
const SETTING_OFF = 0.6;

export type Aspect = 'green' | 'amber' | 'red';

/** A light gives green to each of its `phases` in turn, and then lets people walk. */
export interface Signal extends Pick<Light, 'green' | 'amber' | 'walk' | 'offset'> {
  phases: number;
}

export function aspectAt(signal: Signal, phase: number, time: number): Aspect {
  const since = intoCycle(signal, time) - phase * turnOf(signal);
  if (since < 0 || since >= signal.green + signal.amber) return 'red';
  return since < signal.green ? 'green' : 'amber';
}

/** What a light shows from when to when, within a span of time. */
export function spansOf(signal: Signal, phase: number, { start, end }: TimeSpan): (TimeSpan & { aspect: Aspect })[] {
  const cycle = cycleOf(signal);
  const edges = [0, signal.green, signal.green + signal.amber, cycle];
  const spans: ReturnType<typeof spansOf> = [];
  for (let green = start - intoCycle(signal, start) + phase * turnOf(signal) - cycle; green < end; green += cycle) {
    (['green', 'amber', 'red'] as const).forEach((aspect, i) =>
      spans.push({ aspect, start: Math.max(start, green + edges[i]), end: Math.min(end, green + edges[i + 1]) }),
    );
  }
  return spans.filter((span) => span.end - span.start > 1e-3);
}

export function maySetOff(signal: Signal, time: number): boolean {
  const since = intoCycle(signal, time) - signal.phases * turnOf(signal);
  return since >= 0 && since < SETTING_OFF * signal.walk;
}

/** Seconds. */
export function cycleOf(signal: Signal): number {
  return signal.phases * turnOf(signal) + signal.walk;
}

function turnOf({ green, amber }: Signal): number {
  return green + amber + CLEARING;
}

function intoCycle(signal: Signal, time: number): number {
  const [cycle, since] = [cycleOf(signal), time - signal.offset + 1e-6];
  return since - cycle * Math.floor(since / cycle);
}
