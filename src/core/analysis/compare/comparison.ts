import type { Obstacle } from '../../geometry/obstacle.ts';
import { counted } from '../../facts.ts';
import type { Bounds } from '../../geometry/point.ts';
import { InputError } from '../../input-error.ts';
import type { Progress } from '../../progress.ts';
import { boundsOf, type Recording, timeSpanOf, type TimeSpan } from '../../trajectories/recording.ts';
import { mixedInto } from '../mixed-in.ts';
import { type Measure, MEASURES } from '../replay-figures.ts';
import type { Figures } from './figures.ts';
import { cellFor, type FloorMaps, floorMaps } from './floor-maps.ts';
import { type Histograms, histogramsOf } from './histograms.ts';
import type { CompareSettings } from './parameters.ts';
import { type Score, scoreAgainst, scoredTravellers } from './score.ts';
import { type SpeedAtDensity, speedByDensity } from './speed-by-density.ts';
import { type NamedTracks, trackingWarning } from './tracking-style.ts';

export interface Subject {
  name: string;
  recording: Recording;
  /** For one of our runs: the recordings that it took its steps from, and so its way of being tracked. */
  examples?: NamedTracks[];
}

export interface Side {
  name: string;
  people: number;
  span: TimeSpan;
  isMatched: boolean;
  /** Of the reference, only its own contacts and groups. */
  figures: Partial<Figures>;
  /** Seconds, of those who count. */
  travelTimes: { id: string; seconds: number }[];
  maps: FloorMaps;
  obstacles: Obstacle[];
  speedByDensity: SpeedAtDensity[];
}

export interface Comparison {
  /** The reference comes first. */
  sides: Side[];
  histograms: Record<Measure, Histograms>;
  settings: CompareSettings;
  warnings: string[];
  /** Which figures do not apply or mislead, and why. */
  notes: string[];
}

export interface ComparisonRequest {
  reference: Subject;
  others: Subject[];
  settings: CompareSettings;
}

export function compareRecordings({ reference, others, settings }: ComparisonRequest, progress: Progress): Comparison {
  const subjects = [reference, ...others];
  const empty = subjects.find(({ recording }) => recording.tracks.length === 0);
  if (empty) throw new InputError(`"${empty.name}" has nobody in it; choose another recording.`);
  const real = {
    ...scoredTravellers(reference.recording.tracks, settings.travel),
    everyone: reference.recording.tracks,
  };
  const scores = others.map(({ name, recording }, index) => {
    progress(index / others.length, `Comparing ${name}`);
    return scoreAgainst(real, recording.tracks, settings);
  });
  const { contacts, groups } = real.movement;
  const scored = [{ ...real, isMatched: true, figures: { contacts, groups } }, ...scores];

  const own = subjects.map(({ recording }) => boundsOf(recording.tracks));
  const isHere = own.map((bounds) => overlaps(bounds, own[0]));
  const here = boundsOf(subjects.flatMap(({ recording }, index) => (isHere[index] ? recording.tracks : [])));
  const places = own.map((bounds, index) => (isHere[index] ? here : bounds));
  const cell = cellFor(places, settings.cell);

  const sides = subjects.map(({ name, recording: { tracks, obstacles } }, index): Side => {
    const { people, movement, isMatched, figures } = scored[index];
    return {
      name,
      people: tracks.length,
      span: timeSpanOf(tracks),
      isMatched,
      figures,
      travelTimes: people.map(({ id }, person) => ({ id, seconds: movement.values.duration[person] })),
      maps: floorMaps(tracks, places[index], cell),
      obstacles,
      speedByDensity: speedByDensity(tracks, settings.densityRadius),
    };
  });
  const histograms = MEASURES.map((name) => [name, histogramsOf(scored.map(({ movement }) => movement.values[name]))]);
  const strangers = others.filter((_, index) => !scores[index].isMatched && scores[index].people.length > 0);
  const notes = real.people.length
    ? [...notesOnStrangers(strangers), ...others.flatMap(({ name }, index) => notesOn(name, scores[index], settings))]
    : [`Nobody in "${reference.name}" ${farEnough(settings)}`];
  return {
    sides,
    histograms: Object.fromEntries(histograms),
    settings,
    warnings: trackingWarnings(reference, others),
    notes: [...notes, ...others.flatMap(notesOnRealPeople)],
  };
}

function overlaps(a: Bounds, b: Bounds): boolean {
  return a.minX <= b.maxX && b.minX <= a.maxX && a.minY <= b.maxY && b.minY <= a.maxY;
}

function trackingWarnings({ name, recording, examples }: Subject, others: readonly Subject[]): string[] {
  // Two of our own runs were not tracked at all: what differs between them is the result.
  if (examples) return [];
  const warnings = others.flatMap((other) =>
    (other.examples ?? [{ name: other.name, tracks: other.recording.tracks }]).flatMap(
      (tracked) => trackingWarning({ name, tracks: recording.tracks }, tracked) ?? [],
    ),
  );
  return [...new Set(warnings)];
}

function farEnough({ travel }: CompareSettings): string {
  return `ends ${travel} m or more from their start, so the figures do not apply; lower the least travel (travel) to count them.`;
}

/** One sentence for them all, as with a run of each model there are five. */
function notesOnStrangers(sides: { name: string }[]): string[] {
  if (sides.length === 0) return [];
  const names = new Intl.ListFormat('en-GB').format(sides.map(({ name }) => `"${name}"`));
  return [
    `${names} ${sides.length > 1 ? 'have' : 'has'} other people than the reference, so arrivals and each person's travel time do not apply, and the distances in duration and length also depend on the place.`,
  ];
}

function notesOnRealPeople({ name, recording: { tracks } }: Subject): string[] {
  const { size } = mixedInto(tracks);
  if (size === 0) return [];
  return [
    `The figures of "${name}" include its ${counted(size, 'real person', 'real people')}, so they flatter the model; run it without them to judge the model alone.`,
  ];
}

function notesOn(name: string, { people, isMatched, figures }: Score, settings: CompareSettings): string[] {
  if (people.length === 0)
    return [
      isMatched
        ? `Nobody in "${name}" has the id of someone who counts in the reference, so the figures do not apply; set people to different.`
        : `Nobody in "${name}" ${farEnough(settings)}`,
    ];
  const missing = MEASURES.filter((measure) => Number.isNaN(figures[measure]));
  return [
    Number.isNaN(figures.detection) &&
      `Detection does not apply to "${name}": it needs four people on each side who are seen for about 5 s.`,
    missing.length > 0 &&
      `The distance of "${name}" leaves out ${missing.join(' and ')}, of which the reference has none or too little is seen.`,
  ].filter((note) => note !== false);
}
