import { expect, test } from 'vitest';
import { inferParties } from '../../src/core/scenario/companions.ts';
import { replayScenario } from '../../src/core/scenario/replay.ts';
import { recordingOf, type Row, trackFromRows } from '../../src/core/trajectories/recording.ts';

const replay = (...people: Row[][]) =>
  replayScenario(recordingOf(people.map((rows, i) => trackFromRows(`${i}`, rows))));

test('a replay keeps the entry, the exit and the obstacles, and nothing else', () => {
  const track = trackFromRows('ann', [
    [2, 0, 0],
    [4, 2, 1],
    [9, 7, 7],
  ]);
  const post = { shape: 'circle', centre: { x: 1, y: 5 }, radius: 1 } as const;
  expect(replayScenario(recordingOf([track], [post]))).toMatchObject({
    obstacles: [post],
    agents: [
      {
        id: 'ann',
        time: 2,
        position: { x: 0, y: 0 },
        velocity: { x: expect.closeTo(1), y: expect.closeTo(0.5) },
        goal: { x: 7, y: 7 },
      },
    ],
  });
});

test('entry velocity is never measured across a gap or from a single row', () => {
  const { agents } = replay(
    [[0, 1, 1]],
    [
      [0, 0, 0],
      [0.1, NaN, NaN],
      [0.2, 9, 9],
    ],
    [
      [0, 0, 0],
      [0.1, 0.1, 0],
      [0.2, NaN, NaN],
      [0.3, 9, 9],
    ],
  );
  expect(agents.map(({ velocity }) => velocity.x)).toEqual([0, 0, 1]);
});

test('companions enter side by side and share a goal', () => {
  const walker = (time: number, y: number, goalY: number): Row[] => [
    [time, 0, y],
    [time + 1, 1, y],
    [time + 15, 15, goalY],
  ];
  const { agents } = replay(walker(0, 0, 0), walker(0.4, 0.7, 0.7), walker(0, -0.7, -9), walker(8, 0, 0));
  expect(inferParties(agents)).toEqual([[0, 1]]);
});
