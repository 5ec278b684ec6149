<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import CommandButton from '../controls/CommandButton.svelte';
  import Message from '../controls/Message.svelte';
  import { notices } from '../state/notices.svelte.ts';
  import { project } from '../state/project.svelte.ts';
  import { appCommands } from './app-commands.ts';

  let dismissed = $state<string>();
  const concern = $derived(project.app?.concern);
  const text = $derived(concern?.text);

  // An edit that failed for this cause left a notice, which would be untrue once the cause has gone.
  $effect(() => {
    const shown = text;
    return () => notices.list.filter((notice) => notice.text === shown).forEach(({ id }) => notices.dismiss(id));
  });
</script>

<!-- An error stays for as long as its cause does. -->
{#if concern && concern.text !== dismissed}
  <div>
    <Message tone={concern.tone} text={concern.text}>
      <CommandButton command={appCommands.saveAs} text="Save the project as…" look="plain" />
      {#if concern.tone === 'warning'}
        <button class="flat" aria-label="Dismiss" onclick={() => (dismissed = concern.text)}><X size={13} /></button>
      {/if}
    </Message>
  </div>
{/if}

<style>
  div {
    position: fixed;
    top: 84px;
    left: 50%;
    width: 620px;
    border-radius: var(--radius);
    translate: -50%;
    box-shadow: var(--shadow);
  }
  div :global(button) {
    flex: none;
    align-self: center;
  }
</style>
