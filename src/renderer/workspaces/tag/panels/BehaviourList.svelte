<script lang="ts">
  import MoveHorizontal from '@lucide/svelte/icons/move-horizontal';
  import Pencil from '@lucide/svelte/icons/pencil';
  import Plus from '@lucide/svelte/icons/plus';
  import type { Behaviour } from '../../../../core/behaviour/tag.ts';
  import CommandButton from '../../../controls/CommandButton.svelte';
  import Section from '../../../controls/Section.svelte';
  import { type Command, commands, commandTip, runCommand } from '../../../state/commands.svelte.ts';
  import { dialogs } from '../../../state/dialogs.svelte.ts';
  import { openFor } from '../intervals.svelte.ts';
  import { behaviourCommands } from '../tag-commands.ts';
  import type { Tagging } from '../tagging.svelte.ts';
  import BehaviourDialog from './BehaviourDialog.svelte';
  import Swatch from './Swatch.svelte';

  let { tagging }: { tagging: Tagging } = $props();

  const editCommand = (behaviour?: Behaviour): Command => ({
    group: 'Behaviours',
    title: behaviour ? `Edit ${behaviour.name}…` : 'Add a behaviour…',
    run: () => dialogs.open(BehaviourDialog, { behaviour }),
  });
  const add = editCommand();
  const rows = $derived(
    tagging.behaviours.map((one) => ({ ...one, ...behaviourCommands(tagging, one), edit: editCommand(one) })),
  );
  commands.use(() => [...rows.flatMap(({ interval, whole, edit }) => [interval, whole, edit]), add]);
</script>

<Section title="Behaviours">
  <ul>
    {#each rows as { name, colour, key, interval, whole, edit } (name)}
      {@const isOpen = openFor(tagging, name).length > 0}
      <li class="row">
        <button
          class="line grow"
          data-keeps-focus
          title={commandTip(interval)}
          aria-label={interval.title}
          aria-pressed={isOpen}
          onclick={() => runCommand(interval)}
        >
          <Swatch {colour} /><span class="grow clip">{name}</span>
          {#if isOpen}Stop{/if}
          {#if key}<kbd>{key.toUpperCase()}</kbd>{/if}
        </button>
        <CommandButton command={whole} icon={MoveHorizontal} />
        <CommandButton command={edit} icon={Pencil} />
      </li>
    {/each}
  </ul>
  <div class="row">
    <p class="quiet grow">A key starts and stops a tag. With Shift it tags the whole track.</p>
    <CommandButton command={add} icon={Plus} text="Add" look="plain" />
  </div>
</Section>

<style>
  ul {
    margin: 0 -6px;
  }
  li {
    gap: 0;
  }
  li :global(.flat) {
    color: var(--quiet);
  }
</style>
