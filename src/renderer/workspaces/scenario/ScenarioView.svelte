<script lang="ts">
  import type { Item } from '../../../core/project/item.ts';
  import Pending from '../../controls/Pending.svelte';
  import WorkspaceLayout from '../../frame/WorkspaceLayout.svelte';
  import { call } from '../../state/api.ts';
  import { edits } from '../../state/edits.ts';
  import { loaded } from '../../state/loaded.svelte.ts';
  import ScenarioEditor from './editor/ScenarioEditor.svelte';

  let { item }: { item: Item<'scenario'> } = $props();

  // Loaded once: the editor follows later revisions itself, and keeps its tool and selection.
  const opened = loaded(
    () => item.id,
    (id) => edits.inTurn(() => call('scenarioSince', { item: id })),
  );
</script>

{#if opened.value}
  <ScenarioEditor {item} opened={opened.value} />
{:else}
  <WorkspaceLayout><Pending of={opened} /></WorkspaceLayout>
{/if}
