<script lang="ts">
  import { scoresCsv, scoreText, strangeShare, worstSegments } from '../../../../core/analysis/findings.ts';
  import { measures } from '../../../../core/analysis/measures.ts';
  import type { Heatmap } from '../../../../core/analysis/outliers.ts';
  import { heatColour } from '../../../../core/drawing/heat.ts';
  import { clockText, counted, percent } from '../../../../core/facts.ts';
  import { decimal } from '../../../../core/formats/lines.ts';
  import { clamp } from '../../../../core/statistics.ts';
  import { nameAmong } from '../../../../core/trajectories/kinds.ts';
  import CommandButton from '../../../controls/CommandButton.svelte';
  import Message from '../../../controls/Message.svelte';
  import Section from '../../../controls/Section.svelte';
  import { saveFile } from '../../../dialogs/files.ts';
  import { type Command, commands } from '../../../state/commands.svelte.ts';
  import { selection } from '../../../state/selection.svelte.ts';
  import type { Judgement } from './judgement.svelte.ts';
  import type { Marks } from './marks.svelte.ts';
  import MarkBadge from './MarkBadge.svelte';
  import { playInLoop, viewer } from './viewer.svelte.ts';

  let { judgement, other, heatmap, marks }: { judgement: Judgement; other: Judgement; heatmap: Heatmap; marks: Marks } =
    $props();

  const { segments, peers } = $derived(judgement);
  const { threshold } = $derived(viewer);
  const PAGE = 30;
  /** Even a calm run lists a few, to show how calm it is. */
  const FEWEST = 5;
  let most = $state(PAGE);
  const ranked = $derived(worstSegments(segments));
  const findings = $derived(ranked.filter(({ score }, rank) => score > threshold || rank < FEWEST));

  function step(by: number): void {
    const next = clamp(findings.findIndex(({ id }) => id === selection.person) + by, 0, findings.length - 1);
    most = Math.max(most, next + 1);
    playInLoop(findings[next]);
  }

  const group = 'Heatmap';
  const enabled = (): boolean => findings.length > 0;
  const save: Command = {
    group,
    title: 'Save all scores as CSV…',
    run: () => saveFile(`${selection.item?.name} scores.csv`, () => [...scoresCsv(heatmap)].join('')),
  };
  commands.use(() => [
    { group, title: 'Next finding', keys: ['n', 'ArrowDown'], enabled, run: () => step(1) },
    { group, title: 'Previous finding', keys: ['Shift+n', 'ArrowUp'], enabled, run: () => step(-1) },
    save,
  ]);
</script>

<Section title={viewer.reverse ? 'What the run lacks' : 'Strangest people'}>
  <p>
    <b>{percent(strangeShare(segments, threshold))}</b> of {counted(segments.length, 'segment')} are stranger than {threshold}%
    of {peers}'s.
    {#if !heatmap.isOwnReference}A crowd just like it would have about {decimal(100 - threshold, 1)}%.{/if}
    {#if other.heatmap}{viewer.otherRun?.name} has <b>{percent(strangeShare(other.segments, threshold))}</b>.{/if}
  </p>
  {#each heatmap.warnings as warning, index (index)}<Message tone="warning" text={warning} />{/each}
  <ol aria-label="Findings">
    {#each findings.slice(0, most) as segment (segment.track)}
      <li>
        <button
          class="line"
          data-keeps-focus
          aria-current={segment.id === selection.person}
          onclick={() => playInLoop(segment)}
        >
          <span class="swatch" style:background={heatColour(segment.score)}></span>
          <span class="grow finding">
            <span class="row">
              <b>{scoreText(segment.score)}</b>
              <span class="grow clip" title={segment.id}>{nameAmong(judgement.tracks, segment.id)}</span>
              <MarkBadge mark={marks.on(segment)} />
              <span class="quiet">{clockText(segment.start, 0)}</span>
            </span>
            <span class="quiet measure">{measures[heatmap.axes[segment.feature].measure].label}</span>
          </span>
        </button>
      </li>
    {/each}
  </ol>
  {#if findings.length > most}<button onclick={() => (most += PAGE)}>Show more of {findings.length}</button>{/if}
  {#if heatmap.unscored}
    <p class="quiet">{counted(heatmap.unscored, 'person', 'people')} seen too briefly to be scored.</p>
  {/if}
  <CommandButton command={save} text={save.title} look="plain" />
</Section>

<style>
  b {
    font-weight: 600;
  }
  ol {
    margin: 0 -8px;
  }
  .swatch {
    flex: none;
    width: 4px;
    height: 26px;
    border-radius: 2px;
  }
  .line {
    height: auto;
    padding-block: 2px;
  }
  .finding {
    min-width: 0;
    line-height: 15px;
  }
  .measure {
    display: block;
    font-size: 11px;
    white-space: normal;
  }
</style>
