<script lang="ts">
  import type { Item } from '../../../../core/project/item.ts';
  import Empty from '../../../controls/Empty.svelte';
  import { chooseFile } from '../../../dialogs/files.ts';
  import { call } from '../../../state/api.ts';
  import { attempt } from '../../../state/notices.svelte.ts';
  import type { Frames } from '../../../video/frames.svelte.ts';

  let { item, frames }: { item: Item<'video'>; frames: Frames } = $props();

  async function relink(): Promise<void> {
    const path = await chooseFile({
      mode: item.details.isFolder ? 'folder' : 'open',
      title: `Where is ${item.name} now?`,
    });
    if (!path) return;
    await call('relinkVideo', { video: item.id, path });
    frames.retry();
  }
</script>

<Empty title="The picture cannot be shown" text={frames.error}>
  <button class="primary" onclick={() => attempt(relink)}>Relink the video…</button>
  <button onclick={() => frames.retry()}>Try again</button>
</Empty>
