<script lang="ts">
  import { presenceOfTracks } from '../../../core/behaviour/presence.ts';
  import { hasTracks, type Item, type RecordingKind } from '../../../core/project/item.ts';
  import WorkspaceLayout from '../../frame/WorkspaceLayout.svelte';
  import { loadedRecording } from '../../state/loaded.svelte.ts';
  import { TAG_PANELS } from './panels.ts';
  import { Tagging } from './tagging.svelte.ts';

  let { item }: { item: Item<RecordingKind> } = $props();
  const loading = loadedRecording(() => (hasTracks(item) ? item : undefined));
  const presence = $derived(presenceOfTracks(loading.value?.tracks ?? []));
  const tagging = new Tagging({
    get item() {
      return item;
    },
    get recording() {
      return loading.value;
    },
    get presence() {
      return presence;
    },
  });
</script>

<WorkspaceLayout>
  <span></span>
  {#snippet inspector()}
    {#each TAG_PANELS as { label, component: Panel } (label)}<Panel {tagging} />{/each}
  {/snippet}
</WorkspaceLayout>
