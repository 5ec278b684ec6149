import { InputError } from '../input-error.ts';
import type { Settings } from '../parameters.ts';
import { partOf, type Progress } from '../progress.ts';
import { countUpTo, mean, quantileOfSorted, sorted, standardDeviation } from '../statistics.ts';
import type { Recording } from '../trajectories/recording.ts';
import { detectorNamed, type Verdict } from './detectors.ts';
import { measures } from './measures.ts';
import type { outlierParameters } from './outlier-parameters.ts';
import { FEATURES, type Segment, segmentsOf } from './segments.ts';

export interface ScoredSegment extends Segment {
  id: string;
  /** Percentile among the reference's own segments, from 0 to below 100. Higher is stranger. */
  score: number;
  /** Index into FEATURES of what sets it apart most. */
  feature: number;
}

export interface Heatmap {
  segments: ScoredSegment[];
  /** For each of FEATURES, the 1st and 99th percentile of the reference. */
  usual: [number, number][];
  /** People seen too briefly to be judged. */
  unscored: number;
  warnings: string[];
}

export interface OutlierQuery {
  recording: Recording;
  /** Without one, the recording is judged against its own other people. */
  reference?: Recording;
  method: string;
  settings: Settings<typeof outlierParameters>;
}

export function findOutliers({ recording, reference, method, settings }: OutlierQuery, progress: Progress): Heatmap {
  const detector = detectorNamed(method);
  const segments = segmentsOf(recording.tracks, settings.segment, settings.stride);
  const known = reference ? segmentsOf(reference.tracks, settings.segment, settings.stride) : segments;
  const peopleIn = (some: Segment[]): number => new Set(some.map(({ track }) => track)).size;
  if (segments.length === 0)
    throw new InputError(
      'Nobody in the recording is seen for 0.8 s, so there is no movement to judge; check its frame rate.',
    );
  if (peopleIn(known) < 2)
    throw new InputError(
      'The reference needs two or more people who are seen for 0.8 s; choose a larger recording as the reference.',
    );

  const toPoint = standardiser(known);
  const judge = detector.learn(known.map(toPoint), settings);
  const judgeAll = (some: Segment[], report: Progress): Verdict[] =>
    some.map((segment, n) => {
      report(n / some.length, 'Scoring segments');
      // A person's own segments overlap, and would always vouch for each other.
      return judge(toPoint(segment), some === known ? (other) => known[other].track !== segment.track : undefined);
    });
  const ownVerdicts = judgeAll(known, reference ? partOf(progress, 0, 0.5) : progress);
  const verdicts = reference ? judgeAll(segments, partOf(progress, 0.5, 1)) : ownVerdicts;
  const scale = sorted(ownVerdicts.map(({ strangeness }) => strangeness));

  return {
    segments: segments.map((segment, n) => ({
      ...segment,
      id: recording.tracks[segment.track].id,
      score: percentile(scale, verdicts[n].strangeness),
      feature: verdicts[n].blame.indexOf(Math.max(...verdicts[n].blame)),
    })),
    usual: FEATURES.map((_, feature) => {
      const values = sorted(known.map((segment) => segment.values[feature]));
      return [quantileOfSorted(values, 0.01), quantileOfSorted(values, 0.99)];
    }),
    unscored: recording.tracks.length - peopleIn(segments),
    warnings: roughnessWarning(segments, known),
  };
}

/** Measures each feature in the reference's standard deviations, so that no unit outweighs another. */
function standardiser(known: Segment[]): (segment: Segment) => Float64Array {
  const scales = FEATURES.map(({ measure }, feature) => {
    const { compared = (value: number): number => value, unnoticed } = measures[measure];
    const spread = Math.max(unnoticed, standardDeviation(known.map(({ values }) => compared(values[feature]))));
    return (value: number): number => compared(value) / spread;
  });
  return ({ values }) => Float64Array.from(scales, (scale, feature) => scale(values[feature]));
}

/** Rises strictly, even past the reference's strangest segment, so that the worst findings keep their order. */
function percentile(scale: Float64Array, strangeness: number): number {
  if (strangeness < 1e-9) return 0;
  const rank = countUpTo(scale, strangeness);
  const below = scale[rank - 1] ?? 0;
  const share =
    rank < scale.length ? (strangeness - below) / (scale[rank] - below) : 1 - (below + 1) / (strangeness + 1);
  return (100 * (rank + share)) / (scale.length + 1);
}

/** Tracks drawn as straight lines between clicks and tracks with click noise differ fourfold, whatever the people did. */
function roughnessWarning(segments: Segment[], known: Segment[]): string[] {
  const feature = FEATURES.findIndex(({ measure, operator }) => measure === 'acceleration' && operator === 'mean');
  const [own, theirs] = [segments, known].map((some) => mean(some.map(({ values }) => values[feature])));
  if (Math.max(own, theirs) < 2.5 * Math.max(Math.min(own, theirs), measures.acceleration.unnoticed)) return [];
  return [
    `Mean acceleration is ${own.toFixed(2)} m/s² here and ${theirs.toFixed(2)} m/s² in the reference. Recordings that were tracked in different ways differ like this; if so, choose a reference that was tracked like this one or its examples.`,
  ];
}
