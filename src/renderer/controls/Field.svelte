<script lang="ts">
  import type { Snippet } from 'svelte';

  let { label, help, children }: { label: string; help?: string; children: Snippet } = $props();
</script>

<label title={help}>
  <span class="quiet">{label}</span>
  <span class="row">{@render children()}</span>
</label>

<style>
  label {
    display: grid;
    grid-template-columns: 104px minmax(0, 1fr);
    align-items: center;
    gap: 8px;
    min-height: var(--control-height);
    line-height: 1.2;
  }
</style>
