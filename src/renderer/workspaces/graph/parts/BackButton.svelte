<script lang="ts">
  import ArrowLeft from '@lucide/svelte/icons/arrow-left';
  import CommandButton from '../../../controls/CommandButton.svelte';
  import { type Command, commands } from '../../../state/commands.svelte.ts';
  import { exploring } from '../exploring.svelte.ts';

  const command: Command = {
    group: 'Graph',
    title: 'Go back to where you were',
    keys: ['b'],
    enabled: () => exploring.trail.length > 0,
    run: () => exploring.goBack(),
  };
  commands.use(() => [command]);
</script>

<CommandButton {command} icon={ArrowLeft} />
