<script lang="ts">
  import ChevronLeft from '@lucide/svelte/icons/chevron-left';
  import Copy from '@lucide/svelte/icons/copy';
  import Trash from '@lucide/svelte/icons/trash';
  import { counted } from '../../../../core/facts.ts';
  import { capitalised, wordFor } from '../../../../core/scenario/editing/elements.ts';
  import { shapeOf } from '../../../../core/scenario/editing/figures.ts';
  import { ROUTE_STARTS } from '../../../../core/scenario/editing/routing.ts';
  import { type Element, ELEMENT_LISTS } from '../../../../core/scenario/format.ts';
  import CommandButton from '../../../controls/CommandButton.svelte';
  import Field from '../../../controls/Field.svelte';
  import { editCommands } from '../editor/edit-commands.svelte.ts';
  import type { Editor } from '../editor/editor.svelte.ts';
  import Branches from './Branches.svelte';
  import { editable } from './fields/editable.ts';
  import { type ElementForm, FORMS } from './forms/forms.ts';
  import ShapeInspector from './ShapeInspector.svelte';
  import Spots from './Spots.svelte';
  import TransformInspector from './TransformInspector.svelte';

  let { editor }: { editor: Editor } = $props();

  const { selection } = $derived(editor);
  const first = $derived(selection[0]);
  const isOne = $derived(selection.length === 1);
  const isAlike = $derived(selection.every(({ list }) => list === first.list));
  const Form = $derived(isAlike ? (FORMS[first.list] as ElementForm<Element> | undefined) : undefined);
  const title = $derived(
    isOne ? capitalised(wordFor(first)) : counted(selection.length, isAlike ? ELEMENT_LISTS[first.list] : 'element'),
  );
  const element = editable<Element>(
    () => first.element,
    (fields) => editor.set(fields),
  );
  const table = $derived(editCommands(editor));
  const shape = $derived(isOne ? shapeOf(first) : undefined);
</script>

<section class="stack" aria-label="Selection">
  <div class="row heading">
    <button
      class="flat"
      aria-label="Back to the scenario"
      title="Back to the scenario"
      onclick={() => editor.select([])}
    >
      <ChevronLeft size={15} />
    </button>
    <h3 class="caption grow">{title}</h3>
    <CommandButton command={table.duplicate} icon={Copy} />
    <CommandButton command={table.remove} icon={Trash} />
  </div>
  {#if isOne}
    <Field label="Name">
      <input
        maxlength="200"
        value={element.name}
        onchange={({ currentTarget }) => (element.name = currentTarget.value.trim() || element.id)}
      />
    </Field>
  {:else if Form}
    <p class="quiet">These are the values of "{element.name}". A change applies to all.</p>
  {/if}
  {#if Form}<Form {editor} {element} />{/if}
</section>
{#if isOne && ROUTE_STARTS.includes(first.list) && !(first.list === 'agents' && first.element.goal)}<Branches
    {editor}
    from={element.id}
  />{/if}
{#if shape && shape.shape !== 'marks'}<ShapeInspector {editor} id={element.id} {shape} />{/if}
{#if isOne && 'area' in first.element}<Spots {editor} density={first.element.density} />{/if}
{#if shape ? 'points' in shape && shape.shape !== 'marks' : selection.some( (listed) => shapeOf(listed) )}<TransformInspector
    {editor}
  />{/if}

<style>
  section {
    padding: 6px 12px 12px;
    border-bottom: 1px solid var(--border);
  }
  .heading {
    gap: 2px;
    margin: 0 -6px;
  }
</style>
