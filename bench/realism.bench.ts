import { type ReplayFigures, replayFigures } from '../src/core/analysis/replay-figures.ts';
import { distance, magnitude } from '../src/core/geometry/point.ts';
import { WALKING_SPEED } from '../src/core/graph/graph.ts';
import { replayScenario } from '../src/core/scenario/replay.ts';
import { mean } from '../src/core/statistics.ts';
import { type Recording, recordingOf, trackFromRows } from '../src/core/trajectories/recording.ts';
import { hasDatasets } from '../tests/support/datasets.ts';
import { replayPair, replayPairs, scenes } from '../tests/support/replay-pairs.ts';
import { type Figure, Skipped } from './report.ts';

type Read = (figures: ReplayFigures) => number;

/** The peer: everyone walks straight to their exit at their entry speed, through whoever is in the way. */
function straightLines(real: Recording): Recording {
  const tracks = replayScenario(real).agents.map(({ id, time, position, velocity, goal }) => {
    const seconds = distance(position, goal) / Math.max(WALKING_SPEED, magnitude(velocity.x, velocity.y));
    return trackFromRows(id, [
      [time, position.x, position.y],
      [time + seconds, goal.x, goal.y],
    ]);
  });
  return recordingOf(tracks);
}

export default async function realism(): Promise<Figure[]> {
  if (!hasDatasets) throw new Skipped('set FOOTFALL_DATASETS to the folder of public recordings.');
  const pairs = replayPairs.map(([examples, scene]) => {
    const real = scenes[scene]();
    return {
      name: `${examples} → ${scene}`,
      runs: replayPair(examples, scene),
      peers: [replayFigures(real, straightLines(real))],
    };
  });
  const figure = (name: string, among: typeof pairs, read: Read, digits: number, target?: string): Figure => ({
    name,
    value: mean(among.flatMap(({ runs }) => runs.map(read))).toFixed(digits),
    peer: `${mean(among.flatMap(({ peers }) => peers.map(read))).toFixed(digits)} (straight line)`,
    target,
  });
  return [
    figure('Mean distance', pairs, (run) => run.distance, 3, '≤ 0.20'),
    figure('Mean error in groups', pairs, (run) => Math.abs(run.groups - run.realGroups), 3, '≤ 0.08'),
    ...pairs.flatMap((pair) => [
      figure(`${pair.name}: distance`, [pair], (run) => run.distance, 3),
      figure(`${pair.name}: arrived`, [pair], (run) => run.arrived, 3, '≥ 0.99'),
      figure(`${pair.name}: contacts above real`, [pair], (run) => run.contacts - run.realContacts, 4, '≤ 0.001'),
    ]),
  ];
}
