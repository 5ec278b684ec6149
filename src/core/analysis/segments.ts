import { count } from '../facts.ts';
import { InputError } from '../input-error.ts';
import { partOf, type Progress } from '../progress.ts';
import { median } from '../statistics.ts';
import type { Recording, TimeSpan } from '../trajectories/recording.ts';
import { companiesOf, type Company } from './company.ts';
import type { Feature, Scope } from './features.ts';
import { measures } from './measures.ts';
import type { Passage } from './measures/measure.ts';
import { type Motion, motionsOf } from './motion.ts';
import { companionFinder } from './nearest-companion.ts';
import { operators } from './operators.ts';
import type { OutlierSettings } from './outlier-parameters.ts';

export interface Segment extends TimeSpan {
  /** Index into the recording's tracks. */
  track: number;
  /** The part that is nearer to this segment's middle than to another's. These parts tile the track. */
  own: TimeSpan;
  /** One for each feature, in the measure's unit. NaN where the measure does not apply. */
  values: number[];
  /** Its length as a share of a full segment's: below 1 for someone who is seen only briefly. */
  fullness: number;
}

/** A turn takes two steps. */
export const FEWEST_STEPS = 2;
/** Over 200 hours of walking at the usual stride, and a few gigabytes. */
const MOST_SEGMENTS = 1_000_000;

type Describer = (passage: Passage) => number;

/** Each makes, for one whole stretch, what describes its segments. */
const DESCRIBERS: Record<
  Scope,
  (series: (passage: Passage) => number[], of: (values: number[]) => number, whole: Passage) => Describer
> = {
  local: (series, of) => (passage) => of(series(passage)),
  global(series, of, whole) {
    const value = of(series(whole));
    return () => value;
  },
  relative(series, of, whole) {
    const usual = median(series(whole));
    return (passage) => of(series(passage).map((value) => value - usual));
  },
};

/** Cuts tracks into overlapping segments, and describes each. A stretch that is shorter than a segment is one. */
export function segmentsOf(
  recording: Pick<Recording, 'tracks' | 'groups'>,
  features: readonly Feature[],
  settings: OutlierSettings,
  progress: Progress,
): Segment[] {
  const motions = motionsOf(recording.tracks, settings.step);
  const cuts = motions.map((motion) => cutsOf(motion, settings));
  const total = cuts.reduce((sum, { starts }) => sum + starts.length, 0);
  if (total > MOST_SEGMENTS)
    throw new InputError(`${count(total)} segments are too many to hold; raise the stride, or judge whole tracks.`);
  let companies: Company[] | undefined;
  let findCompanion: ReturnType<typeof companionFinder> | undefined;
  return motions.flatMap((motion, m) => {
    const steps = motion.speed.length;
    if (steps < FEWEST_STEPS) return [];
    const company = (): Company => (companies ??= companiesOf(motions, settings, partOf(progress, 0, 0.5)))[m];
    const companion: Passage['companion'] = (step) => (findCompanion ??= companionFinder(recording))(motion, step);
    const whole = { motion, company, companion, first: 0, end: steps };
    const describers = features.map((feature) => describerOf(feature, whole, settings));
    progress(0.5 + m / motions.length / 2, 'Measuring segments');
    const { starts, length } = cuts[m];
    const timeOf = (sample: number): number => motion.start + sample * motion.step;
    const borderAfter = (n: number): number =>
      timeOf(n < 0 ? 0 : n === starts.length - 1 ? steps : (starts[n] + starts[n + 1] + length) / 2);
    return starts.map((first, n) => {
      const passage = { motion, company, companion, first, end: first + length };
      return {
        track: motion.track,
        start: timeOf(first),
        end: timeOf(first + length),
        own: { start: borderAfter(n - 1), end: borderAfter(n) },
        values: describers.map((describe) => describe(passage)),
        fullness: Math.min(1, length / Math.round(settings.segment / motion.step)),
      };
    });
  });
}

function describerOf({ measure, operator, scope }: Feature, whole: Passage, { standing }: OutlierSettings): Describer {
  const { series, ofPace } = measures[measure];
  if (ofPace && whole.motion.neverMoves && !standing) return () => NaN;
  return DESCRIBERS[scope](
    (passage) => series(passage).filter((value) => !Number.isNaN(value)),
    (values) => (values.length > 0 ? operators[operator].of(values) : NaN),
    whole,
  );
}

/** In steps. The last segment ends with the stretch, so that no part goes unjudged. */
function cutsOf(motion: Motion, settings: OutlierSettings): { starts: number[]; length: number } {
  const steps = motion.speed.length;
  const wished = settings.whole ? steps : Math.round(settings.segment / motion.step);
  const length = Math.min(steps, Math.max(FEWEST_STEPS, wished));
  const stride = Math.min(length, Math.max(1, Math.round(settings.stride / motion.step)));
  const segments = Math.ceil((steps - length) / stride) + 1;
  return { starts: Array.from({ length: segments }, (_, n) => Math.min(n * stride, steps - length)), length };
}
