<script lang="ts">
  import CommandButton from '../../controls/CommandButton.svelte';
  import Empty from '../../controls/Empty.svelte';
  import NeedsRecording from '../../frame/NeedsRecording.svelte';
  import WorkspaceLayout from '../../frame/WorkspaceLayout.svelte';
  import { project } from '../../state/project.svelte.ts';
  import { selection } from '../../state/selection.svelte.ts';
  import RunView from './RunView.svelte';
  import { newScenarioCommands } from './scenario-commands.ts';
  import ScenarioView from './ScenarioView.svelte';

  const item = $derived(selection.item);
</script>

{#if item?.kind === 'run'}
  <RunView run={item} />
{:else if item?.kind === 'scenario'}
  <ScenarioView {item} />
{:else}
  <WorkspaceLayout>
    {#if project.recordings.length}
      <Empty
        title="No scenario yet"
        text="A scenario says who enters when, and where they want to go. Take that from a recording, and the real people can walk beside the simulated ones as ghosts."
      >
        {#each newScenarioCommands as command (command)}<CommandButton
            {command}
            text={command.title}
            look="primary"
          />{/each}
      </Empty>
    {:else}
      <NeedsRecording text="A scenario takes its entries and exits from a recording." />
    {/if}
  </WorkspaceLayout>
{/if}
