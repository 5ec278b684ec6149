<script lang="ts">
  import type { Range } from '../../../../../core/scenario/format.ts';
  import Amount from './Amount.svelte';

  /** Seconds. Either end pushes the other along. */
  let { labels, help, value = $bindable() }: { labels: [string, string]; help?: string; value: Range } = $props();
</script>

<Amount
  label={labels[0]}
  {help}
  unit="s"
  min={0}
  required
  bind:value={() => value.min, (min) => (value = { min, max: Math.max(min, value.max) })}
/>
<Amount
  label={labels[1]}
  {help}
  unit="s"
  min={0}
  required
  bind:value={() => value.max, (max) => (value = { min: Math.min(max, value.min), max })}
/>
