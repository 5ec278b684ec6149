<script lang="ts">
  import type { Snippet } from 'svelte';

  let { title, children }: { title: string; children: Snippet } = $props();
</script>

<section class="stack" aria-label={title}>
  <h3 class="caption">{title}</h3>
  {@render children()}
</section>

<style>
  section {
    padding: 12px;
    border-bottom: 1px solid var(--border);
  }
</style>
