<script lang="ts">
  import { boundsOfElements, middleOf } from '../../../../core/scenario/editing/figures.ts';
  import { LARGEST, SMALLEST } from '../../../../core/scenario/editing/shapes.ts';
  import Section from '../../../controls/Section.svelte';
  import { moveSelection } from '../editor/edit-commands.svelte.ts';
  import type { Editor } from '../editor/editor.svelte.ts';
  import Amount from './fields/Amount.svelte';
  import PointFields from './fields/PointFields.svelte';

  let { editor }: { editor: Editor } = $props();

  const bounds = $derived(boundsOfElements(editor.selection));
  const middle = $derived(middleOf(bounds));
  const extents = $derived([
    ['Across', bounds.maxX - bounds.minX],
    ['Up and down', bounds.maxY - bounds.minY],
  ] as const);
</script>

<Section title="Move, scale and turn">
  <PointFields
    label="Middle"
    bind:value={
      () => middle, ({ x, y }) => moveSelection(editor, 'move', { shift: { x: x - middle.x, y: y - middle.y } })
    }
  />
  {#each extents as [label, extent] (label)}
    {#if extent > 0}
      <Amount
        {label}
        help="Scales it both ways"
        unit="m"
        min={SMALLEST}
        max={LARGEST}
        required
        bind:value={() => extent, (next) => moveSelection(editor, 'scale', { scale: next / extent })}
      />
    {/if}
  {/each}
  {#key editor.edits}
    <Amount
      label="Turn by"
      help="Anticlockwise"
      unit="°"
      factor={180 / Math.PI}
      placeholder="0"
      bind:value={() => undefined, (turn?: number) => turn && moveSelection(editor, 'turn', { turn })}
    />
  {/key}
</Section>
