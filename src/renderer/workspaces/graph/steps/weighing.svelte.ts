import type { OutputOf, Started } from '../../../../main/api/contract.ts';
import { call } from '../../../state/api.ts';
import { clock } from '../../../state/clock.svelte.ts';
import { jobs } from '../../../state/jobs.svelte.ts';
import { type Loaded, loaded } from '../../../state/loaded.svelte.ts';
import type { TracedRun } from './traced-run.svelte.ts';

/** Milliseconds. The run is simulated again up to the step, which is too much to do for each step that is passed. */
const SETTLING = 250;

export type Weighing = Loaded<OutputOf<'weighedEdges'> extends Started<infer Step> ? Step : never>;

/** The edges that the selected agent weighed, while the clock stands still. Call it while a component is set up. */
export function loadedWeighing(traced: TracedRun): Weighing {
  return loaded(
    () => {
      const { run, trace, graph, agent, row } = traced;
      if (!run || !trace || !graph || row === undefined || clock.playing) return undefined;
      // Well inside the step, since the trace's times are rounded.
      const time = trace.time[row] + graph.settings.step / 4;
      return { run: run.id, graph: graph.id, person: trace.people[agent], time };
    },
    async (request, signal) => {
      await new Promise((settled) => setTimeout(settled, SETTLING));
      signal.throwIfAborted();
      return jobs.finish(call('weighedEdges', request), { signal });
    },
  );
}
