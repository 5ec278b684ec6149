<script lang="ts">
  import type { Snippet } from 'svelte';

  /** Stands in for the stage, for tables and plots. */
  let { children }: { children: Snippet } = $props();
</script>

<div class="paper"><div class="stack">{@render children()}</div></div>

<style>
  .paper {
    flex: 1;
    min-width: 0;
    overflow-y: auto;
  }
  .stack {
    gap: 16px;
    max-width: 1700px;
    margin: 0 auto;
    padding: 12px 14px;
  }
</style>
