<script lang="ts">
  import type { Sheet } from '../../../../core/analysis/compare/sheets.ts';
  import PlotCard from './PlotCard.svelte';
  import TableCard from './TableCard.svelte';

  let { sheet }: { sheet: Sheet } = $props();
</script>

<section class="stack" aria-label={sheet.title}>
  <h2>{sheet.title}</h2>
  <p class="quiet">{sheet.text}</p>
  {#each sheet.tables as table, index (index)}<TableCard {table} />{/each}
  {#if sheet.plots.length}
    <div>
      {#each sheet.plots as plot, index (index)}<PlotCard {plot} />{/each}
    </div>
  {/if}
</section>

<style>
  h2 {
    margin-bottom: -6px;
    font-size: 14px;
    font-weight: 600;
  }
  div {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(max(320px, 30%), 1fr));
    align-items: start;
    gap: 8px;
  }
</style>
