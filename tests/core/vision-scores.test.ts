import { expect, it } from 'vitest';
import { type GroundTrack, motScores } from '../../bench/tracking/mot-scores.ts';
import { idealKeyframes } from '../../bench/tracking/simulated-user.ts';

function standing(x: number, ...frames: number[]): GroundTrack {
  return new Map(frames.map((frame) => [frame, { x, y: 0 }]));
}

it('scores a case worked out on paper', () => {
  // A is found in frames 0-2, then by another track in 3-4: one switch. B is found in 0-3 and missed in 4.
  // A fourth track is 1.5 m from B in frames 3-4: two false positives. MOTA = 1 − (1 + 2 + 1) / 10.
  // The best pairing has 3 positions of A and 4 of B right, among 10 true and 11 found. IDF1 = 14 / 21.
  const truth = [standing(0, 0, 1, 2, 3, 4), standing(10, 0, 1, 2, 3, 4)];
  const found = [standing(0.5, 0, 1, 2), standing(0.2, 3, 4), standing(10.9, 0, 1, 2, 3), standing(11.5, 3, 4)];
  expect(motScores(truth, found, 1)).toEqual({ mota: 0.6, idf1: 14 / 21, misses: 1, falsePositives: 2, switches: 1 });
});

it('keeps a match while it holds, though another track is nearer', () => {
  const scores = motScores([standing(0, 0, 1)], [standing(0.9, 0, 1), standing(0, 1)], 1);
  expect(scores).toMatchObject({ misses: 0, falsePositives: 1, switches: 0 });
});

it('scores nothing found as zero', () => {
  expect(motScores([standing(0, 0, 1)], [], 1)).toMatchObject({ mota: 0, idf1: 0 });
});

it('counts a keyframe for each end and each turn', () => {
  const along = (xs: number[]) => xs.map((x, frame) => ({ frame, box: { x, y: 0, width: 4, height: 10 } }));
  expect(idealKeyframes(along([0, 5, 11, 15]))).toBe(2);
  expect(idealKeyframes(along([0, 5, 10, 5, 0]))).toBe(3);
});
