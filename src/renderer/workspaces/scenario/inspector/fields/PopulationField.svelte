<script lang="ts">
  import Pencil from '@lucide/svelte/icons/pencil';
  import { isVehicle } from '../../../../../core/scenario/bodies.ts';
  import { withFields, withPopulation } from '../../../../../core/scenario/editing/elements.ts';
  import SelectField from '../../../../controls/SelectField.svelte';
  import type { Editor } from '../../editor/editor.svelte.ts';

  /** Sets the population of the selected people. */
  let { editor, id, ofVehicles }: { editor: Editor; id: string | undefined; ofVehicles?: boolean } = $props();

  const { populations } = $derived(editor.scenario);
  const current = $derived(id ?? populations[0].id);
  const offered = $derived(populations.filter((one) => !ofVehicles || isVehicle(one) || one.id === current));

  function choose(population: string | undefined): void {
    if (population !== undefined) return editor.set({ population });
    const { selected } = editor;
    editor.change(`give ${editor.subject} a new population`, (before) => {
      const scenario = withPopulation(before, ofVehicles ? { kind: 'car' } : {});
      return withFields(scenario, selected, { population: scenario.populations.at(-1)?.id });
    });
  }
</script>

<div class="row">
  <div class="grow">
    {#key populations.length}
      <SelectField
        label="Population"
        options={[...offered.map((one) => [one.id, one.name] as const), [undefined, 'A new one'] as const]}
        bind:value={() => current, choose}
      />
    {/key}
  </div>
  <button
    class="flat"
    aria-label="Edit this population"
    title="Edit this population"
    onclick={() => editor.select([current])}
  >
    <Pencil size={13} />
  </button>
</div>
