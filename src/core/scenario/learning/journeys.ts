import { between, distance, type Point } from '../../geometry/point.ts';
import { endOf, positionAt, startOf, stretchesOf, type Track } from '../../trajectories/recording.ts';
import { MEASURING_STEP } from '../../trajectories/summary.ts';
import { cornersAlong, type Sample } from './corners.ts';
import type { LearningSettings } from './parameters.ts';

/** Seconds. Someone who is unseen for longer has left and come back. */
const LONGEST_GAP = 5;
/** Metres. Shuffling about within this distance is one stop. */
const STOP_SIZE = 0.8;
/** Seconds. A shorter pause is part of the walk. */
const SHORTEST_STOP = 1;
/** More than this comes from noise in the track, not from going round others. */
const MOST_WINDING = 1.2;

/** A place that someone passes, or stays at from `arrival` to `departure`. */
export interface Visit extends Point {
  arrival: number;
  departure: number;
  /** How many times longer than a straight line their way here was. */
  winding?: number;
}

/** One person's time in the scene. They walk straight from each visit to the next. There are at least two. */
export interface Journey {
  track: Track;
  visits: Visit[];
}

export function journeysOf(track: Track, { cornerCost, standingSpeed }: LearningSettings): Journey[] {
  return presencesOf(track)
    .filter((samples) => samples.length > 1)
    .map((samples) => ({ track, visits: visitsAt(samples, cornersAlong(samples, cornerCost), standingSpeed) }));
}

/** Short gaps are bridged. */
function presencesOf(track: Track): Sample[][] {
  const presences: Sample[][] = [];
  let lastSeen = -Infinity;
  for (const stretch of stretchesOf(track)) {
    const [start, end] = [startOf(stretch), endOf(stretch)];
    if (start - lastSeen > LONGEST_GAP) presences.push([]);
    const steps = end > start ? Math.max(1, Math.round((end - start) / MEASURING_STEP)) : 0;
    for (let step = 0; step <= steps; step++) {
      const time = step === steps ? end : start + ((end - start) * step) / steps;
      const position = positionAt(stretch, time);
      if (position) presences[presences.length - 1].push({ ...position, time });
    }
    lastSeen = end;
  }
  return presences;
}

/** The first and last visits take no time, so whoever appears standing has an entrance and then a stop. */
function visitsAt(samples: Sample[], corners: number[], standingSpeed: number): Visit[] {
  const passing = ({ x, y, time }: Sample): Visit => ({ x, y, arrival: time, departure: time });
  const visits = [passing(samples[0])];
  for (let i = 1; i < corners.length; i++) {
    const [from, to] = [samples[corners[i - 1]], samples[corners[i]]];
    const [length, seconds] = [distance(from, to), to.time - from.time];
    if (length >= standingSpeed * seconds || seconds < SHORTEST_STOP) {
      let walked = 0;
      for (let sample = corners[i - 1]; sample < corners[i]; sample++)
        walked += distance(samples[sample], samples[sample + 1]);
      visits.push({ ...passing(to), winding: Math.min(MOST_WINDING, walked / length || 1) });
      continue;
    }
    // A slow drift, as in a queue, becomes a row of stops.
    const stops = Math.max(1, Math.round(length / STOP_SIZE));
    for (let stop = 0; stop < stops; stop++) {
      addStop(visits, {
        ...between(from, to, (stop + 0.5) / stops),
        arrival: from.time + (seconds * stop) / stops,
        departure: from.time + (seconds * (stop + 1)) / stops,
      });
    }
  }
  if (isStop(visits[visits.length - 1])) visits.push(passing(samples[samples.length - 1]));
  return visits;
}

/** The stop takes the place of the corner at which it begins, or joins the stop before it. */
function addStop(visits: Visit[], stop: Visit): void {
  const last = visits[visits.length - 1];
  if (visits.length === 1 || (isStop(last) && distance(last, stop) > STOP_SIZE)) return void visits.push(stop);
  const share = (stop.departure - stop.arrival) / (stop.departure - last.arrival);
  visits[visits.length - 1] = { ...last, ...between(last, stop, share), departure: stop.departure };
}

export function isStop({ arrival, departure }: Visit): boolean {
  return departure > arrival;
}
