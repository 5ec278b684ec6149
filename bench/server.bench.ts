// The simulation server: whether a long session grows, and how a good client fares beside bad ones.
import { join } from 'node:path';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { noProgress } from '../src/core/progress.ts';
import { syntheticStreet } from '../src/core/sample/street.ts';
import { box } from '../src/core/scenario/presets/preset.ts';
import { LiveRun } from '../src/core/simulation/live/live-run.ts';
import { quantileOfSorted, sorted } from '../src/core/statistics.ts';
import { createStarterGraph } from '../src/main/actions/starter-graph.ts';
import { workOnThisThread } from '../src/main/jobs/work.ts';
import { closeProject, openProject } from '../src/main/project/project.ts';
import { SimulationServer } from '../src/main/server/simulation-server.ts';
import { graphOf } from '../tests/support/authored-runs.ts';
import { scratchFolder } from '../tests/support/scratch.ts';
import { type Client, connect, corridor } from '../tests/support/served-crowds.ts';
import { bundle } from '../tests/support/source-bundle.ts';
import { type Figure, timed } from './report.ts';

const HOURS = 6;
const PLACES = 200;

function longSession(): Figure[] {
  setFlagsFromString('--expose-gc');
  const collect = runInNewContext('gc');
  const graph = graphOf(syntheticStreet({ seed: 1, seconds: 60 }));
  const run = new LiveRun({ scenario: corridor({ rate: 0.4 }), graph, model: 'pag', settings: {}, seed: 1 }, PLACES);
  let arrived = 0;
  const megabytesAfter = (hours: number) => {
    while (run.time < 3600 * hours) arrived += run.step().length;
    collect();
    const { heapUsed, arrayBuffers } = process.memoryUsage();
    return (heapUsed + arrayBuffers) / 1e6;
  };
  const growth = -megabytesAfter(1) + megabytesAfter(HOURS);
  return [
    { name: `People through ${PLACES} places in ${HOURS} simulated hours`, value: `${arrived}` },
    { name: 'Turned away', value: `${run.census.turnedAway}`, target: '0' },
    { name: `Growth of memory from hour 1 to hour ${HOURS}`, value: `${growth.toFixed(2)} MB` },
  ];
}

async function stepTimes(client: Client): Promise<string> {
  const times: number[] = [];
  for (let step = 0; step < 300; step++) times.push(1000 * (await timed(() => client.ask('step'))).seconds);
  return [0.5, 0.99].map((share) => `${quantileOfSorted(sorted(times), share).toFixed(1)} ms`).join(', ');
}

async function besideBadClients(): Promise<Figure> {
  const project = openProject(join(scratchFolder(), 'served.footfall'), { create: true });
  await createStarterGraph(project, workOnThisThread(noProgress), { recording: 'street', graph: 'walks' });
  const server = await SimulationServer.start({ project, ...bundle });
  const [good, heavy, flooder] = await Promise.all([1, 2, 3].map(() => connect(server.status().url)));
  await good.ask('load', { scenario: corridor() });
  await good.ask('watch');
  await stepTimes(good);
  const alone = await stepTimes(good);

  const fills = [{ area: box(0, 0, 100, 100), count: 5000 }];
  await heavy.ask('load', { scenario: { fills, exits: [{ area: box(5000, 0, 1, 100) }] } });
  await heavy.ask('watch');
  await heavy.ask('run', { speed: 1000 });
  heavy.socket.pause();
  for (let i = 0; i < 50_000; i++) flooder.socket.send('{');
  const beside = await stepTimes(good);
  await server.close();
  heavy.socket.terminate();
  closeProject(project);
  return {
    name: 'A step and its frame (median, 99%), beside a flood of garbage and 5,000 agents that nobody reads',
    value: beside,
    peer: `${alone} alone`,
  };
}

export default async (): Promise<Figure[]> => [...longSession(), await besideBadClients()];
