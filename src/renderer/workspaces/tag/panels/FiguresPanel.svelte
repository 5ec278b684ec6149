<script lang="ts">
  import type { Tagging } from '../tagging.svelte.ts';
  import AgreementSection from './AgreementSection.svelte';
  import BudgetSection from './BudgetSection.svelte';

  let { tagging }: { tagging: Tagging } = $props();
</script>

<!-- Worked out only while it is open, since every tag changes it. -->
{#if tagging.panel === 'Figures'}
  <BudgetSection {tagging} />
  <AgreementSection {tagging} />
{/if}
