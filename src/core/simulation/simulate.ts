import { partOf, type Progress } from '../progress.ts';
import type { RunPartial } from './preview.ts';
import { type Hire, type RunReport, Simulation, type SimulationRequest, type SimulationResult } from './simulation.ts';

export type { RunReport, SimulationRequest };

/** Steps until the first partial. Each waits twice as long as the last, up to the most. */
const FIRST_BATCH = 2;
const LARGEST_BATCH = 50;
/** Steps of all agents together in one partial, which a page must be able to take in between two frames. */
const MOST_AGENT_STEPS = 100_000;

/**
 * Runs a scenario to its end, and hands `emit` the rows as they come. With recorded people it may run several times
 * and keep the run with the fewest collisions; the partials are then those of the first.
 */
export function simulate(
  request: SimulationRequest,
  progress: Progress,
  emit?: (partial: RunPartial) => void,
  hire?: Hire,
): SimulationResult {
  const first = new Simulation(request, 0, hire);
  const { recorded } = first.scenario;
  const samples = recorded && recorded.avoidance !== 'follow' ? recorded.samples : 1;
  const collisionsOf = ({ report }: SimulationResult): number => report.recorded?.collisions ?? 0;
  let best = complete(first, partOf(progress, 0, 1 / samples), emit);
  for (let sample = 1; sample < samples && collisionsOf(best) > 0; sample++) {
    const result = complete(
      new Simulation(request, sample, hire),
      partOf(progress, sample / samples, (sample + 1) / samples),
    );
    if (collisionsOf(result) < collisionsOf(best)) best = { ...result, report: { ...result.report, sample } };
  }
  return best;
}

function complete(simulation: Simulation, progress: Progress, emit?: (partial: RunPartial) => void): SimulationResult {
  try {
    for (let batch = FIRST_BATCH; !simulation.isOver;) {
      for (let step = 0; step < batch && !simulation.isOver; step++) {
        simulation.step();
        progress(simulation.done, 'Simulating');
      }
      const partial = emit && simulation.takeRows();
      if (partial) emit(partial);
      batch = Math.min(LARGEST_BATCH, 2 * batch, Math.ceil(MOST_AGENT_STEPS / (partial?.stretches.length ?? 0)));
    }
  } finally {
    simulation.close();
  }
  return simulation.result();
}
