<script lang="ts">
  import type { Inflow } from '../../../../../core/scenario/format.ts';
  import type { Editor } from '../../editor/editor.svelte.ts';
  import Amount from '../fields/Amount.svelte';
  import { editablePart } from '../fields/editable.ts';
  import FlowFields from '../fields/FlowFields.svelte';
  import PopulationField from '../fields/PopulationField.svelte';

  const TURNS = [
    ['left', 'Turn left'],
    ['straight', 'Go straight'],
    ['right', 'Turn right'],
  ] as const;

  let { editor, element: inflow }: { editor: Editor; element: Inflow } = $props();
  const turns = $derived(editablePart(inflow.turns, (next) => (inflow.turns = next)));
</script>

<PopulationField {editor} id={inflow.population} ofVehicles />
<Amount label="Rate" unit="vehicles/min" factor={60} min={0} max={6000} required bind:value={inflow.rate} />
<Amount
  label="At the start"
  help="How many are already spread along the road, up to the next junction"
  unit="vehicles"
  min={0}
  max={1e6}
  whole
  required
  bind:value={inflow.present}
/>
{#each TURNS as [turn, label] (turn)}
  <Amount
    {label}
    help="Relative numbers that go each way at a junction"
    unit="parts"
    min={0}
    max={1e6}
    required
    bind:value={turns[turn]}
  />
{/each}
<FlowFields flow={inflow} unit="vehicles" />
