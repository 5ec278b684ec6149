<script lang="ts">
  import type { LucideIcon } from '@lucide/svelte';
  import { type Command, commandTip, isEnabled, runCommand } from '../state/commands.svelte.ts';

  interface Props {
    command: Command;
    icon?: LucideIcon;
    /** Without it, the button is only its icon. */
    text?: string;
    pressed?: boolean;
    look?: 'flat' | 'plain' | 'primary';
  }

  let { command, icon: Icon, text, pressed, look = 'flat' }: Props = $props();
</script>

<button
  type="button"
  class={look}
  title={commandTip(command)}
  aria-label={text ? undefined : command.title}
  aria-pressed={pressed}
  disabled={!isEnabled(command)}
  onclick={() => runCommand(command)}
>
  {#if Icon}<Icon size={15} />{/if}{text}
</button>
