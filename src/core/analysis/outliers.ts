import { counted, type Fact } from '../facts.ts';
import { decimal } from '../formats/lines.ts';
import { InputError } from '../input-error.ts';
import type { Settings } from '../parameters.ts';
import { partOf, type Progress } from '../progress.ts';
import { quantileOfSorted, sorted } from '../statistics.ts';
import type { Recording, TimeSpan } from '../trajectories/recording.ts';
import { axesOf, type Axis, placer } from './axes.ts';
import { detectorNamed } from './detectors.ts';
import { evenSample } from './detectors/detector.ts';
import type { Feature } from './features.ts';
import { mixedInto } from './mixed-in.ts';
import { NeighbourIndex, STRANGER } from './neighbour-index.ts';
import type { OutlierSettings } from './outlier-parameters.ts';
import { percentile, pValue } from './percentile.ts';
import { roughnessWarning } from './roughness.ts';
import { FEWEST_STEPS, type Segment, segmentsOf } from './segments.ts';

export interface ScoredSegment extends Segment {
  id: string;
  /** Percentile among the reference's own segments, from 0 to below 100. Higher is stranger. */
  score: number;
  /** On the detector's own scale. */
  strangeness: number;
  /** From the detectors that give one. */
  p?: number;
  /** Index into the axes of what sets it apart most. */
  feature: number;
  /** Index into the examples of the most alike. */
  nearest: number;
}

export interface Example extends TimeSpan, Pick<Segment, 'track' | 'values' | 'fullness'> {
  id: string;
}

export interface Heatmap {
  segments: ScoredSegment[];
  axes: Axis[];
  /** The reference's segments that the detector learned from. */
  examples: Example[];
  /** They are of the judged recording itself. */
  isOwnReference: boolean;
  /** What the detector chose for itself. */
  facts: Fact[];
  /** People seen too briefly to be judged. */
  unscored: number;
  warnings: string[];
}

export interface Comparison {
  recording: Recording;
  /** Without one, the recording is judged against its own other people. */
  reference?: Recording;
  features: Feature[];
  settings: OutlierSettings & Settings;
}

/** The segments of what is judged and of the reference. They are one array if there is no reference. */
export function segmentsToCompare(
  { recording, reference, features, settings }: Comparison,
  progress: Progress,
): { segments: Segment[]; known: Segment[] } {
  const ownSegments = (crowd: Recording, part: Progress): Segment[] => {
    const real = mixedInto(crowd.tracks);
    return segmentsOf(crowd, features, settings, part).filter(({ track }) => !real.has(track));
  };
  const segments = ownSegments(recording, partOf(progress, 0, reference ? 0.5 : 1));
  const known = reference ? ownSegments(reference, partOf(progress, 0.5, 1)) : segments;
  const briefest = `${decimal(FEWEST_STEPS * settings.step, 2)} s`;
  if (segments.length === 0)
    throw new InputError(
      `Nobody in the recording is seen for ${briefest}, so there is no movement to judge; check its frame rate.`,
    );
  if (peopleIn(known) < 2)
    throw new InputError(
      `The reference needs two or more people who are seen for ${briefest}; choose a larger recording as the reference.`,
    );
  return { segments, known };
}

/** How many alike people explain a finding, when the detector has sought none. */
const WITNESSES = 3;

export function findOutliers(query: Comparison & { method: string }, progress: Progress): Heatmap {
  const { recording, reference, features, settings } = query;
  const detector = detectorNamed(query.method);
  const { segments, known } = segmentsToCompare(query, partOf(progress, 0, 0.3));
  const axes = axesOf(features, known);
  const place = placer(axes);
  const examples = examplesAmong(
    reference ? known : withoutFarthest(known, place, settings.trim / 100),
    settings.sample,
  );
  const [points, people] = [examples.map(place), examples.map(({ track }) => track)];
  const index = new NeighbourIndex(points, people);
  const lesson = { points, people, index, weights: features.map(({ weight }) => weight) };
  const judge = detector.learn(lesson, settings, partOf(progress, 0.3, 0.45));

  let done = 0;
  const toDo = segments.length + (reference ? known.length : 0);
  const report = (): void => progress(0.45 + (0.55 * done++) / toDo, 'Scoring segments');
  const scored = segments.map((segment): ScoredSegment => {
    report();
    const [point, person] = [place(segment), reference ? STRANGER : segment.track];
    const { strangeness, neighbours = index.nearest(point, WITNESSES, person) } = judge.verdict(point, person);
    const feature = mostDifferent(
      segment,
      axes,
      point,
      neighbours.map((near) => points[near.index]),
    );
    const { id } = recording.tracks[segment.track];
    return { ...segment, id, score: 0, strangeness, feature, nearest: neighbours[0].index };
  });
  const ownStrangeness = (segment: Segment): number => {
    report();
    return judge.verdict(place(segment), segment.track).strangeness;
  };
  const scale = sorted(reference ? known.map(ownStrangeness) : scored.map(({ strangeness }) => strangeness));
  for (const segment of scored) {
    segment.score = percentile(scale, segment.strangeness);
    if (detector.pValues) segment.p = pValue(scale, segment.strangeness);
  }

  const { tracks } = reference ?? recording;
  const mixedIn = mixedInto(recording.tracks).size;
  return {
    segments: scored,
    axes,
    examples: examples.map(({ track, start, end, values, fullness }) => ({
      id: tracks[track].id,
      track,
      start,
      end,
      values,
      fullness,
    })),
    isOwnReference: !reference,
    facts: judge.facts,
    unscored: recording.tracks.length - mixedIn - peopleIn(segments),
    warnings: [
      ...(mixedIn
        ? [`Only the virtual people are scored, not the ${counted(mixedIn, 'real person', 'real people')} among them.`]
        : []),
      ...(reference ? roughnessWarning(recording.tracks, reference.tracks) : []),
    ],
  };
}

function peopleIn(segments: readonly Segment[]): number {
  return new Set(segments.map(({ track }) => track)).size;
}

/** Leaves out the share that is farthest from the medians, so that faults of one kind do not vouch for each other. */
function withoutFarthest(known: Segment[], place: (segment: Segment) => Float64Array, share: number): Segment[] {
  const distances = known.map((segment) => place(segment).reduce((sum, value) => sum + value * value, 0));
  const limit = quantileOfSorted(sorted(distances), 1 - share);
  const kept = known.filter((_, n) => distances[n] <= limit);
  return peopleIn(kept) < 2 ? known : kept;
}

/** Of two people at the least, even if one person has nearly all the segments. */
function examplesAmong(known: Segment[], most: number): Segment[] {
  const sample = evenSample(known, most);
  const other = peopleIn(sample) < 2 && known.find(({ track }) => track !== sample[0].track);
  return other ? [...sample, other] : sample;
}

/** A value outside the usual range explains itself, so it is preferred unless another is this many times as far off. */
const PLAINER = 2;

/** The axis along which a segment is farthest from its neighbours, of those that apply to it. */
function mostDifferent({ values }: Segment, axes: Axis[], point: Float64Array, neighbours: Float64Array[]): number {
  const blame = axes.map(({ usual: [low, high] }, axis) => {
    const away = neighbours.reduce((sum, neighbour) => sum + Math.abs(point[axis] - neighbour[axis]), 0);
    return Number.isNaN(values[axis]) ? -1 : values[axis] < low || values[axis] > high ? PLAINER * away : away;
  });
  return blame.indexOf(Math.max(...blame));
}
