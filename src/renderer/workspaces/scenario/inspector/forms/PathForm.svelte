<script lang="ts">
  import type { Path } from '../../../../../core/scenario/format.ts';
  import Check from '../../../../controls/Check.svelte';
  import Amount from '../fields/Amount.svelte';

  let { element: path }: { element: Path } = $props();
</script>

<Amount
  label="Width"
  help="People keep to a lane of their own within it"
  unit="m"
  min={0}
  max={100}
  required
  bind:value={path.width}
/>
<Amount label="Walk it backward" unit="%" factor={100} min={0} max={100} required bind:value={path.backward} />
<Check
  label="A loop"
  help="A loop is joined at its nearest point, and an open path at its start"
  bind:checked={path.loop}
/>
{#if path.loop}<Amount
    label="Laps"
    min={0.01}
    max={10_000}
    placeholder="until the run ends"
    bind:value={path.laps}
  />{/if}
