<script lang="ts">
  import type { PlanObstacle } from '../../../../../core/scenario/format.ts';
  import Amount from '../fields/Amount.svelte';

  let { element: obstacle }: { element: PlanObstacle } = $props();
</script>

<Amount label="There from" unit="s" placeholder="the start" bind:value={obstacle.from} />
<Amount label="There until" unit="s" placeholder="the end" bind:value={obstacle.until} />
