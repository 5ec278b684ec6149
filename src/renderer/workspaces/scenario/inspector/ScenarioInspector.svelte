<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import { count } from '../../../../core/facts.ts';
  import type { ElementList } from '../../../../core/scenario/format.ts';
  import CommandButton from '../../../controls/CommandButton.svelte';
  import Section from '../../../controls/Section.svelte';
  import type { Loaded } from '../../../state/loaded.svelte.ts';
  import { editCommands } from '../editor/edit-commands.svelte.ts';
  import type { Editor } from '../editor/editor.svelte.ts';
  import BackdropInspector from './BackdropInspector.svelte';
  import ElementButtons from './ElementButtons.svelte';
  import Amount from './fields/Amount.svelte';
  import { editable } from './fields/editable.ts';
  import RecordedInspector from './RecordedInspector.svelte';

  const CONTENTS: [ElementList, string][] = [
    ['sources', 'Sources'],
    ['fills', 'Fills'],
    ['agents', 'Agents'],
    ['exits', 'Exits'],
    ['waypoints', 'Waypoints'],
    ['waitingAreas', 'Waiting areas'],
    ['paths', 'Paths'],
    ['routes', 'Routes'],
    ['roads', 'Roads'],
    ['inflows', 'Inflows'],
    ['crosswalks', 'Crosswalks'],
    ['lights', 'Traffic lights'],
    ['floor', 'Floors'],
    ['obstacles', 'Walls and obstacles'],
  ];

  let { editor, picture }: { editor: Editor; picture: Loaded<ImageBitmap> } = $props();

  const scenario = editable(
    () => editor.scenario,
    (fields) => editor.change(`set the ${Object.keys(fields)[0]}`, (before) => ({ ...before, ...fields })),
  );
  const table = $derived(editCommands(editor));
  const contents = $derived(CONTENTS.filter(([list]) => scenario[list].length > 0));
</script>

<Section title="Time and crowd">
  <Amount label="Duration" unit="s" min={0.1} placeholder="until all have left" bind:value={scenario.duration} />
  <Amount
    label="Busyness"
    help="Multiplies the rates and counts of all sources, fills and inflows"
    unit="%"
    factor={100}
    min={0}
    max={10_000}
    required
    bind:value={scenario.busyness}
  />
  <input
    type="range"
    aria-label="How busy it is"
    min="0"
    max="4"
    step="0.05"
    value={scenario.busyness}
    onchange={({ currentTarget }) => (scenario.busyness = currentTarget.valueAsNumber)}
  />
</Section>
<Section title="Populations">
  <ElementButtons {editor} list="populations" />
  <CommandButton command={table.addPopulation} icon={Plus} text="Add a population" look="plain" />
</Section>
{#if contents.length}
  <Section title="Contents">
    {#each contents as [list, title] (list)}
      <details><summary>{title} ({count(scenario[list].length)})</summary><ElementButtons {editor} {list} /></details>
    {/each}
  </Section>
{/if}
<Section title="Events">
  <ElementButtons {editor} list="events" />
  <CommandButton command={table.addEvent} icon={Plus} text="Add an event" look="plain" />
</Section>
<RecordedInspector {editor} />
<BackdropInspector {editor} {picture} />
