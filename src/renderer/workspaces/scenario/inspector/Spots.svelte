<script lang="ts">
  import { counted } from '../../../../core/facts.ts';
  import type { Density } from '../../../../core/scenario/format.ts';
  import CommandButton from '../../../controls/CommandButton.svelte';
  import Section from '../../../controls/Section.svelte';
  import type { Editor } from '../editor/editor.svelte.ts';
  import { toolCommand } from '../tools/tools.ts';
  import Amount from './fields/Amount.svelte';

  /** The density of the selected region. */
  let { editor, density }: { editor: Editor; density: Density | undefined } = $props();
</script>

<Section title="Where in the area">
  <p class="quiet">
    {density ? `People keep near ${counted(density.points.length, 'spot')}.` : 'People use all of it alike.'}
  </p>
  {#if density}
    <Amount
      label="Spread"
      unit="m"
      min={0}
      max={100}
      required
      bind:value={() => density.spread, (spread) => editor.set({ density: { ...density, spread } })}
    />
  {/if}
  <div class="row">
    <CommandButton
      command={toolCommand(editor, 'spots')}
      text="Mark spots"
      look="plain"
      pressed={editor.tool === 'spots'}
    />
    {#if density}<button onclick={() => editor.set({ density: undefined })}>Spread evenly</button>{/if}
  </div>
</Section>
