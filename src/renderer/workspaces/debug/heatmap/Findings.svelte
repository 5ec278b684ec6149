<script lang="ts">
  import {
    explain,
    scoresCsv,
    scoreText,
    STRANGE,
    strangeShare,
    worstSegments,
  } from '../../../../core/analysis/findings.ts';
  import type { Heatmap, ScoredSegment } from '../../../../core/analysis/outliers.ts';
  import { FEATURES } from '../../../../core/analysis/segments.ts';
  import { heatColour, heatLevel } from '../../../../core/drawing/heat.ts';
  import { clockText, counted, percent } from '../../../../core/facts.ts';
  import Message from '../../../controls/Message.svelte';
  import Section from '../../../controls/Section.svelte';
  import { saveFile } from '../../../dialogs/files.ts';
  import { attempt } from '../../../state/notices.svelte.ts';

  interface Props {
    name: string;
    heatmap: Heatmap;
    selected?: ScoredSegment;
    onpick: (segment: ScoredSegment) => void;
  }

  let { name, heatmap, selected, onpick }: Props = $props();
  const LISTED = 30;
  const worst = $derived(worstSegments(heatmap).slice(0, LISTED));
</script>

<Section title="Result">
  <p>
    <b>{percent(strangeShare(heatmap))}</b> of {counted(heatmap.segments.length, 'segment')} are stranger than {STRANGE}%
    of the reference's. A crowd just like it would have about {100 - STRANGE}%.
  </p>
  {#if heatmap.unscored}<p class="quiet">
      {counted(heatmap.unscored, 'person', 'people')} seen too briefly to be scored.
    </p>{/if}
  {#each heatmap.warnings as warning (warning)}<Message tone="warning" text={warning} />{/each}
</Section>
<Section title="Selected segment">
  <div class="selected">
    {#if selected}
      <p>
        <b>Person {selected.id}</b>, {clockText(selected.start)} to {clockText(selected.end)}, score
        <b>{scoreText(selected.score)}</b>
      </p>
      <p>{explain(heatmap, selected)}</p>
    {:else}
      <p class="quiet">Click a path or a line below to go to that moment and see what sets it apart.</p>
    {/if}
  </div>
</Section>
<Section title="Strangest people">
  <ol>
    {#each worst as segment (segment.track)}
      <li>
        <button class="line" aria-current={segment.track === selected?.track} onclick={() => onpick(segment)}>
          <span class="swatch" style:background={heatColour(heatLevel(segment.score))}></span>
          <b>{scoreText(segment.score)}</b>
          <span class="grow clip">Person {segment.id}</span>
          <span class="quiet">{FEATURES[segment.feature].measure} · {clockText(segment.start, 0)}</span>
        </button>
      </li>
    {/each}
  </ol>
  <button onclick={() => attempt(() => saveFile(`${name} scores.csv`, () => [...scoresCsv(heatmap)].join('')))}>
    Save all scores as CSV…
  </button>
</Section>

<style>
  b {
    font-weight: 600;
  }
  /* The list below must not move when a segment is selected. */
  .selected {
    min-height: 4lh;
  }
  ol {
    margin: 0 -8px;
  }
  .swatch {
    flex: none;
    width: 4px;
    height: 14px;
    border-radius: 2px;
  }
</style>
