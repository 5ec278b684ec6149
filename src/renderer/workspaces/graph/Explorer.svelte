<script lang="ts">
  import CommandButton from '../../controls/CommandButton.svelte';
  import { type Command, commands } from '../../state/commands.svelte.ts';
  import { exploring, type ViewName } from './exploring.svelte.ts';
  import BackButton from './parts/BackButton.svelte';
  import { Scene } from './scene.svelte.ts';
  import { GRAPH_VIEWS } from './views.ts';

  const scene = new Scene();
  const View = $derived(GRAPH_VIEWS[exploring.view]);
  const switches = (Object.keys(GRAPH_VIEWS) as ViewName[]).map((view, index) => {
    const command: Command = {
      group: 'Graph',
      title: `Show the ${view} view`,
      keys: [String(index + 1)],
      run: () => (exploring.view = view),
    };
    return { view, command };
  });
  commands.use(() => switches.map(({ command }) => command));
</script>

{#snippet switcher()}
  <BackButton />
  {#each switches as { view, command } (view)}
    <CommandButton {command} text={view} pressed={exploring.view === view} />
  {/each}
  <hr />
{/snippet}

<View {scene} {switcher} />
