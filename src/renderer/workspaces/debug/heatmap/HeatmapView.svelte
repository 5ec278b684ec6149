<script lang="ts">
  import { boundsOf, timeSpanOf } from '../../../../core/trajectories/recording.ts';
  import ItemSummary from '../../../controls/ItemSummary.svelte';
  import Message from '../../../controls/Message.svelte';
  import Pending from '../../../controls/Pending.svelte';
  import NeedsRecording from '../../../frame/NeedsRecording.svelte';
  import WorkspaceLayout from '../../../frame/WorkspaceLayout.svelte';
  import { clock } from '../../../state/clock.svelte.ts';
  import { project } from '../../../state/project.svelte.ts';
  import { selection } from '../../../state/selection.svelte.ts';
  import FollowSteps from '../../graph/steps/FollowSteps.svelte';
  import { debugging } from '../debugging.svelte.ts';
  import ViewSwitch from '../ViewSwitch.svelte';
  import Details from './Details.svelte';
  import Findings from './Findings.svelte';
  import HeatStage from './HeatStage.svelte';
  import HeatTimeline from './HeatTimeline.svelte';
  import HeatTools from './HeatTools.svelte';
  import { Judgement } from './judgement.svelte.ts';
  import MarkList from './MarkList.svelte';
  import { Marks } from './marks.svelte.ts';
  import MethodSection from './MethodSection.svelte';
  import SelectedSegment from './SelectedSegment.svelte';
  import { viewer } from './viewer.svelte.ts';

  const item = $derived(selection.item);
  const judgement = new Judgement(() => item);
  const other = new Judgement(() => viewer.otherRun);
  const marks = new Marks();

  const everyone = $derived([...judgement.tracks, ...other.tracks]);
  const bounds = $derived(boundsOf(everyone));
  const shownItem = $derived(viewer.reverse ? debugging.reference : item);
  const shownId = $derived(shownItem?.id);
  const scenario = $derived(project.inputOf(shownItem, 'scenario'));
  const scene = $derived((project.inputOf(scenario, 'replay') ?? scenario ?? shownItem)?.id ?? 0);

  function titleOf(run: string): string | undefined {
    if (viewer.reverse) return `What ${run} lacks of ${shownItem?.name}`;
    return viewer.otherRun && run;
  }

  $effect(() => judgement.shown.value && clock.cover(timeSpanOf(everyone)));
  // A window or a loop means nothing in another recording's time.
  $effect(() => {
    void shownId;
    return () => (viewer.window = clock.loop = undefined);
  });
</script>

{#snippet tools()}
  {#if item}<HeatTools />{:else}<ViewSwitch />{/if}
{/snippet}

{#snippet timeline()}<HeatTimeline {judgement} />{/snippet}

<WorkspaceLayout {tools} timeline={item && timeline}>
  {#if item && judgement.shown.value}
    {@const { otherRun, showsDifference } = viewer}
    {#if otherRun && showsDifference}
      <HeatStage {judgement} before={other} {scene} {bounds} title="{item.name}, compared with {otherRun.name}" />
    {:else}
      <HeatStage {judgement} {scene} {bounds} title={titleOf(item.name)} />
      {#if otherRun}
        <div class="divider"></div>
        <HeatStage judgement={other} {scene} {bounds} title={titleOf(otherRun.name)} secondary />
      {/if}
    {/if}
    {#if viewer.layers.details}<Details {judgement} />{/if}
  {:else if item}
    <Pending of={judgement.shown} />
  {:else}
    <NeedsRecording
      text="Debug compares a run, ours or another program's, with real people, and colours its paths by how strange they are."
    />
  {/if}

  {#snippet inspector()}
    {#if item}
      {@const { heatmap } = judgement}
      <ItemSummary {item} brief />
      {#if item.kind === 'run' && !viewer.reverse}<div class="stack status"><FollowSteps run={item} /></div>{/if}
      <MethodSection />
      {#each [judgement, other] as { scoring }, index (index)}
        {#if scoring.error}
          <div class="status">
            <Message tone="error" text={scoring.error}>
              <button class="flat" onclick={scoring.retry}>Retry</button>
            </Message>
          </div>
        {/if}
      {/each}
      {#if judgement.scoring.loading}
        <p class="status quiet">Scoring…</p>
      {:else if other.scoring.loading}
        <p class="status quiet">Scoring {viewer.otherRun?.name}…</p>
      {/if}
      {#if heatmap}
        <div class="selected"><SelectedSegment {judgement} {heatmap} {marks} /></div>
        <Findings {judgement} {other} {heatmap} {marks} />
      {/if}
      {#if marks.all.length > 0}<MarkList {marks} tracks={judgement.tracks} />{/if}
    {/if}
  {/snippet}
</WorkspaceLayout>

<style>
  .divider {
    border-left: 1px solid var(--border);
  }
  .status {
    padding: 12px;
  }
  /* The reason stays in sight while the list scrolls. */
  .selected {
    position: sticky;
    top: 0;
    z-index: 1;
    background: var(--panel);
  }
</style>
