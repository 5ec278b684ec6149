<script lang="ts">
  import type { Inflow, Source } from '../../../../../core/scenario/format.ts';
  import SelectField from '../../../../controls/SelectField.svelte';
  import Amount from './Amount.svelte';

  const ARRIVALS = [
    ['random', 'At random'],
    ['even', 'Like clockwork'],
  ] as const;

  /** `unit` is the word for those who come. */
  let { flow, unit }: { flow: Source | Inflow; unit: string } = $props();
</script>

<SelectField label="Arrivals" options={ARRIVALS} bind:value={flow.arrivals} />
<Amount label="Starts at" unit="s" required bind:value={flow.from} />
<Amount label="Stops at" unit="s" placeholder="never" bind:value={flow.until} />
<Amount label="Stops after" {unit} min={0} max={1e6} whole placeholder="no limit" bind:value={flow.count} />
