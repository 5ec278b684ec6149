<script lang="ts">
  import type { Point } from '../../../../../core/geometry/point.ts';
  import Amount from './Amount.svelte';

  let { label, value = $bindable(), unit = 'm' }: { label: string; value: Point; unit?: string } = $props();
</script>

{#each ['x', 'y'] as const as axis (axis)}
  <Amount
    label="{label} {axis}"
    {unit}
    required
    bind:value={() => value[axis], (next) => (value = { ...value, [axis]: next })}
  />
{/each}
