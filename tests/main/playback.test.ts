import { join } from 'node:path';
import fc from 'fast-check';
import { afterAll, expect, test } from 'vitest';
import { tracksIn } from '../../src/core/playback/rows.ts';
import { windowOf } from '../../src/core/playback/window.ts';
import { noProgress } from '../../src/core/progress.ts';
import { syntheticStreet } from '../../src/core/sample/street.ts';
import { scenarioOf } from '../../src/core/scenario/parse.ts';
import {
  boundsOf,
  endOf,
  positionAt,
  type Recording,
  recordingOf,
  startOf,
  type Track,
  trackFromRows,
} from '../../src/core/trajectories/recording.ts';
import { summariseRecording } from '../../src/core/trajectories/summary.ts';
import { createGraph } from '../../src/main/actions/graphs.ts';
import { loadOutline, loadPerson, loadWindow } from '../../src/main/actions/playback.ts';
import { addRecording } from '../../src/main/actions/recordings.ts';
import { loadRunPlan } from '../../src/main/actions/run-plans.ts';
import { createRun } from '../../src/main/actions/runs.ts';
import { createScenario } from '../../src/main/actions/scenarios.ts';
import { workOnThisThread } from '../../src/main/jobs/work.ts';
import { readBlob, writeBlob } from '../../src/main/project/blobs.ts';
import { findItem } from '../../src/main/project/items.ts';
import { closeProject, openProject } from '../../src/main/project/project.ts';
import { openRecording } from '../../src/main/project/recordings.ts';
import { largeCrowd } from '../support/large-crowd.ts';
import { scratchFolder } from '../support/scratch.ts';

const project = openProject(join(scratchFolder(), 'p.footfall'), { create: true });
const work = workOnThisThread(noProgress);
afterAll(() => void closeProject(project));

const add = (name: string, recording: Recording) =>
  addRecording(project, { name, replace: true }, recording, {
    ...summariseRecording(recording, { measureSpeed: false }),
    source: 'test',
  }).id;

/** Rows from a quarter of a second to 25 s apart, with gaps, so that a window's neighbours may lie slices away. */
const anyTrack = fc
  .tuple(
    fc.array(fc.tuple(fc.integer({ min: 1, max: 100 }), fc.integer(), fc.nat(4)), { minLength: 1, maxLength: 9 }),
    fc.boolean(),
  )
  .map(([rows, isCar]): Track => {
    let time = -1;
    const track = trackFromRows(
      '',
      rows.map(([quarters, place, luck], row) => {
        const isGap = luck === 0 && row % 2 === 1 && row < rows.length - 1;
        return [(time += quarters / 4), isGap ? NaN : place, isGap ? NaN : row];
      }),
    );
    return isCar ? { ...track, kind: 'car', size: { length: 4, width: 2 }, facing: track.t.map(Math.sin) } : track;
  });

test('a window places everyone as the whole recording does, and holds no more than it needs', async () => {
  // So many rows make the store cut the time into several slices.
  const t = new Float64Array(450_000).map((_, row) => row / 4500);
  const quarter = fc.integer({ min: -20, max: 480 }).map((quarters) => quarters / 4);
  const tracks = fc.sample(anyTrack, { seed: 1, numRuns: 150 }).map((track, i) => ({ ...track, id: `p${i}` }));
  const id = add('odd', recordingOf([...tracks, { id: 'filler', t, x: t, y: t }]));
  const { outline, slices } = await openRecording(project, id);
  const read = slices.ends.map((_, n) => slices.read(n));
  expect(read.length).toBeGreaterThan(4);
  fc.assert(
    fc.property(fc.oneof(quarter, fc.constantFrom(...slices.ends)), fc.nat(40), (start, quarters) => {
      const end = start + quarters / 4;
      const window = tracksIn(windowOf(outline, { ...slices, read: (n) => read[n] }, { start, end }), outline);
      const times = [0, 0.3, 0.5, 1].map((share) => start + share * (end - start));
      const seen = (track?: Track) => ({
        places: times.map((time) => track && positionAt(track, time)),
        rows: [...(track?.t ?? [])].flatMap((time, row) =>
          track && time >= start && time <= end && !Number.isNaN(track.x[row])
            ? [[time, track.x[row], track.y[row], track.facing?.[row], track.kind, track.size]]
            : [],
        ),
      });
      expect(tracks.map(({ id }) => seen(window.find((part) => part.id === id)))).toEqual(tracks.map(seen));
      expect(window.filter((part) => part.t[1] <= start || part.t[part.t.length - 2] > end)).toEqual([]);
    }),
    { seed: 1, numRuns: 80 },
  );
  for (const track of tracks.slice(0, 3))
    expect(tracksIn(await loadPerson(project, work, id, track.id), outline)).toEqual([{ ...track, isPart: false }]);
});

test('a window of a crowd reads only its own slices, and an older file gets the same outline', async () => {
  const crowd = largeCrowd(1000, 240);
  const id = add('crowd', crowd);
  const { outline, slices } = await openRecording(project, id);
  expect(outline).toMatchObject({ bounds: boundsOf(crowd.tracks), rowsPerSecond: expect.closeTo(2500, -2) });
  expect([[...outline.starts], [...outline.ends]]).toEqual([crowd.tracks.map(startOf), crowd.tracks.map(endOf)]);
  const read: number[] = [];
  windowOf(outline, { ...slices, read: (n) => (read.push(n), slices.read(n)) }, { start: 110, end: 115 });
  expect([read, slices.ends.length]).toEqual([[3], 7]);

  const older = { ...readBlob<object>(project, id, 'recording'), extent: undefined };
  project.database.prepare("DELETE FROM blobs WHERE item = ? AND part = 'recording'").run(id);
  writeBlob(project, id, 'recording', older);
  expect(await loadOutline(project, id)).toEqual(outline);
  await expect(loadWindow(project, id, { start: 2, end: 1 })).rejects.toThrow('ends before it starts');
  await expect(loadPerson(project, work, id, 'nobody')).rejects.toThrow('nobody called "nobody"');
});

test('a run keeps its floor and places when its scenario changes', async () => {
  add('street', syntheticStreet({ seed: 1, seconds: 40 }));
  await createGraph(project, work, { name: 'graph', recordings: ['street'] });
  const scenario = scenarioOf({
    floor: [
      {
        points: [
          [-2, -2],
          [12, -2],
          [12, 2],
          [-2, 2],
        ],
      },
    ],
    agents: [{ position: [0, 0], goal: [9, 0] }],
  });
  createScenario(project, { scenario }, { name: 'walk' });
  await createRun(project, work, { name: 'run', scenario: 'walk' });
  createScenario(project, { scenario: scenarioOf({}) }, { name: 'walk', replace: true });
  const run = findItem(project, 'run', ['run']);
  expect(run.outOfDate).toBeDefined();
  expect(loadRunPlan(project, run)).toEqual({ ...scenario, agents: [] });
});
