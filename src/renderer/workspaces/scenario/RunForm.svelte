<script lang="ts">
  import { untrack } from 'svelte';
  import type { Settings } from '../../../core/parameters.ts';
  import type { Item } from '../../../core/project/item.ts';
  import { models } from '../../../core/simulation/models.ts';
  import CommandButton from '../../controls/CommandButton.svelte';
  import Form from '../../controls/Form.svelte';
  import NameField from '../../controls/NameField.svelte';
  import NumberField from '../../controls/NumberField.svelte';
  import ParameterForm from '../../controls/ParameterForm.svelte';
  import SelectField from '../../controls/SelectField.svelte';
  import { call } from '../../state/api.ts';
  import { clock } from '../../state/clock.svelte.ts';
  import { jobs } from '../../state/jobs.svelte.ts';
  import { project } from '../../state/project.svelte.ts';
  import { selection } from '../../state/selection.svelte.ts';
  import { newGraphCommand } from '../graph/graph-commands.ts';

  /** With `previous`, the form starts from that run's settings and the next seed. */
  let { scenario, previous }: { scenario: Item; previous?: Item<'run'> } = $props();
  const start = untrack(() => previous);

  let graphId = $state(project.inputOf(start, 'graph')?.id ?? selection.graph);
  let model = $state(start?.details.model ?? 'pag');
  let seed = $state<number | undefined>((start?.details.seed ?? 0) + 1);
  let duration = $state(start?.details.duration);
  let settings = $state.raw<Settings>(start?.details.settings ?? {});
  let name = $state<string>();

  const graphs = $derived(project.ofKind('graph'));
  const graph = $derived(graphs.find(({ id }) => id === graphId) ?? graphs.at(-1));
  const suggestedName = $derived(project.freeName('run', `${scenario.name.replace(/ replay$/, '')} run`));

  function chooseModel(next: string): void {
    model = next;
    settings = {};
  }

  async function simulate(): Promise<void> {
    if (!graph) return;
    const request = {
      name: name ?? suggestedName,
      scenario: scenario.id,
      graph: graph.id,
      model,
      seed,
      duration,
      settings,
    };
    const run = await jobs.finish(call('simulate', request));
    await selection.showNew(run, 'scenario');
    clock.cover(run.details);
    clock.seek(run.details.start);
    clock.play();
  }
</script>

{#if graph}
  <Form action={previous ? 'Simulate again' : 'Simulate'} run={simulate} secondary={Boolean(previous)}>
    <SelectField
      label="Examples"
      help="The graph from which the agents take their steps"
      options={graphs.map((item) => [item.id, item.name] as const)}
      bind:value={() => graph.id, (id) => (graphId = id)}
    />
    <SelectField
      label="Model"
      help={models[model].help}
      options={Object.entries(models).map(([key, { label }]) => [key, label] as const)}
      bind:value={() => model, chooseModel}
    />
    <NumberField
      label="Seed"
      help="The same seed gives the same run"
      min={0}
      max={2 ** 32 - 1}
      whole
      required
      bind:value={seed}
    />
    <NumberField label="Duration" unit="s" min={0.1} placeholder="until all arrive" bind:value={duration} />
    <NameField bind:typed={name} suggested={suggestedName} />
    <ParameterForm parameters={models[model].parameters} bind:settings />
  </Form>
{:else}
  <p class="quiet">Agents take their steps from a graph, and the project has none yet.</p>
  <CommandButton command={newGraphCommand} text="Build a graph…" look="primary" />
{/if}
