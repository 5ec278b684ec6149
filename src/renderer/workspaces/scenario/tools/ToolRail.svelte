<script lang="ts">
  import { commands, commandTip, keysText, runCommand } from '../../../state/commands.svelte.ts';
  import type { Editor } from '../editor/editor.svelte.ts';
  import { toolCommand, type ToolName, TOOLS } from './tools.ts';

  let { editor }: { editor: Editor } = $props();

  const buttons = $derived(
    (Object.keys(TOOLS) as ToolName[]).flatMap((name) => {
      const { label, button } = TOOLS[name];
      return button ? [{ name, label, command: toolCommand(editor, name), ...button }] : [];
    }),
  );
  commands.use(() => buttons.map(({ command }) => command));
</script>

<div role="toolbar" aria-label="Drawing tools" aria-orientation="vertical">
  {#each buttons as { name, label, command, icon: Icon, group }, index (name)}
    {#if index > 0 && group !== buttons[index - 1].group}<hr />{/if}
    <button
      class="line"
      aria-label={label}
      aria-pressed={editor.tool === name}
      title={commandTip(command)}
      onclick={() => runCommand(command)}
    >
      <Icon size={15} /><span class="grow">{label}</span><span class="quiet key">{keysText(command)}</span>
    </button>
  {/each}
</div>

<style>
  div {
    flex: none;
    padding: 4px;
    overflow-y: auto;
    border-right: 1px solid var(--border);
    background: var(--panel);
  }
  button {
    display: flex;
    padding: 0 6px;
  }
  /* All the tools fit a window of 720 pixels. */
  @media (max-height: 800px) {
    button {
      height: 22px;
      min-height: 0;
    }
  }
  .key {
    font-size: 10.5px;
  }
  hr {
    margin: 4px;
    border: 0;
    border-top: 1px solid var(--border);
  }
  @media (max-width: 1150px) {
    span {
      display: none;
    }
  }
</style>
