import { munkres } from 'munkres';
import { distance, type Point } from '../../src/core/geometry/point.ts';

/** Positions by frame. */
export type GroundTrack = Map<number, Point>;

export interface MotScores {
  /** 1 − (misses + false positives + switches) / true positions (Bernardin and Stiefelhagen, 2008). */
  mota: number;
  /** 2 · positions right under the best one-to-one pairing of tracks / all positions (Ristani et al., 2016). */
  idf1: number;
  misses: number;
  falsePositives: number;
  switches: number;
}

const FORBIDDEN = 1e6;

/** A position is right when it is within `radius` of the true one. */
export function motScores(truth: GroundTrack[], found: GroundTrack[], radius: number): MotScores {
  const cost = (person: GroundTrack, track: GroundTrack, frame: number): number => {
    const [a, b] = [person.get(frame), track.get(frame)];
    return a && b && distance(a, b) <= radius ? distance(a, b) : FORBIDDEN;
  };
  const lastMatch = new Map<GroundTrack, GroundTrack>();
  let [matches, switches] = [0, 0];
  for (const frame of [...new Set(truth.flatMap((person) => [...person.keys()]))].sort((a, b) => a - b)) {
    const free = new Set(found.filter((track) => track.has(frame)));
    const unmatched: GroundTrack[] = [];
    for (const person of truth.filter((candidate) => candidate.has(frame))) {
      const track = lastMatch.get(person);
      if (track && cost(person, track, frame) < FORBIDDEN && free.delete(track)) matches++;
      else unmatched.push(person);
    }
    const tracks = [...free];
    const costs = unmatched.map((person) => tracks.map((track) => cost(person, track, frame)));
    for (const [row, column] of munkres(costs)) {
      if (costs[row][column] === FORBIDDEN) continue;
      if ((lastMatch.get(unmatched[row]) ?? tracks[column]) !== tracks[column]) switches++;
      lastMatch.set(unmatched[row], tracks[column]);
      matches++;
    }
  }

  const shared = truth.map((person) =>
    found.map((track) => [...person.keys()].filter((frame) => cost(person, track, frame) < FORBIDDEN).length),
  );
  const pairs = munkres(shared.map((row) => row.map((frames) => -frames)));
  const identified = pairs.reduce((sum, [row, column]) => sum + shared[row][column], 0);
  const [trueCount, foundCount] = [truth, found].map((tracks) => tracks.reduce((sum, track) => sum + track.size, 0));
  const [misses, falsePositives] = [trueCount - matches, foundCount - matches];
  return {
    mota: 1 - (misses + falsePositives + switches) / trueCount,
    idf1: (2 * identified) / (trueCount + foundCount),
    misses,
    falsePositives,
    switches,
  };
}
