<script lang="ts">
  import type { Item } from '../../../core/project/item.ts';
  import { models } from '../../../core/simulation/models.ts';
  import CommandButton from '../../controls/CommandButton.svelte';
  import Fold from '../../controls/Fold.svelte';
  import Form from '../../controls/Form.svelte';
  import NameField from '../../controls/NameField.svelte';
  import NumberField from '../../controls/NumberField.svelte';
  import ParameterForm from '../../controls/ParameterForm.svelte';
  import SelectField from '../../controls/SelectField.svelte';
  import { isEnabled } from '../../state/commands.svelte.ts';
  import { project } from '../../state/project.svelte.ts';
  import { newGraphCommand } from '../graph/graph-commands.ts';
  import { hasVehicles, makeExamples, suits } from './examples.ts';
  import Amount from './inspector/fields/Amount.svelte';
  import CompareModels from './models/CompareModels.svelte';
  import FitSettings from './models/FitSettings.svelte';
  import type { RunChoices } from './run-choices.svelte.ts';

  interface Props {
    scenario: Item;
    choices: RunChoices;
    /** Beside a run, the form is for another run, and shows its settings at once. */
    again?: boolean;
    disabled?: boolean;
  }

  let { scenario, choices, again, disabled }: Props = $props();

  const { graph, model } = $derived(choices);

  const plan = $derived(choices.scenario());
  const needsTraffic = $derived(
    Boolean(plan && hasVehicles(plan) && !project.ofKind('graph').some((one) => suits(one, plan))),
  );

  async function useSynthetic(): Promise<void> {
    await makeExamples(needsTraffic);
    choices.graphId = undefined;
  }
</script>

{#if graph && !needsTraffic}
  <Form
    action={again ? 'Simulate again' : 'Simulate'}
    run={() => choices.simulate(scenario)}
    secondary={again}
    {disabled}
  >
    <Fold title={again ? 'Settings' : `Settings: seed ${choices.seed}, ${graph.name}`} inUse={again}>
      <div class="stack" class:bounded={!again}>
        <SelectField
          label="Examples"
          help="The graph from which the agents take their steps, unless their population has its own"
          options={project.ofKind('graph').map((item) => [item.id, item.name] as const)}
          bind:value={() => graph.id, (id) => (choices.graphId = id)}
        />
        <SelectField
          label="Model"
          help={models[model].help}
          options={Object.entries(models).map(([key, { label }]) => [key, label] as const)}
          bind:value={() => model, (next) => Object.assign(choices, { model: next, settings: {} })}
        />
        <Amount
          label="Seed"
          help="The same seed gives the same run"
          min={0}
          max={2 ** 32 - 1}
          whole
          required
          bind:value={choices.seed}
        />
        <NumberField label="Run for" unit="s" min={0.1} placeholder="the scenario's" bind:value={choices.duration} />
        <NameField bind:typed={choices.name} suggested={choices.suggestedName(scenario)} />
        {#if models[model].fit}<FitSettings {model} {graph} owner="the run" bind:settings={choices.settings} />{/if}
        <ParameterForm parameters={models[model].parameters} bind:settings={choices.settings} />
      </div>
    </Fold>
  </Form>
  <CompareModels {scenario} {choices} {disabled} />
{:else}
  <p class="quiet">
    {needsTraffic
      ? 'Vehicles take their speeds from examples of their own kind, and no graph has all that are needed.'
      : 'Agents take their steps from a graph of examples, and the project has none yet.'}
  </p>
  {#if isEnabled(newGraphCommand)}<CommandButton command={newGraphCommand} text="Build a graph…" look="primary" />{/if}
  <Form
    action="Use synthetic {needsTraffic ? 'traffic' : 'examples'}"
    run={useSynthetic}
    secondary={isEnabled(newGraphCommand)}
  />
{/if}

<style>
  .bounded {
    max-height: 36vh;
    overflow-y: auto;
  }
</style>
