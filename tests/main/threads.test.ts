import { Worker } from 'node:worker_threads';
import { once } from 'node:events';
import { expect, test } from 'vitest';
import { noProgress } from '../../src/core/progress.ts';
import { taggedStreet } from '../../src/core/sample/street.ts';
import { simulate } from '../../src/core/simulation/simulate.ts';
import { Simulation } from '../../src/core/simulation/simulation.ts';
import { graphOf } from '../support/authored-runs.ts';
import { openSquare } from '../support/open-square.ts';

const graph = graphOf(taggedStreet({ seed: 1, seconds: 120 }).recording);
const { side, agents } = openSquare(600);
const obstacles = [{ shape: 'circle' as const, centre: [side / 2, side / 2], radius: 3, from: 2, until: 7 }];
const request = {
  scenario: { agents, obstacles },
  graph,
  model: 'pag',
  settings: {},
  seed: 3,
  duration: 12,
  mostChoices: 1e6,
};
const alone = simulate(request, noProgress);

test('a run on three threads has the same tracks and choices as on one', async () => {
  const source = (name: string) => new URL(`../../src/core/simulation/${name}.ts`, import.meta.url).href;
  // Like the real thread, but it says when it is ready and how much it did, so that the test cannot pass by its absence.
  const script = `const { parentPort, workerData } = require('node:worker_threads');
    const modules = ${JSON.stringify(['engine', 'drivers', 'crew'].map(source))}.map((url) => import(url));
    Promise.all(modules).then(([{ helpWithRun }, { Drivers }, { Crew }]) => {
      let driven = 0;
      const { drive } = Drivers.prototype;
      Drivers.prototype.drive = function (agent) { driven++; drive.call(this, agent); };
      const { help } = Crew.prototype;
      Crew.prototype.help = function () { parentPort.postMessage('ready'); help.call(this); };
      helpWithRun(workerData);
      parentPort.postMessage(driven);
    });`;
  const workers: Worker[] = [];
  const simulation = new Simulation(request, 0, (workerData) =>
    workers.push(...[1, 2].map(() => new Worker(script, { eval: true, workerData }))),
  );
  await Promise.all(workers.map((worker) => once(worker, 'message')));
  while (!simulation.isOver) simulation.step();
  simulation.close();
  const driven = await Promise.all(workers.map(async (worker) => (await once(worker, 'message'))[0]));
  expect(driven[0] + driven[1]).toBeGreaterThan(0);
  expect(simulation.result()).toEqual(alone);
});

test('an explained step is the one in the trace, and the cheapest of those weighed', () => {
  const { people, first, time, example, node } = alone.trace!;
  for (const person of [0, 77, 420]) {
    const row = first[person] + 9;
    const explanation = new Simulation(request).explain(people[person], time[row] + 0.2)!;
    expect([explanation.example, explanation.node]).toEqual([example[row], node[row]]);
    const cheapest = explanation.weighed.reduce((best, one) => (one.cost < best.cost ? one : best));
    expect(cheapest.example).toBe(example[row]);
    expect(Object.values(cheapest.terms).reduce((sum, term) => sum + term)).toBeCloseTo(cheapest.cost, 9);
  }
});

test('a run with more choices than the limit keeps no trace', () => {
  expect(simulate({ ...request, duration: 2, mostChoices: 1000 }, noProgress).trace).toBeUndefined();
});
