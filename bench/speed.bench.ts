import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Graph } from '../src/core/graph/graph.ts';
import { Simulation } from '../src/core/simulation/simulation.ts';
import { median } from '../src/core/statistics.ts';
import { MEASURING_STEP } from '../src/core/trajectories/summary.ts';
import { graphOf } from '../tests/support/authored-runs.ts';
import { dataset, hasDatasets } from '../tests/support/datasets.ts';
import { cliPath, footfall, footfallJson } from '../tests/support/footfall.ts';
import { openSquare } from '../tests/support/open-square.ts';
import { scenes } from '../tests/support/replay-pairs.ts';
import { type Figure, Skipped, timed } from './report.ts';
import { detourSpeed } from './speed/detour-crowd.ts';

const MINUTE = 60;
const ROUNDS = 3;
/** Seconds over which even the smallest square keeps its density. */
const WHILE_FULL = 12;
const PEAK_MEMORY = new URL('./speed/peak-memory.ts', import.meta.url).href;

interface Timing {
  name: string;
  /** Agent-seconds per second. */
  speed: number;
  gigabytes: number;
}

/** The whole command, from starting Node to the saved run. */
async function simulateSquare(project: string, people: number, threads: number): Promise<Timing> {
  const file = `${project}.json`;
  const name = `${people} on ${threads}`;
  writeFileSync(file, JSON.stringify({ agents: openSquare(people).agents }));
  footfallJson('scenario', project, '--as', name, '--file', file, '--replace');
  const command = [
    'simulate',
    project,
    name,
    '--as',
    name,
    '--replace',
    '--duration',
    `${MINUTE}`,
    '--threads',
    `${threads}`,
  ];
  const { result, seconds } = await timed(() =>
    spawnSync(process.execPath, ['--import', PEAK_MEMORY, cliPath, ...command], { encoding: 'utf8' }),
  );
  if (result.status !== 0) throw new Error(result.stderr);
  const { rows } = footfallJson('info', project, name, '--kind', 'run');
  const gigabytes = Number(result.stderr.trim().split('\n').at(-1)) / 2 ** 20;
  return { name, speed: ((rows - people) * MEASURING_STEP) / seconds, gigabytes };
}

/** Microseconds for each agent and step, of the steps alone, so that starting up does not favour the larger crowd. */
function stepCost(graph: Graph, people: number, repeats: number): number {
  const request = { scenario: { agents: openSquare(people).agents }, graph, model: 'pag', settings: {}, seed: 1 };
  const costs = Array.from({ length: repeats }, () => {
    const simulation = new Simulation({ ...request, duration: WHILE_FULL });
    const start = performance.now();
    while (!simulation.isOver) simulation.step();
    return (1000 * (performance.now() - start)) / ((people * WHILE_FULL) / graph.settings.step);
  });
  return Math.min(...costs);
}

export default async function speed(): Promise<Figure[]> {
  if (!hasDatasets) throw new Skipped('set FOOTFALL_DATASETS to the folder of public recordings.');
  const folder = mkdtempSync(join(tmpdir(), 'footfall-'));
  const project = join(folder, 'square.footfall');
  try {
    footfallJson('import', project, dataset('social-gan/crowds_zara02.txt'), '--as', 'zara02', '--fps', '25');
    footfallJson('build', project, 'zara02', '--as', 'zara02');
    // In turn and three times over, because a shared machine's speed wanders.
    const rounds: { one: Timing; two: Timing; peer: number }[] = [];
    for (let round = 0; round < ROUNDS; round++) {
      const [one, two] = [await simulateSquare(project, 10_000, 1), await simulateSquare(project, 10_000, 2)];
      rounds.push({ one, two, peer: await detourSpeed(10_000, MINUTE) });
    }
    const [{ one, two }] = rounds;
    const ofRounds = (read: (round: (typeof rounds)[number]) => number, digits: number): string => {
      const values = rounds.map(read);
      return `${median(values).toFixed(digits)} (${values.map((value) => value.toFixed(digits)).join(', ')})`;
    };
    const [ofOne, ofTwo] = [one, two].map(({ name }) => footfall('export', project, name, '-').stdout);
    const largest = await simulateSquare(project, 100_000, 2);
    const graph = graphOf(scenes.zara02());
    const [small, large] = [stepCost(graph, 1000, 8), stepCost(graph, 100_000, 1)];
    return [
      {
        name: 'One thread, agent-seconds per second',
        value: ofRounds(({ one }) => one.speed, 0),
        peer: `DetourCrowd: ${ofRounds(({ peer }) => peer, 0)}`,
      },
      { name: 'One thread ÷ DetourCrowd', value: ofRounds(({ one, peer }) => one.speed / peer, 2), target: '≥ 1.5' },
      { name: 'Two threads ÷ one', value: ofRounds(({ one, two }) => two.speed / one.speed, 2), target: '≥ 1.6' },
      { name: 'The same rows on both', value: ofOne.length > 0 && ofOne === ofTwo ? 'yes' : 'NO', target: 'yes' },
      { name: 'One agent’s step among 1,000 and 100,000', value: `${small.toFixed(1)} and ${large.toFixed(1)} µs` },
      { name: 'Their ratio', value: (large / small).toFixed(2), target: '≤ 1.5' },
      { name: '100,000 for a minute, peak memory', value: `${largest.gigabytes.toFixed(2)} GB`, target: '< 2 GB' },
      { name: '100,000 for a minute, agent-seconds per second', value: largest.speed.toFixed(0) },
    ];
  } finally {
    rmSync(folder, { recursive: true });
  }
}
