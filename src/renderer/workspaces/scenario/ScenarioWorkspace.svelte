<script lang="ts">
  import CommandButton from '../../controls/CommandButton.svelte';
  import Empty from '../../controls/Empty.svelte';
  import WorkspaceLayout from '../../frame/WorkspaceLayout.svelte';
  import { selection } from '../../state/selection.svelte.ts';
  import RunView from './RunView.svelte';
  import { newScenarioCommands } from './scenario-commands.ts';
  import ScenarioView from './ScenarioView.svelte';

  const item = $derived(selection.item);
</script>

{#if item?.kind === 'run'}
  <RunView run={item} />
{:else if item?.kind === 'scenario'}
  {#key item.id}<ScenarioView {item} />{/key}
{:else}
  <WorkspaceLayout>
    <Empty
      title="No scenario yet"
      text="A scenario says where people can walk, who comes in when, and where they want to go."
    >
      <div class="stack">
        {#each newScenarioCommands as command, index (command)}
          <CommandButton {command} text={command.title} look={index ? 'plain' : 'primary'} />
        {/each}
      </div>
    </Empty>
  </WorkspaceLayout>
{/if}
