<script lang="ts">
  import { count, type Fact } from '../../../../core/facts.ts';
  import { decimal } from '../../../../core/formats/lines.ts';
  import { distance } from '../../../../core/geometry/point.ts';
  import { withShape } from '../../../../core/scenario/editing/figures.ts';
  import { isArea, linesOf, type Shape, sizeOf, LARGEST, SMALLEST } from '../../../../core/scenario/editing/shapes.ts';
  import Facts from '../../../controls/Facts.svelte';
  import Section from '../../../controls/Section.svelte';
  import { selectedCorner } from '../editor/edit-commands.svelte.ts';
  import type { Editor } from '../editor/editor.svelte.ts';
  import Amount from './fields/Amount.svelte';
  import { editablePart } from './fields/editable.ts';
  import PointFields from './fields/PointFields.svelte';

  let { editor, id, shape }: { editor: Editor; id: string; shape: Shape } = $props();

  const typed = $derived(editablePart(shape, reshape));
  const corner = $derived(selectedCorner(editor));
  const facts = $derived.by((): Fact[] => {
    const [line] = linesOf(shape);
    const length = line.slice(1).reduce((sum, point, i) => sum + distance(point, line[i]), 0);
    const size: Fact = isArea(shape)
      ? ['Area', `${decimal(sizeOf(shape), 1)} m²`]
      : ['Length', `${decimal(length, 2)} m`];
    return 'points' in shape ? [size, ['Corners', count(shape.points.length)]] : [size];
  });

  function reshape(next: Shape): void {
    const reshaped = id;
    editor.change(`reshape ${editor.subject}`, (scenario) => withShape(scenario, reshaped, next));
  }
</script>

<Section title="Shape">
  {#if typed.shape === 'rectangle'}
    <Amount label="Width" unit="m" min={SMALLEST} max={LARGEST} required bind:value={typed.width} />
    <Amount label="Height" unit="m" min={SMALLEST} max={LARGEST} required bind:value={typed.height} />
    <Amount label="Angle" unit="°" factor={180 / Math.PI} required bind:value={typed.angle} />
  {/if}
  {#if typed.shape === 'circle' || typed.shape === 'stroke'}
    <Amount label="Radius" unit="m" min={SMALLEST} max={LARGEST} required bind:value={typed.radius} />
  {/if}
  {#if typed.shape === 'circle' || typed.shape === 'rectangle'}
    <PointFields label="Centre" bind:value={typed.centre} />
  {:else if corner}
    <PointFields label="Corner" bind:value={() => corner.position, (point) => reshape(corner.movedTo(point))} />
  {:else}
    <p class="quiet">With the Select tool, click a corner to type its place or to delete it.</p>
  {/if}
  <Facts {facts} />
  {#if typed.shape === 'polygon' && typed.holes?.length}
    <button onclick={() => (typed.holes = [])}>Fill in the holes</button>
  {/if}
</Section>
