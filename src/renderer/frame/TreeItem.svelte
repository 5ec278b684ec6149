<script lang="ts">
  import type { LucideIcon } from '@lucide/svelte';
  import Ellipsis from '@lucide/svelte/icons/ellipsis';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import { hasTracks, type Item } from '../../core/project/item.ts';
  import Menu from '../controls/Menu.svelte';
  import { call } from '../state/api.ts';
  import { type Command, commands, isEnabled, runCommand } from '../state/commands.svelte.ts';
  import { edits } from '../state/edits.ts';
  import { attempt, notices } from '../state/notices.svelte.ts';
  import { selection } from '../state/selection.svelte.ts';
  import { batching } from '../workspaces/debug/batches/batching.svelte.ts';
  import { exportCommand } from './app-commands.ts';

  let { item, icon: Icon }: { item: Item; icon: LucideIcon } = $props();
  let isRenaming = $state(false);
  let menu = $state<Menu>();
  const isSelected = $derived((batching.isShown ? batching : selection).item?.id === item.id);

  const rename: Command = { group: 'Edit', title: 'Rename', keys: ['F2'], run: () => (isRenaming = true) };
  const remove: Command = {
    group: 'Edit',
    title: 'Delete',
    async run() {
      const { id, name } = item;
      await edits.inTurn(() => call('deleteItem', { item: id }));
      notices.show(`Deleted "${name}". Undo brings it back.`);
    },
  };
  const entries = $derived([rename, exportCommand(() => item), remove].filter(isEnabled));
  commands.use(() => (isSelected ? [rename, { ...remove, title: `Delete "${item.name}"` }] : []));

  function show(): void {
    if (item.kind === 'batch') return batching.show(item);
    batching.leave();
    selection.show(
      item,
      item.kind === 'video' && !(selection.workspace === 'debug' && hasTracks(item)) ? 'track' : undefined,
    );
  }

  function finishRenaming(name?: string): void {
    if (!isRenaming) return;
    isRenaming = false;
    if (name !== undefined) void attempt(() => edits.inTurn(() => call('renameItem', { item: item.id, name })));
  }

  function onRenameKey({ key, currentTarget }: KeyboardEvent & { currentTarget: HTMLInputElement }): void {
    if (key === 'Enter' || key === 'Escape') finishRenaming(key === 'Enter' ? currentTarget.value : undefined);
  }

  /** Delete removes an item only while the tree has the focus; elsewhere it is for what is selected on the stage. */
  function onItemKey(event: KeyboardEvent): void {
    if (event.key !== 'Delete') return;
    event.preventDefault();
    runCommand(remove);
  }

  function openMenu(event: MouseEvent): void {
    event.preventDefault();
    // After the button is released, or that would close the menu again.
    if (event.buttons) addEventListener('pointerup', () => setTimeout(() => menu?.open()), { once: true });
    else menu?.open();
  }

  function focusAll(input: HTMLInputElement): void {
    input.focus();
    input.select();
  }
</script>

<li class="row">
  {#if isRenaming}
    <input
      {@attach focusAll}
      aria-label="New name"
      value={item.name}
      onkeydown={onRenameKey}
      onblur={({ currentTarget }) => finishRenaming(currentTarget.value)}
    />
  {:else}
    <button
      class="line"
      data-keeps-focus
      aria-current={isSelected}
      title={item.name}
      onclick={show}
      ondblclick={rename.run}
      onkeydown={onItemKey}
      oncontextmenu={openMenu}
    >
      <Icon size={14} />
      <span class="grow clip">{item.name}</span>
      {#if item.outOfDate}<span class="stale" role="img" aria-label="Out of date" title="Out of date: {item.outOfDate}">
          <TriangleAlert size={13} />
        </span>{/if}
    </button>
    <span class="more">
      <Menu bind:this={menu} label="Actions for {item.name}" {entries}><Ellipsis size={14} /></Menu>
    </span>
  {/if}
</li>

<style>
  li {
    position: relative;
  }
  li:hover > .line,
  li:has(.more:focus-within) > .line {
    padding-right: 30px;
  }
  .stale {
    display: flex;
    color: var(--warning);
  }
  .more {
    position: absolute;
    right: 0;
    display: flex;
    opacity: 0;
  }
  li:hover .more,
  .more:focus-within {
    opacity: 1;
  }
</style>
