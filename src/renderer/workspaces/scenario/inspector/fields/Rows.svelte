<script lang="ts" generics="Row">
  import Plus from '@lucide/svelte/icons/plus';
  import X from '@lucide/svelte/icons/x';
  import type { Snippet } from 'svelte';

  interface Props {
    /** The word for one row. */
    word: string;
    rows: Row[];
    next: () => Row;
    row: Snippet<[row: Row, replace: (row: Row) => void]>;
  }

  let { word, rows = $bindable(), next, row }: Props = $props();
</script>

{#each rows as one, index (index)}
  <div class="row card" role="group" aria-label="{word} {index + 1}">
    <div class="stack grow">{@render row(one, (changed) => (rows = rows.with(index, changed)))}</div>
    <button class="flat" aria-label="Remove {word} {index + 1}" onclick={() => (rows = rows.toSpliced(index, 1))}>
      <X size={13} />
    </button>
  </div>
{/each}
<button onclick={() => (rows = [...rows, next()])}><Plus size={14} />Add a {word}</button>

<style>
  .card {
    align-items: flex-start;
    gap: 2px;
    padding: 6px 2px 6px 8px;
    border: 1px solid var(--border);
    border-radius: var(--radius);
  }
  .card :global(label) {
    grid-template-columns: 70px minmax(0, 1fr);
  }
  .stack {
    gap: 4px;
  }
</style>
