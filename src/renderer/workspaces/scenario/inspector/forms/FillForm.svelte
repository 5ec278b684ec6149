<script lang="ts">
  import { sizeOf } from '../../../../../core/scenario/editing/shapes.ts';
  import type { Fill } from '../../../../../core/scenario/format.ts';
  import type { Editor } from '../../editor/editor.svelte.ts';
  import Amount from '../fields/Amount.svelte';
  import CompanyFields from '../fields/CompanyFields.svelte';
  import PopulationField from '../fields/PopulationField.svelte';

  let { editor, element: fill }: { editor: Editor; element: Fill } = $props();
  const size = $derived(sizeOf(fill.area));
</script>

<PopulationField {editor} id={fill.population} />
<Amount label="Count" unit="people" min={0} max={1e6} whole required bind:value={fill.count} />
{#if size > 0}
  <Amount
    label="Density"
    unit="people/m²"
    min={0}
    max={10}
    required
    bind:value={() => fill.count / size, (density) => (fill.count = Math.round(density * size))}
  />
{/if}
<Amount label="Appear at" unit="s" required bind:value={fill.time} />
<CompanyFields origin={fill} />
