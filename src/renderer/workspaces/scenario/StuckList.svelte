<script lang="ts">
  import type { RunReport } from '../../../core/simulation/simulate.ts';
  import Section from '../../controls/Section.svelte';
  import type { Played } from '../../playback/played.svelte.ts';
  import { clock } from '../../state/clock.svelte.ts';
  import { selection } from '../../state/selection.svelte.ts';

  const MOST_LISTED = 200;

  let { stuck, played }: { stuck: RunReport['stuck']; played: Played } = $props();

  function show(id: string): void {
    const end = played.lastSeen(id);
    selection.person = id;
    clock.pause();
    if (end !== undefined) clock.seek(end);
  }
</script>

<Section title="Stuck">
  <ul>
    {#each stuck.slice(0, MOST_LISTED) as { id, x, y }, index (index)}
      <li>
        <button class="line" aria-current={selection.person === id} onclick={() => show(id)}>
          <span class="grow clip">{id}</span>{x.toFixed(1)}, {y.toFixed(1)} m
        </button>
      </li>
    {/each}
  </ul>
  {#if stuck.length > MOST_LISTED}<p class="quiet">These are the first {MOST_LISTED}. The plan shows all.</p>{/if}
</Section>

<style>
  ul {
    max-height: 130px;
    overflow-y: auto;
  }
</style>
