import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { replayFigures } from '../src/core/analysis/replay-figures.ts';
import { distance } from '../src/core/geometry/point.ts';
import { seededRandom } from '../src/core/random.ts';
import type { Scenario } from '../src/core/scenario/format.ts';
import { presetScenario } from '../src/core/scenario/presets.ts';
import { replayScenario } from '../src/core/scenario/replay.ts';
import { Simulation } from '../src/core/simulation/simulation.ts';
import { mean, quantileOfSorted, sorted } from '../src/core/statistics.ts';
import { type Recording, recordingOf, trackFromRows } from '../src/core/trajectories/recording.ts';
import { hasDatasets } from '../tests/support/datasets.ts';
import { followingOf } from '../tests/support/following.ts';
import { footfallJson } from '../tests/support/footfall.ts';
import { openSquare } from '../tests/support/open-square.ts';
import { readDataset } from '../tests/support/read-dataset.ts';
import { replayPairs, scenes } from '../tests/support/replay-pairs.ts';
import { randomTown } from '../tests/support/road-plans.ts';
import { judgeTraffic } from '../tests/support/traffic-faults.ts';
import { examplesFrom, runTraffic, trafficExamples } from '../tests/support/traffic-runs.ts';
import { cpuSeconds } from './outliers/cpu-seconds.ts';
import { type Figure, timed } from './report.ts';

const SEEDS = 20;
const TOWNS = 40;
const HALF_MINUTE = 30;
/** Seconds over which even the smallest square keeps its density. */
const WHILE_FULL = 10;

function conduct(name: string, scenarios: Scenario[]): Figure[] {
  const runs = scenarios.map((scenario, seed) => {
    const { recording, report } = runTraffic(scenario, seed + 1);
    return { ...report, ...judgeTraffic(scenario, recording) };
  });
  const total = (read: (run: (typeof runs)[number]) => number): number => runs.reduce((sum, run) => sum + read(run), 0);
  return [
    {
      name: `${name}: arrived; stops at red, and for people`,
      value: `${total((run) => run.arrived)} of ${total((run) => run.agents)}; ${total((run) => run.waitedAtRed)}, ${total((run) => run.waitedForPeople)}`,
    },
    {
      name: `${name}: steps overlapping, off the road, over red, among people`,
      value: (['overlaps', 'offRoad', 'ranRed', 'amongPeople'] as const)
        .map((fault) => total((run) => run.faults[fault].length))
        .join(', '),
      target: '0',
    },
  ];
}

/** Microseconds of processor time for each agent and step, on one thread. */
function stepCost(scenario: Scenario | ReturnType<typeof crowdOf>, agents: number): number {
  const request = {
    scenario,
    graph: trafficExamples(),
    model: 'heter-sim',
    settings: {},
    seed: 1,
    duration: WHILE_FULL,
  };
  const costs = [1, 2].map(() => {
    const simulation = new Simulation(request);
    return cpuSeconds(() => {
      while (!simulation.isOver) simulation.step();
    });
  });
  return (1e6 * Math.min(...costs)) / (agents * WHILE_FULL * 10);
}

const crowdOf = (people: number) => ({ agents: openSquare(people).agents });

function speed(): Figure[] {
  const [small, middle, large] = [5000, 20_000, 80_000].map((people) => stepCost(crowdOf(people), people));
  const cars = stepCost(presetScenario('traffic-1', { agents: 3000 }), 3000);
  return [
    {
      name: 'A step among 5,000, 20,000 and 80,000 walkers',
      value: `${[small, middle, large].map((cost) => cost.toFixed(1)).join(', ')} µs`,
    },
    {
      name: '20,000 walkers on one thread, times real time',
      value: (0.1 / (20_000 * middle * 1e-6)).toFixed(2),
    },
    { name: 'A step among 3,000 cars on a road', value: `${cars.toFixed(1)} µs` },
  ];
}

/** The whole command, from starting Node to the saved run. */
async function realTime(): Promise<Figure> {
  const folder = mkdtempSync(join(tmpdir(), 'footfall-'));
  const [project, file] = ['square.footfall', 'square.json'].map((name) => join(folder, name));
  try {
    writeFileSync(file, JSON.stringify(crowdOf(20_000)));
    footfallJson('synthetic-traffic', project, '--as', 'examples');
    footfallJson('build', project, 'examples', '--as', 'examples');
    footfallJson('scenario', project, '--as', 'square', '--file', file);
    const flags = ['--as', 'run', '--model', 'heter-sim', '--threads', '2', '--duration', `${HALF_MINUTE}`];
    const { seconds } = await timed(() => footfallJson('simulate', project, 'square', ...flags));
    return {
      name: '20,000 walkers on two threads, times real time',
      value: (HALF_MINUTE / seconds).toFixed(2),
      target: '≥ 1',
    };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function pairs(): Figure[] {
  return replayPairs.map(([examples, scene]) => {
    const [real, graph] = [scenes[scene](), examplesFrom(scenes[examples]())];
    const figures = replayFigures(real, runTraffic(replayScenario(real), 1, graph).recording);
    return {
      name: `${examples} → ${scene}: arrived, contacts, distance`,
      value: [figures.arrived, figures.contacts, figures.distance].map((figure) => figure.toFixed(3)).join(', '),
      target: '≥ 0.98, < 0.01',
    };
  });
}

function motorway(): Figure[] {
  const real = readDataset('ngsim/us101.csv');
  const scenario = replayScenario(real);
  const describe = (recording: Recording): string => {
    const { speeds, gaps } = followingOf(recording);
    const spread = (values: number[]): string =>
      [0.1, 0.5, 0.9].map((share) => quantileOfSorted(sorted(values), share).toFixed(1)).join(' / ');
    return `${spread(speeds)} m/s (mean ${mean(speeds).toFixed(1)}); ${spread(gaps)} m; ${gaps.filter((gap) => gap < 0).length} of ${gaps.length}`;
  };
  // The peer keeps its entry speed, through whoever is in the way.
  const steady = scenario.agents.map(({ id, time, position, velocity, goal, size }) => ({
    ...trackFromRows(id, [
      [time, position.x, position.y],
      [time + distance(position, goal) / Math.max(1, Math.hypot(velocity.x, velocity.y)), goal.x, goal.y],
    ]),
    kind: 'car',
    size,
  }));
  const examples = {
    'synthetic traffic': trafficExamples(),
    Lankershim: examplesFrom(readDataset('ngsim/lankershim.csv')),
    itself: examplesFrom(real),
  };
  return [
    {
      name: 'US-101 recorded: speeds and gaps (10 / 50 / 90%), overlaps',
      value: describe(real),
      peer: `${describe(recordingOf(steady))} (steady)`,
    },
    ...Object.entries(examples).map(([name, graph]) => ({
      name: `US-101 from ${name}`,
      value: describe(runTraffic(scenario, 1, graph).recording),
    })),
  ];
}

export default async function traffic(): Promise<Figure[]> {
  return [
    ...['traffic-1', 'traffic-2', 'traffic-3', 'mixed-models'].flatMap((name) =>
      conduct(name, new Array<Scenario>(SEEDS).fill(presetScenario(name))),
    ),
    ...conduct(
      'Random towns',
      Array.from({ length: TOWNS }, (_, town) => randomTown(seededRandom(town), 4)),
    ),
    ...(hasDatasets ? [...pairs(), ...motorway()] : []),
    ...speed(),
    await realTime(),
  ];
}
