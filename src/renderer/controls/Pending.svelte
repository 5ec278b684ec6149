<script lang="ts">
  import type { Loaded } from '../state/loaded.svelte.ts';
  import Empty from './Empty.svelte';

  /** Stands in for the stage until something has loaded. */
  let { of }: { of: Loaded<unknown> } = $props();
</script>

{#if of.error}
  <Empty title="This cannot be shown" text={of.error}><button onclick={of.retry}>Try again</button></Empty>
{:else}
  <p class="quiet">Loading…</p>
{/if}

<style>
  p {
    align-self: center;
  }
</style>
