<script lang="ts">
  import type { Snippet } from 'svelte';

  /** `least` is the narrowest that a card may be, in pixels. */
  let { label, least = 84, children }: { label: string; least?: number; children: Snippet } = $props();
</script>

<div role="group" aria-label={label} style:--least="{least}px">{@render children()}</div>

<style>
  div {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(var(--least), 1fr));
    align-content: start;
    gap: 4px 2px;
  }
</style>
