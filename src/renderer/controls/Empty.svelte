<script lang="ts">
  import type { Snippet } from 'svelte';

  let { title, text, children }: { title: string; text?: string; children?: Snippet } = $props();
</script>

<div class="empty stack">
  <h2>{title}</h2>
  {#if text}<p class="quiet">{text}</p>{/if}
  {#if children}<div class="row">{@render children()}</div>{/if}
</div>

<style>
  .empty {
    height: 100%;
    align-items: center;
    justify-content: center;
    padding: 24px;
    text-align: center;
  }
  h2 {
    font-size: 16px;
    font-weight: 600;
  }
  p {
    max-width: 440px;
    margin-bottom: 6px;
  }
</style>
