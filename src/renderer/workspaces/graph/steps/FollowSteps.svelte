<script lang="ts">
  import Waypoints from '@lucide/svelte/icons/waypoints';
  import type { Item } from '../../../../core/project/item.ts';
  import CommandButton from '../../../controls/CommandButton.svelte';
  import { clock } from '../../../state/clock.svelte.ts';
  import { type Command, commands } from '../../../state/commands.svelte.ts';
  import { selection } from '../../../state/selection.svelte.ts';

  /** The way from another workspace to a run's steps. The selected agent and the moment come along. */
  let { run }: { run: Item<'run'> } = $props();

  const command: Command = {
    group: 'Graph',
    title: 'See whose steps this run took',
    keys: ['w'],
    run() {
      clock.pause();
      clock.loop = undefined;
      selection.show(run, 'graph');
    },
  };
  commands.use(() => [command]);
</script>

<CommandButton
  {command}
  icon={Waypoints}
  text={selection.person === undefined ? 'See whose steps it took' : 'See whose step this is'}
  look="plain"
/>
