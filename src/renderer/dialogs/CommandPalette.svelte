<script lang="ts">
  import Dialog from '../controls/Dialog.svelte';
  import { type Command, commands, isEnabled, keysText, runCommand } from '../state/commands.svelte.ts';
  import type { Closable } from '../state/dialogs.svelte.ts';

  let { close }: Closable = $props();
  let query = $state('');
  let chosen = $state(0);
  let list: HTMLElement;

  const found = $derived.by(() => {
    const words = query.toLowerCase().split(/\s+/);
    return commands.all.filter(
      (command) =>
        isEnabled(command) && words.every((word) => `${command.title} ${command.group}`.toLowerCase().includes(word)),
    );
  });

  function run(command: Command | undefined): void {
    if (!command) return;
    close();
    runCommand(command);
  }

  function onkeydown(event: KeyboardEvent): void {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step && found.length) {
      chosen = (chosen + step + found.length) % found.length;
      list.children[chosen].scrollIntoView({ block: 'nearest' });
    } else if (event.key === 'Enter') run(found[chosen]);
    else return;
    event.preventDefault();
  }
</script>

<Dialog title="Find a command" width={520} {close}>
  <input
    data-first
    aria-label="Command"
    placeholder="Type to search"
    bind:value={query}
    oninput={() => (chosen = 0)}
    {onkeydown}
  />
  <ul bind:this={list}>
    {#each found as command, index (command)}
      <li>
        <button class="line" aria-current={index === chosen} onclick={() => run(command)}>
          <span class="grow clip">{command.title}</span>
          <span class="quiet">{command.group}</span>
          {#if command.keys}<kbd>{keysText(command)}</kbd>{/if}
        </button>
      </li>
    {:else}
      <li class="quiet">No command here matches. Each workspace adds its own.</li>
    {/each}
  </ul>
</Dialog>

<style>
  ul {
    height: 340px;
    overflow-y: auto;
  }
</style>
