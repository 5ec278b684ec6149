<script lang="ts">
  import type { Snippet } from 'svelte';

  /** It opens when `inUse` comes to hold, and only the user closes it. */
  let { title, inUse, children }: { title: string; inUse?: boolean; children: Snippet } = $props();

  // A plain `open={…}` is written again whenever the text beside it changes, which shuts it under the user's hand.
  let isOpen = $state(false);
  $effect.pre(() => {
    if (inUse) isOpen = true;
  });
</script>

<details bind:open={isOpen}>
  <summary class="clip" {title}>{title}</summary>
  {@render children()}
</details>
