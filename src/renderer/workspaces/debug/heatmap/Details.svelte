<script lang="ts">
  import { detectors } from '../../../../core/analysis/detectors.ts';
  import Facts from '../../../controls/Facts.svelte';
  import Section from '../../../controls/Section.svelte';
  import { loadedRecording } from '../../../state/loaded.svelte.ts';
  import { selection } from '../../../state/selection.svelte.ts';
  import { debugging } from '../debugging.svelte.ts';
  import DyadPlot from './DyadPlot.svelte';
  import type { Judgement } from './judgement.svelte.ts';
  import MostAlike from './MostAlike.svelte';
  import { viewer } from './viewer.svelte.ts';

  let { judgement }: { judgement: Judgement } = $props();
  const { heatmap, segments, selected, shown } = $derived(judgement);
  const known = $derived(viewer.reverse ? selection.item : debugging.reference);
  const reference = loadedRecording(() => known);
</script>

<div class="details" role="region" aria-label="Details">
  {#if heatmap}
    <Section title="Most alike in {judgement.peers}">
      {#if selected && shown.value && reference.value && known}
        <MostAlike {heatmap} {selected} judged={shown.value} reference={reference.value} referenceName={known.name} />
      {:else}
        <p class="quiet">{reference.error ?? 'Select a segment to see it play beside the one that is most like it.'}</p>
      {/if}
    </Section>
    <Section title="Dyads and fronts">
      {#if heatmap.axes.length > 1}
        <DyadPlot {heatmap} tracks={judgement.tracks} {segments} {selected} />
      {:else}
        <p class="quiet">Choose two or more measures to plot one against another.</p>
      {/if}
    </Section>
    <Section title={detectors[viewer.method].label}>
      <p class="quiet">{detectors[viewer.method].help}</p>
      <Facts facts={heatmap.facts} />
    </Section>
  {/if}
</div>

<style>
  .details {
    flex: none;
    width: clamp(262px, 18vw, 460px);
    overflow-y: auto;
    border-left: 1px solid var(--border);
    background: var(--panel);
  }
</style>
