<script lang="ts">
  import { ORIGINS, ROUTE_STARTS } from '../../../../../core/scenario/editing/routing.ts';
  import type { Route } from '../../../../../core/scenario/format.ts';
  import SelectField from '../../../../controls/SelectField.svelte';
  import type { Editor } from '../../editor/editor.svelte.ts';
  import Amount from '../fields/Amount.svelte';
  import ConditionFields from '../fields/ConditionFields.svelte';
  import { destinationOptions, elementOptions } from '../fields/options.ts';
  import SpeedFields from '../fields/SpeedFields.svelte';

  let { editor, element: route }: { editor: Editor; element: Route } = $props();
  const { scenario } = $derived(editor);
</script>

<SelectField label="From" options={elementOptions(scenario, ROUTE_STARTS, route.from)} bind:value={route.from} />
<SelectField label="To" options={destinationOptions(scenario, route.to)} bind:value={route.to} />
<Amount
  label="Weight"
  help="Against the other routes from the same place"
  unit="parts"
  min={0}
  required
  bind:value={route.weight}
/>
<SpeedFields otherwise="the population's" bind:value={route.speed} />
<SelectField
  label="Only for"
  options={[[undefined, 'Every population'], ...elementOptions(scenario, ['populations'], route.population)]}
  bind:value={route.population}
/>
<SelectField
  label="Who came from"
  options={[[undefined, 'Anywhere'], ...elementOptions(scenario, ORIGINS, route.origin)]}
  bind:value={route.origin}
/>
<ConditionFields events={scenario.events} condition={route} onchange={(condition) => editor.set(condition)} />
