import { distance, type Point } from '../geometry/point.ts';
import { seededRandom, shuffled, streamNamed } from '../random.ts';
import { Occupancy } from '../scenario/occupancy.ts';
import { median } from '../statistics.ts';
import { positionAt, type Recording, type Track } from '../trajectories/recording.ts';
import { resample } from '../trajectories/resample.ts';
import { RECORDED } from './cast.ts';

/** Metres between two centres that count as a collision, as in Pellegrini et al., and seconds between looks for one. */
const COLLISION = 0.4;
const INTERVAL = 0.2;

/** How real and virtual people got on. */
export interface MixReport {
  /** How many real people took part. */
  people: number;
  /** Metres between where real people were in the run and in the recording at the same time, over all their rows. */
  medianDeviation: number;
  /** How many times a real person came within 0.4 m of a virtual one. */
  collisions: number;
}

/** A share of a recording's people, in whole groups, with the ids that they have in a run. A larger share only adds to it. */
export function chooseRecorded({ tracks, groups }: Recording, share: number, seed: number): Track[] {
  const groupOf = new Map(groups.flatMap((group) => group.map((id) => [id, group] as const)));
  const parties = Map.groupBy(tracks, ({ id }) => groupOf.get(id) ?? id);
  const chosen = new Set<Track>();
  for (const party of shuffled(seededRandom(seed, streamNamed(RECORDED)), [...parties.values()])) {
    if (chosen.size >= Math.round(share * tracks.length)) break;
    for (const track of party) chosen.add(track);
  }
  return tracks
    .filter((track) => chosen.has(track))
    .map((track) => ({ ...track, id: `${RECORDED}.${track.id}`, population: RECORDED }));
}

export function reportMix(recorded: readonly Track[], run: readonly Track[]): MixReport {
  const originals = new Map(recorded.map((track) => [track.id, track]));
  const real = run.filter(({ id }) => originals.has(id));
  const deviations = real.flatMap(({ id, t, x, y }) =>
    Array.from(t).flatMap((time, row) => {
      const original = positionAt(originals.get(id) as Track, time);
      return original && !Number.isNaN(x[row]) ? [distance(original, { x: x[row], y: y[row] })] : [];
    }),
  );
  const virtual = run.filter(({ id }) => !originals.has(id));
  return { people: real.length, medianDeviation: median(deviations) || 0, collisions: countCollisions(real, virtual) };
}

function countCollisions(real: Track[], virtual: Track[]): number {
  const moments = new Map<number, Point[]>();
  for (const { firstStep, x, y } of resample(virtual, INTERVAL)) {
    for (let i = 0; i < x.length; i++) {
      const point = { x: x[i], y: y[i] };
      if (!moments.get(firstStep + i)?.push(point)) moments.set(firstStep + i, [point]);
    }
  }
  const occupancies = new Map([...moments].map(([step, points]) => [step, new Occupancy(points)]));
  let collisions = 0;
  for (const { firstStep, x, y } of resample(real, INTERVAL)) {
    for (let i = 0, wasFree = true; i < x.length; i++) {
      const isFree = occupancies.get(firstStep + i)?.isFree({ x: x[i], y: y[i] }, COLLISION) ?? true;
      if (wasFree && !isFree) collisions++;
      wasFree = isFree;
    }
  }
  return collisions;
}
