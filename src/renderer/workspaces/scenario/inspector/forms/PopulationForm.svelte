<script lang="ts">
  import type { Population } from '../../../../../core/scenario/format.ts';
  import { models } from '../../../../../core/simulation/models.ts';
  import ParameterForm from '../../../../controls/ParameterForm.svelte';
  import SelectField from '../../../../controls/SelectField.svelte';
  import { project } from '../../../../state/project.svelte.ts';
  import type { Editor } from '../../editor/editor.svelte.ts';
  import ColourField from '../fields/ColourField.svelte';
  import { withChosen } from '../fields/options.ts';
  import SpeedFields from '../fields/SpeedFields.svelte';

  let { editor, element: population }: { editor: Editor; element: Population } = $props();

  const graphs = $derived(project.ofKind('graph').map(({ name }) => [name, name] as const));
  const labels = Object.entries(models).map(([key, { label }]) => [key, label] as const);
  const model = $derived(Object.entries(models).find(([key]) => key === population.model)?.[1]);
</script>

<ColourField bind:value={population.colour} />
<SpeedFields otherwise="as the examples" bind:value={population.speed} />
<SelectField
  label="Graph"
  help="The graph from which they take their steps"
  options={[[undefined, "The run's"], ...withChosen(graphs, population.graph)]}
  bind:value={population.graph}
/>
<SelectField
  label="Model"
  help={model?.help}
  options={[[undefined, "The run's"], ...withChosen(labels, population.model)]}
  bind:value={() => population.model, (next) => editor.set({ model: next, settings: {} })}
/>
{#if model}<ParameterForm parameters={model.parameters} bind:settings={population.settings} />{/if}
