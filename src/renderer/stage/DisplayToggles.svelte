<script lang="ts">
  import Footprints from '@lucide/svelte/icons/footprints';
  import Ghost from '@lucide/svelte/icons/ghost';
  import Spline from '@lucide/svelte/icons/spline';
  import CommandButton from '../controls/CommandButton.svelte';
  import { type Command, commands } from '../state/commands.svelte.ts';
  import { display } from './display.svelte.ts';

  const TOGGLES = {
    paths: { text: 'Paths', title: 'Show whole paths', key: 'p', icon: Spline },
    trails: { text: 'Trails', title: 'Show trails', key: 't', icon: Footprints },
    ghosts: { text: 'Ghosts', title: 'Show the real recording as ghosts', key: 'g', icon: Ghost },
  };

  let { offered }: { offered: (keyof typeof TOGGLES)[] } = $props();

  const toggles = $derived(
    offered.map((name) => {
      const { title, key } = TOGGLES[name];
      const command: Command = { group: 'Stage', title, keys: [key], run: () => (display[name] = !display[name]) };
      return { name, command, ...TOGGLES[name] };
    }),
  );
  commands.use(() => toggles.map(({ command }) => command));
</script>

{#each toggles as { name, command, icon, text } (name)}
  <CommandButton {command} {icon} {text} pressed={display[name]} />
  {#if name === 'trails' && display.trails}
    <select aria-label="Length of trails" bind:value={display.trailSeconds}>
      {#each [1, 3, 10, 30] as seconds (seconds)}<option value={seconds}>{seconds} s</option>{/each}
    </select>
  {/if}
{/each}

<style>
  select {
    width: auto;
    flex: none;
  }
</style>
