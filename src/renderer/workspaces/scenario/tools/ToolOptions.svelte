<script lang="ts">
  import Circle from '@lucide/svelte/icons/circle';
  import Pentagon from '@lucide/svelte/icons/pentagon';
  import Slash from '@lucide/svelte/icons/slash';
  import Square from '@lucide/svelte/icons/square';
  import type { PencilName } from '../../../../core/scenario/editing/pencils.ts';
  import CommandButton from '../../../controls/CommandButton.svelte';
  import { type Command, commands } from '../../../state/commands.svelte.ts';
  import { drawing } from '../editor/drawing-options.svelte.ts';
  import type { Editor } from '../editor/editor.svelte.ts';
  import Amount from '../inspector/fields/Amount.svelte';
  import { TOOLS } from './tools.ts';

  const ICONS = { rectangle: Square, circle: Circle, polygon: Pentagon, line: Slash };

  let { editor, pencil }: { editor: Editor; pencil: PencilName } = $props();

  const { label, pencils = [], options = [] } = $derived(TOOLS[editor.tool]);
  const choices = $derived(
    pencils.map((name, index): Command => ({
      group: 'Scenario tools',
      title: `Draw a ${name}`,
      keys: [String(index + 1)],
      run: () => (drawing.pencils[editor.tool] = name),
    })),
  );
  commands.use(() => choices);
</script>

<b>{label}</b>
{#each pencils as name, index (name)}<CommandButton
    command={choices[index]}
    icon={ICONS[name]}
    pressed={name === pencil}
  />{/each}
<div class="row options">
  {#if options.includes('brush')}<Amount
      label="Width"
      unit="m"
      factor={2}
      min={0.5}
      max={40}
      required
      bind:value={drawing.brushRadius}
    />{/if}
  {#if options.includes('density')}<Amount
      label="People"
      unit="/m²"
      min={0.01}
      max={6}
      required
      bind:value={drawing.density}
    />{/if}
  {#if options.includes('population') && editor.scenario.populations.length > 1}
    <select
      aria-label="Population of new people"
      onchange={({ currentTarget }) => (drawing.population = currentTarget.value)}
    >
      {#each editor.scenario.populations as { id, name } (id)}<option value={id} selected={id === drawing.population}>
          {name}
        </option>{/each}
    </select>
  {/if}
</div>

<style>
  b {
    padding: 0 8px;
    font-weight: 600;
  }
  .options {
    gap: 10px;
    margin-left: 6px;
  }
  .options :global(label) {
    display: flex;
  }
  .options :global(input) {
    width: 54px;
  }
  select {
    width: 104px;
  }
</style>
