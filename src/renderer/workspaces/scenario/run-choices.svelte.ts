import type { Settings } from '../../../core/parameters.ts';
import type { Item } from '../../../core/project/item.ts';
import type { Scenario } from '../../../core/scenario/format.ts';
import { call } from '../../state/api.ts';
import { edits } from '../../state/edits.ts';
import { jobs } from '../../state/jobs.svelte.ts';
import { project } from '../../state/project.svelte.ts';
import { selection } from '../../state/selection.svelte.ts';
import { suits } from './examples.ts';
import { playWhenMade } from './play-when-made.ts';

/** What a run or a preview takes besides its scenario. */
export class RunChoices {
  /** Undefined until the user chooses one. */
  graphId = $state<number>();
  /** Of the editor, where the graph that is offered first should have examples of its kinds. */
  scenario: () => Scenario | undefined = () => undefined;
  model = $state('pag');
  seed = $state(1);
  duration = $state<number>();
  settings = $state.raw<Settings>({});
  /** Undefined until the user types one. */
  name = $state<string>();
  readonly graph = $derived.by(() => {
    const [graphs, scenario] = [project.ofKind('graph'), this.scenario()];
    const suitable = graphs.filter((graph) => !scenario || suits(graph, scenario));
    const offered = suitable.length > 0 ? suitable : graphs;
    return (
      graphs.find(({ id }) => id === this.graphId) ?? offered.find(({ id }) => id === selection.graph) ?? offered.at(-1)
    );
  });

  /** With `previous`, it starts from that run's settings and the next seed. */
  constructor(previous?: Item<'run'>) {
    if (!previous) return;
    const { model, seed, duration, settings } = previous.details;
    const graphId = previous.inputs.find(({ role }) => role === 'graph')?.id;
    Object.assign(this, { graphId, model, seed: (seed + 1) % 2 ** 32, duration, settings });
  }

  get request(): { graph?: number; model: string; seed: number; duration?: number; settings: Settings } {
    const { graph, model, seed, duration, settings } = this;
    return { graph: graph?.id, model, seed, duration, settings };
  }

  suggestedName(scenario: Item): string {
    return project.freeName('run', `${scenario.name.replace(/ replay$/, '')} run`);
  }

  /** Makes a run that is kept, and plays it. */
  async simulate(scenario: Item): Promise<void> {
    const request = { ...this.request, name: this.name ?? this.suggestedName(scenario), scenario: scenario.id };
    await playWhenMade(jobs.finish(edits.inTurn(() => call('simulate', request))));
  }
}
