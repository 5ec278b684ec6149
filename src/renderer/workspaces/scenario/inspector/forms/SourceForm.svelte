<script lang="ts">
  import type { ScheduledRate, Source } from '../../../../../core/scenario/format.ts';
  import Fold from '../../../../controls/Fold.svelte';
  import type { Editor } from '../../editor/editor.svelte.ts';
  import Amount from '../fields/Amount.svelte';
  import CompanyFields from '../fields/CompanyFields.svelte';
  import ConditionFields from '../fields/ConditionFields.svelte';
  import { editablePart } from '../fields/editable.ts';
  import FlowFields from '../fields/FlowFields.svelte';
  import PopulationField from '../fields/PopulationField.svelte';
  import Rows from '../fields/Rows.svelte';

  /** Seconds. */
  const NEW_LINE = 30;

  let { editor, element: source }: { editor: Editor; element: Source } = $props();

  function nextLine(): ScheduledRate {
    const from = source.schedule.at(-1)?.until ?? source.from;
    return { from, until: from + NEW_LINE, rate: 2 * source.rate || 1, during: [], outside: [] };
  }
</script>

<PopulationField {editor} id={source.population} />
<Amount
  label="Rate"
  help="Whenever no line of the schedule applies"
  unit="people/s"
  min={0}
  max={10_000}
  required
  bind:value={source.rate}
/>
<FlowFields flow={source} unit="people" />
<Fold title="Schedule" inUse={source.schedule.length > 0}>
  <div class="stack">
    <p class="quiet">The first line that applies replaces the rate.</p>
    <Rows word="line" bind:rows={source.schedule} next={nextLine}>
      {#snippet row(value, replace)}
        {@const line = editablePart(value, replace)}
        <Amount label="Rate" unit="people/s" min={0} max={10_000} required bind:value={line.rate} />
        <Amount label="From" unit="s" placeholder="the start" bind:value={line.from} />
        <Amount label="Until" unit="s" placeholder="the end" bind:value={line.until} />
        <ConditionFields
          events={editor.scenario.events}
          condition={value}
          onchange={(condition) => replace({ ...value, ...condition })}
        />
      {/snippet}
    </Rows>
  </div>
</Fold>
<CompanyFields origin={source} />
