<script lang="ts">
  import Legend from '../../../controls/Legend.svelte';
  import Section from '../../../controls/Section.svelte';
  import type { Tagging } from '../tagging.svelte.ts';

  let { tagging }: { tagging: Tagging } = $props();
</script>

<Section title="Behaviours">
  <Legend entries={tagging.behaviours.map(({ name, colour }) => ({ label: name, colour }))} />
</Section>
