<script lang="ts">
  import CommandButton from '../../controls/CommandButton.svelte';
  import { type Command, commands } from '../../state/commands.svelte.ts';
  import { debugging } from './debugging.svelte.ts';

  const commandOf = (view: string): Command => ({
    group: 'Debug',
    title: `Show the ${view} view`,
    run: () => (debugging.view = view),
  });
  commands.use(() => debugging.views.map(commandOf));
</script>

{#if debugging.views.length > 1}
  {#each debugging.views as view (view)}
    <CommandButton command={commandOf(view)} text={view} pressed={debugging.view === view} />
  {/each}
  <hr />
{/if}
