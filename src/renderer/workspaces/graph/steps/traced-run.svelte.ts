import { coverageOf } from '../../../../core/graph/explore/coverage.ts';
import { rowAt } from '../../../../core/graph/explore/moments.ts';
import type { Item } from '../../../../core/project/item.ts';
import { call } from '../../../state/api.ts';
import { clock } from '../../../state/clock.svelte.ts';
import { jobs } from '../../../state/jobs.svelte.ts';
import { loaded, loadedRecording } from '../../../state/loaded.svelte.ts';
import { project } from '../../../state/project.svelte.ts';
import { selection } from '../../../state/selection.svelte.ts';

/** For `GAPS`: crimson, amber and violet, which colour-blind readers can tell apart, and from the blue of the rest. */
export const GAP_COLOURS = ['#e22650', '#d99a1c', '#a06be0'];

/** A run with its choices, and the selected agent's present one. Make it while a component is set up. */
export class TracedRun {
  #run: () => Item<'run'> | undefined = () => undefined;
  readonly run = $derived(this.#run());
  readonly simulated = loadedRecording(() => this.run);
  readonly tracks = $derived(this.simulated.value?.tracks ?? []);
  readonly loading = loaded(
    // Undo can bring a deleted graph back.
    () => this.run && { run: this.run.id, kept: this.run.inputs.map(({ id }) => Boolean(project.item(id))) },
    (request, signal) => jobs.finish(call('runTrace', request), { signal }),
  );
  readonly trace = $derived(this.loading.value?.trace);
  readonly coverage = $derived(this.loading.value && coverageOf(this.loading.value));
  /** Indexes the trace's `people`; −1 for nobody. */
  readonly agent = $derived(this.trace?.people.findIndex((id) => id === selection.person) ?? -1);
  readonly graph = $derived(this.loading.value?.graphs[this.loading.value.graphOf[this.agent]]);
  readonly row = $derived(
    this.trace && this.graph && rowAt(this.trace, this.agent, clock.time, this.graph.settings.step),
  );

  constructor(run: () => Item<'run'>) {
    this.#run = run;
  }
}
