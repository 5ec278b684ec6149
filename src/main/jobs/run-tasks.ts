import { existsSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import type { Progress } from '../../core/progress.ts';
import { simulate, type SimulationRequest } from '../../core/simulation/simulate.ts';
import { type Hire, Simulation } from '../../core/simulation/simulation.ts';
import type { Explanation } from '../../core/simulation/trace.ts';
import { summariseRecording } from '../../core/trajectories/summary.ts';

/** Beyond this, the part of a step that one thread must do outweighs the rest. */
const MOST_THREADS = 16;
/** From this module as source, in a chunk of the build, and in one of its entry points. */
const CREW_THREAD = ['./crew-thread.ts', '../crew.js', './crew.js'];

/** `threads` counts the calling one. */
export function hiring(threads = availableParallelism()): Hire | undefined {
  if (threads < 2) return undefined;
  const entry = CREW_THREAD.map((path) => new URL(path, import.meta.url)).find((url) => existsSync(url)) as URL;
  return (briefing) => {
    for (let thread = 1; thread < Math.min(threads, MOST_THREADS); thread++) {
      // The run notices by itself a thread that fails at its work, and does without one that never starts.
      new Worker(entry, { workerData: briefing }).on('error', () => undefined).unref();
    }
  };
}

export const runTasks = {
  simulate({ threads, ...request }: SimulationRequest & { threads?: number }, progress: Progress) {
    const run = simulate(request, progress, undefined, hiring(threads));
    return { ...run, summary: summariseRecording(run.recording) };
  },

  explainStep(input: {
    request: SimulationRequest;
    sample: number;
    person: string;
    time: number;
  }): Explanation | undefined {
    return new Simulation(input.request, input.sample).explain(input.person, input.time);
  },
};
