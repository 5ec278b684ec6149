<script lang="ts">
  import type { Crosswalk } from '../../../../../core/scenario/format.ts';
  import Amount from '../fields/Amount.svelte';

  let { element: crosswalk }: { element: Crosswalk } = $props();
</script>

<p class="quiet">Vehicles give way here. With a light on it or on the junction beside it, people wait their turn.</p>
<Amount label="Width" help="Along the road" unit="m" min={1} max={20} required bind:value={crosswalk.width} />
