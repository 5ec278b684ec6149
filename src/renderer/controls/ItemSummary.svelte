<script lang="ts">
  import { itemFacts } from '../../core/project/item-facts.ts';
  import type { Item } from '../../core/project/item.ts';
  import Facts from './Facts.svelte';
  import Message from './Message.svelte';

  let { item, warnings = [], brief = false }: { item: Item; warnings?: string[]; brief?: boolean } = $props();
</script>

<header class="stack">
  <div>
    <p class="caption">{item.kind}</p>
    <h2>{item.name}</h2>
  </div>
  <Message tone="warning" text={item.outOfDate && `Out of date: ${item.outOfDate}.`} />
  {#each warnings as warning, index (index)}<Message tone="warning" text={warning} />{/each}
  {#if !brief}<Facts facts={itemFacts(item)} />{/if}
</header>

<style>
  header {
    padding: 12px;
    border-bottom: 1px solid var(--border);
  }
  h2 {
    font-size: 15px;
    font-weight: 600;
    overflow-wrap: anywhere;
  }
</style>
