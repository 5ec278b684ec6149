<script lang="ts">
  import { bodyOf, isVehicle, pluralOf } from '../../../../../core/scenario/bodies.ts';
  import type { Population } from '../../../../../core/scenario/format.ts';
  import { models } from '../../../../../core/simulation/models.ts';
  import { type KindName, kindOf, KINDS } from '../../../../../core/trajectories/kinds.ts';
  import ParameterForm from '../../../../controls/ParameterForm.svelte';
  import SelectField from '../../../../controls/SelectField.svelte';
  import { project } from '../../../../state/project.svelte.ts';
  import type { Editor } from '../../editor/editor.svelte.ts';
  import { graphOf } from '../../examples.ts';
  import FitSettings from '../../models/FitSettings.svelte';
  import Amount from '../fields/Amount.svelte';
  import ColourField from '../fields/ColourField.svelte';
  import { editablePart } from '../fields/editable.ts';
  import MixFields from '../fields/MixFields.svelte';
  import { withChosen } from '../fields/options.ts';
  import SpeedFields from '../fields/SpeedFields.svelte';

  const KIND_OPTIONS = (Object.keys(KINDS) as KindName[]).map((kind) => [kind, pluralOf(kind)] as const);

  let { editor, element: population }: { editor: Editor; element: Population } = $props();

  const graphs = $derived(project.ofKind('graph').map(({ name }) => [name, name] as const));
  const labels = $derived(
    Object.entries(models)
      .filter(([key, { movesVehicles }]) => movesVehicles || !isVehicle(population) || key === population.model)
      .map(([key, { label }]) => [key, label] as const),
  );
  const graph = $derived(graphOf(population, editor.choices.graph));
  const model = $derived(Object.entries(models).find(([key]) => key === population.model)?.[1]);

  /** What was set for the old kind would not suit the new one. */
  function setKind(kind: KindName): void {
    const isKept = kind === 'walker' || model?.movesVehicles;
    editor.set({
      kind,
      size: undefined,
      speed: undefined,
      mix: undefined,
      ...(!isKept && { model: undefined, settings: {} }),
    });
  }
</script>

<SelectField label="Kind" options={KIND_OPTIONS} bind:value={() => kindOf(population), setKind} />
{#if isVehicle(population)}
  {@const size = editablePart(bodyOf(population), (next) => (population.size = next))}
  <Amount label="Length" unit="m" min={0.1} max={40} required bind:value={size.length} />
  <Amount label="Width" unit="m" min={0.1} max={10} required bind:value={size.width} />
{/if}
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
  options={[
    [undefined, isVehicle(population) ? 'The usual for vehicles' : "The run's"],
    ...withChosen(labels, population.model),
  ]}
  bind:value={() => population.model, (next) => editor.set({ model: next, settings: {} })}
/>
{#if !isVehicle(population)}<MixFields {graph} bind:value={population.mix} />{/if}
{#if model?.fit && population.model}
  {#key population.id}
    <FitSettings model={population.model} {graph} owner="the population" bind:settings={population.settings} />
  {/key}
{/if}
{#if model}<ParameterForm parameters={model.parameters} bind:settings={population.settings} />{/if}
