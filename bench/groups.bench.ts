import { detectGroups, groupParameters } from '../src/core/behaviour/groups/detect.ts';
import { distance } from '../src/core/geometry/point.ts';
import { resolveSettings } from '../src/core/parameters.ts';
import { mean } from '../src/core/statistics.ts';
import { endOf, positionAt, startOf, type Track } from '../src/core/trajectories/recording.ts';
import { MEASURING_STEP } from '../src/core/trajectories/summary.ts';
import { hasDatasets } from '../tests/support/datasets.ts';
import { pairF1, scenesWithGroups } from '../tests/support/published-groups.ts';
import { type Figure, Skipped } from './report.ts';

/** The peer: in view together for 2 s, on average within 1.4 m, and with velocities within 0.5 m/s. */
function keepPace(a: Track, b: Track): boolean {
  const gaps = [];
  for (let time = Math.max(startOf(a), startOf(b)); time <= Math.min(endOf(a), endOf(b)); time += MEASURING_STEP) {
    const [one, other] = [positionAt(a, time), positionAt(b, time)];
    if (one && other) gaps.push({ x: one.x - other.x, y: one.y - other.y });
  }
  const drifts = gaps.slice(1).map((gap, i) => distance(gap, gaps[i]) / MEASURING_STEP);
  return (
    drifts.length * MEASURING_STEP >= 2 && mean(gaps.map(({ x, y }) => Math.hypot(x, y))) <= 1.4 && mean(drifts) <= 0.5
  );
}

function plainGroups(tracks: Track[]): string[][] {
  let groups: Track[][] = [];
  for (const track of tracks) {
    const met = groups.filter((group) => group.some((other) => keepPace(track, other)));
    groups = [...groups.filter((group) => !met.includes(group)), [...met.flat(), track]];
  }
  return groups.map((group) => group.map(({ id }) => id));
}

export default async function groups(): Promise<Figure[]> {
  if (!hasDatasets) throw new Skipped('set FOOTFALL_DATASETS to the folder of public recordings.');
  const scenes = scenesWithGroups();
  const scoresWith = (settings: object): number[] =>
    scenes.map(({ tracks, groups }) =>
      pairF1(detectGroups(tracks, resolveSettings(groupParameters, { ...settings })), groups),
    );
  const ours = scoresWith({});
  const plain = scenes.map(({ tracks, groups }) => pairF1(plainGroups(tracks), groups));
  const grid = [1.2, 1.3, 1.4, 1.5, 1.6].flatMap((reach) =>
    [0.4, 0.5, 0.6].flatMap((drift) => [40, 50, 60].map((share) => scoresWith({ reach, drift, share }))),
  );
  const heldOut = scenes.map((_, scene) => {
    const others = (scores: number[]): number => mean(scores.toSpliced(scene, 1));
    return grid.toSorted((a, b) => others(b) - others(a))[0][scene];
  });
  const means = grid.map(mean);
  return [
    ...scenes.map(({ name }, i) => ({
      name: `${name}: F1 over pairs`,
      value: ours[i].toFixed(3),
      peer: plain[i].toFixed(3),
    })),
    { name: 'Mean', value: mean(ours).toFixed(3), peer: `${mean(plain).toFixed(3)} (plain rule)`, target: '≥ 0.85' },
    {
      name: `Mean, over ${grid.length} nearby settings`,
      value: `${Math.min(...means).toFixed(3)} to ${Math.max(...means).toFixed(3)}`,
    },
    { name: 'Mean, each scene with the setting that is best on the other three', value: mean(heldOut).toFixed(3) },
  ];
}
