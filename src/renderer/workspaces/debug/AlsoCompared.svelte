<script lang="ts">
  import Check from '../../controls/Check.svelte';
  import Section from '../../controls/Section.svelte';
  import { compared } from './compared.svelte.ts';
</script>

{#if compared.offered.length}
  <Section title="Also compare">
    {#each compared.offered as item (item.id)}
      <Check
        label={item.name}
        bind:checked={() => compared.others.includes(item), (isAdded) => compared.add(item.id, isAdded)}
      />
    {/each}
  </Section>
{/if}
