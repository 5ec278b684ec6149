import type { Graph } from '../graph/graph.ts';
import { InputError } from '../input-error.ts';
import { resolveSettings } from '../parameters.ts';
import type { Progress } from '../progress.ts';
import type { Scenario } from '../scenario/scenario.ts';
import { type Recording, recordingOf } from '../trajectories/recording.ts';
import { Crowd } from './crowd.ts';
import { models } from './models.ts';
import { Run, type RunReport } from './run.ts';

export type { RunReport };

export interface SimulationRequest {
  scenario: Scenario;
  graph: Graph;
  /** A key of `models`. */
  model: string;
  /** Checked against the model's parameters; what is missing takes its default. */
  settings: Record<string, unknown>;
  seed: number;
  /** Seconds from the first entry. Without it, the run lasts until everyone has arrived or is stuck. */
  duration?: number;
}

export function simulate(request: SimulationRequest, progress: Progress): { recording: Recording; report: RunReport } {
  const { scenario, graph, seed, duration = Infinity } = request;
  if (!Object.hasOwn(models, request.model)) {
    throw new InputError(`There is no model "${request.model}"; choose from ${Object.keys(models).join(', ')}.`);
  }
  if (!(duration > 0)) throw new InputError(`A run cannot last ${duration} s; give a duration above 0, or none.`);
  checkAgents(scenario);
  const model = models[request.model];
  const crowd = new Crowd(scenario.agents);
  const steering = model.create(crowd, graph, resolveSettings(model.parameters, request.settings), seed);
  const start = scenario.agents.reduce((earliest, { time }) => Math.min(earliest, time), Infinity);

  const run = new Run(scenario, crowd, steering, start + duration);
  while (!run.isOver) {
    run.step();
    progress(Math.min(1, Math.max(run.done, (crowd.time - start) / duration)), 'Simulating');
  }
  return { recording: recordingOf(run.log.tracks(), scenario.obstacles), report: run.report };
}

function checkAgents({ agents }: Scenario): void {
  for (const { id, time, position, velocity, goal } of agents) {
    if ([time, position.x, position.y, velocity.x, velocity.y, goal.x, goal.y].every(Number.isFinite)) continue;
    throw new InputError(`Agent ${id} lacks a time, position, velocity or goal; give each as numbers.`);
  }
}
