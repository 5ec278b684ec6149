<script lang="ts">
  import type { RecordedPeople } from '../../../../core/scenario/format.ts';
  import { scenarioOf } from '../../../../core/scenario/parse.ts';
  import Section from '../../../controls/Section.svelte';
  import SelectField from '../../../controls/SelectField.svelte';
  import { project } from '../../../state/project.svelte.ts';
  import type { Editor } from '../editor/editor.svelte.ts';
  import Amount from './fields/Amount.svelte';
  import ColourField from './fields/ColourField.svelte';
  import { editablePart } from './fields/editable.ts';
  import { elementOptions, withChosen } from './fields/options.ts';

  const AVOIDANCE = {
    follow: ['Real people give way', 'They follow their paths, and step aside for virtual people.'],
    resample: [
      'Sample the crowd again',
      'They keep their paths exactly. Of several virtual crowds, the one with the fewest collisions is kept.',
    ],
    both: ['Both', 'They step aside, in the best of several virtual crowds.'],
  };
  const WAYS = Object.keys(AVOIDANCE) as RecordedPeople['avoidance'][];

  let { editor }: { editor: Editor } = $props();

  const { scenario } = $derived(editor);
  const recorded = $derived(scenario.recorded && editablePart(scenario.recorded, set));
  const recordings = $derived(project.recordings.map(({ name }) => [name, name] as const));

  function set(next: RecordedPeople | undefined): void {
    editor.change('edit the real people', (before) => ({ ...before, recorded: next }));
  }

  function choose(recording: string | undefined): void {
    set(recording === undefined ? undefined : scenarioOf({ recorded: { ...scenario.recorded, recording } }).recorded);
  }
</script>

<Section title="Real people">
  <SelectField
    label="Recording"
    help="Its people walk their own paths among the virtual ones"
    options={[[undefined, 'None'], ...withChosen(recordings, recorded?.recording)]}
    bind:value={() => recorded?.recording, choose}
  />
  {#if recorded}
    <Amount
      label="Share of them"
      help="Busyness sets how many virtual people join them"
      unit="%"
      factor={100}
      min={0}
      max={100}
      required
      bind:value={recorded.share}
    />
    <SelectField
      label="Avoidance"
      options={WAYS.map((way) => [way, AVOIDANCE[way][0]] as const)}
      bind:value={recorded.avoidance}
    />
    <p class="quiet">{AVOIDANCE[recorded.avoidance][1]}</p>
    {#if recorded.avoidance !== 'follow'}
      <Amount label="Crowds to try" min={1} max={100} whole required bind:value={recorded.samples} />
    {/if}
    {#if recorded.avoidance !== 'resample' && scenario.populations.length > 1}
      <SelectField
        label="They move as"
        options={elementOptions(scenario, ['populations'], recorded.population)}
        bind:value={() => recorded.population ?? scenario.populations[0].id, (id) => (recorded.population = id)}
      />
    {/if}
    <ColourField bind:value={recorded.colour} />
  {/if}
</Section>
