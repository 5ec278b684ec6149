<script lang="ts">
  import CommandButton from '../../controls/CommandButton.svelte';
  import Empty from '../../controls/Empty.svelte';
  import WorkspaceLayout from '../../frame/WorkspaceLayout.svelte';
  import { selection } from '../../state/selection.svelte.ts';
  import { openImagesCommand, openVideoCommand } from './video-commands.ts';
  import VideoView from './VideoView.svelte';

  // Keyed by a list, so that a view never sees another video, or none, while it is being taken down.
  const videos = $derived(selection.item?.kind === 'video' ? [selection.item] : []);
</script>

{#each videos as item (item.id)}
  <VideoView {item} />
{:else}
  <WorkspaceLayout>
    <Empty
      title="Open a video"
      text="Mark or follow the people in it, calibrate it, and their tracks become a recording in metres. Any format will do; you can also drop a file here."
    >
      <CommandButton command={openVideoCommand} text={openVideoCommand.title} look="primary" />
      <CommandButton command={openImagesCommand} text={openImagesCommand.title} look="plain" />
    </Empty>
  </WorkspaceLayout>
{/each}
