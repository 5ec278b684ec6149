<script lang="ts">
  import CommandButton from '../../../controls/CommandButton.svelte';
  import NumberField from '../../../controls/NumberField.svelte';
  import Section from '../../../controls/Section.svelte';
  import { type Command, commands } from '../../../state/commands.svelte.ts';
  import { attempt } from '../../../state/notices.svelte.ts';
  import type { EditedLine } from './flow-line.svelte.ts';

  let { edited }: { edited: EditedLine } = $props();
  const { line } = $derived(edited);

  const FIELDS = [
    ['Start x', 'from', 'x'],
    ['Start y', 'from', 'y'],
    ['End x', 'to', 'x'],
    ['End y', 'to', 'y'],
  ] as const;
  const remove: Command = {
    group: 'Compare',
    title: 'Remove the flow line',
    keys: ['Delete'],
    run: () => edited.keep(undefined),
  };
  commands.use(() => (line ? [remove] : []));
</script>

{#if line}
  <Section title="Flow line">
    {#each FIELDS as [label, end, axis] (label)}
      <NumberField
        {label}
        unit="m"
        required
        bind:value={
          () => line[end][axis],
          (value) => attempt(() => edited.keep({ ...line, [end]: { ...line[end], [axis]: value } }))
        }
      />
    {/each}
    <CommandButton command={remove} text="Remove the line" look="plain" />
  </Section>
{/if}
