<script lang="ts">
  import { untrack } from 'svelte';
  import NeedsRecording from '../../frame/NeedsRecording.svelte';
  import WorkspaceLayout from '../../frame/WorkspaceLayout.svelte';
  import WholeOnly from '../../playback/WholeOnly.svelte';
  import { project } from '../../state/project.svelte.ts';
  import { selection } from '../../state/selection.svelte.ts';
  import Explorer from './Explorer.svelte';
  import { exploring } from './exploring.svelte.ts';
  import LargeRecordingView from './LargeRecordingView.svelte';
  import StepsView from './steps/StepsView.svelte';

  const item = $derived(selection.item);
  $effect.pre(() => {
    const { path } = project;
    untrack(() => exploring.follow(path));
  });
</script>

{#if item?.kind === 'run'}
  <WholeOnly {item}>
    {#key item.id}<StepsView run={item} />{/key}
  </WholeOnly>
{:else if item}
  <WholeOnly {item}>
    <Explorer />
    {#snippet instead(large, load)}<LargeRecordingView item={large} {load} />{/snippet}
  </WholeOnly>
{:else}
  <WorkspaceLayout>
    <NeedsRecording
      text="A graph holds what real people saw and the steps they took. Import their tracks, or track and calibrate a video in Track."
    />
  </WorkspaceLayout>
{/if}
