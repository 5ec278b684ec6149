<script lang="ts">
  import type { Fact } from '../../core/facts.ts';

  let { facts }: { facts: Fact[] } = $props();
</script>

<dl>
  {#each facts as [label, value], index (index)}
    <dt class="quiet">{label}</dt>
    <dd>{value}</dd>
  {/each}
</dl>

<style>
  dl {
    display: grid;
    grid-template-columns: minmax(104px, max-content) minmax(0, 1fr);
    gap: 2px 8px;
  }
  dd {
    overflow-wrap: anywhere;
  }
</style>
