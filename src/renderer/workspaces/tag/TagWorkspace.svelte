<script lang="ts">
  import { isKind, RECORDING_KINDS } from '../../../core/project/item.ts';
  import NeedsRecording from '../../frame/NeedsRecording.svelte';
  import WorkspaceLayout from '../../frame/WorkspaceLayout.svelte';
  import WholeOnly from '../../playback/WholeOnly.svelte';
  import { selection } from '../../state/selection.svelte.ts';
  import TagView from './TagView.svelte';

  // Keyed by a list, so that a view never sees another item, or none, while it is being taken down.
  const items = $derived(selection.item && isKind(selection.item, RECORDING_KINDS) ? [selection.item] : []);
</script>

{#each items as item (item.id)}
  <WholeOnly {item}><TagView {item} /></WholeOnly>
{:else}
  <WorkspaceLayout>
    <NeedsRecording
      text="Tags say who walks, waits or talks, and when. Import some tracks, or follow people through a video in Track."
    />
  </WorkspaceLayout>
{/each}
