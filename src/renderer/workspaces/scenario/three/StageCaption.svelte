<script lang="ts">
  import type { Snippet } from 'svelte';

  /** `text` goes in a corner of the stage, and `children` are messages at its top. */
  let { text, children }: { text: string; children: Snippet } = $props();
</script>

<p class="quiet">{text}</p>
<div>{@render children()}</div>

<style>
  p {
    position: absolute;
    bottom: 8px;
    left: 8px;
    padding: 1px 8px;
    border-radius: var(--radius);
    background: var(--stage);
    pointer-events: none;
  }
  div {
    position: absolute;
    top: 10px;
    max-width: 90%;
  }
</style>
