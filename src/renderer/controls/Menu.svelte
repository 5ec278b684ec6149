<script lang="ts">
  import type { Snippet } from 'svelte';
  import { type Command, isEnabled, keysText, runCommand } from '../state/commands.svelte.ts';

  let { label, entries, children }: { label: string; entries: Command[]; children: Snippet } = $props();
  const id = $props.id();
  let trigger: HTMLButtonElement;
  let list: HTMLElement;
  let corner = $state({ left: 0, top: 0 });

  /** Opens the menu as its button does, for a right click. */
  export function open(): void {
    trigger.click();
  }

  function place(): void {
    const { left, bottom } = trigger.getBoundingClientRect();
    corner = {
      left: Math.min(left, innerWidth - 260),
      top: Math.min(bottom + 2, innerHeight - entries.length * 26 - 16),
    };
  }

  function moveFocus(event: KeyboardEvent): void {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (!step) return;
    const buttons = [...list.querySelectorAll<HTMLElement>('button:enabled')];
    buttons.at((buttons.findIndex((button) => button === document.activeElement) + step) % buttons.length)?.focus();
    event.preventDefault();
  }

  function choose(command: Command): void {
    list.hidePopover();
    runCommand(command);
  }
</script>

<button bind:this={trigger} class="flat trigger" aria-label={label} aria-haspopup="menu" popovertarget={id}>
  {@render children()}
</button>
<div
  bind:this={list}
  {id}
  popover="auto"
  role="menu"
  tabindex="-1"
  style:left="{corner.left}px"
  style:top="{corner.top}px"
  onbeforetoggle={place}
  ontoggle={({ newState }) => newState === 'open' && list.focus()}
  onkeydown={moveFocus}
>
  {#each entries as command (command.title)}
    <button class="line" role="menuitem" disabled={!isEnabled(command)} onclick={() => choose(command)}>
      <span class="grow">{command.title}</span><span class="quiet">{keysText(command)}</span>
    </button>
  {/each}
</div>

<style>
  .trigger {
    min-width: 0;
  }
  div {
    inset: auto;
    min-width: 220px;
    margin: 0;
    padding: 4px;
    border: 1px solid var(--border);
    border-radius: 8px;
    outline: 0;
    background: var(--raised);
    box-shadow: var(--shadow);
    color: inherit;
  }
  div button {
    display: flex;
    gap: 20px;
  }
</style>
