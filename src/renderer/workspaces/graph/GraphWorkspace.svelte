<script lang="ts">
  import { untrack } from 'svelte';
  import NeedsRecording from '../../frame/NeedsRecording.svelte';
  import WorkspaceLayout from '../../frame/WorkspaceLayout.svelte';
  import { project } from '../../state/project.svelte.ts';
  import { selection } from '../../state/selection.svelte.ts';
  import Explorer from './Explorer.svelte';
  import { exploring } from './exploring.svelte.ts';
  import StepsView from './steps/StepsView.svelte';

  const item = $derived(selection.item);
  $effect.pre(() => {
    const { path } = project;
    untrack(() => exploring.follow(path));
  });
</script>

{#if item?.kind === 'run'}
  {#key item.id}<StepsView run={item} />{/key}
{:else if item}
  <Explorer />
{:else}
  <WorkspaceLayout>
    <NeedsRecording
      text="A graph holds what real people saw and the steps they took. Import their tracks, or track and calibrate a video in Track."
    />
  </WorkspaceLayout>
{/if}
