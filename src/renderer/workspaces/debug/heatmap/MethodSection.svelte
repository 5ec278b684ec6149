<script lang="ts">
  import SlidersHorizontal from '@lucide/svelte/icons/sliders-horizontal';
  import { detectors, parametersOf } from '../../../../core/analysis/detectors.ts';
  import { MEASURE_SETS, parseFeatures } from '../../../../core/analysis/features.ts';
  import { counted } from '../../../../core/facts.ts';
  import CommandButton from '../../../controls/CommandButton.svelte';
  import ParameterForm from '../../../controls/ParameterForm.svelte';
  import Section from '../../../controls/Section.svelte';
  import SelectField from '../../../controls/SelectField.svelte';
  import { type Command, commands } from '../../../state/commands.svelte.ts';
  import { dialogs } from '../../../state/dialogs.svelte.ts';
  import ReferenceField from '../ReferenceField.svelte';
  import MeasureDialog from './MeasureDialog.svelte';
  import { viewer } from './viewer.svelte.ts';

  const group = 'Heatmap';
  const choose: Command = { group, title: 'Choose measures…', run: () => dialogs.open(MeasureDialog, {}) };
  commands.use(() => [
    choose,
    {
      group,
      title: 'Switch between what is strange and what is lacking',
      keys: ['r'],
      enabled: () => viewer.hasReference,
      run: () => (viewer.wantsReverse = !viewer.wantsReverse),
    },
  ]);

  const sets = $derived([
    ...Object.entries(MEASURE_SETS).map(([name, { label }]) => [name, label] as const),
    ...(viewer.measures in MEASURE_SETS
      ? []
      : [[viewer.measures, counted(parseFeatures(viewer.measures).length, 'chosen', 'chosen')] as const]),
  ]);
</script>

<Section title="Judged against">
  <div class="fields">
    <ReferenceField itself="Its own other people" />
    {#if viewer.hasReference}
      <SelectField
        label="Show"
        help="In reverse, the reference's people are scored against this run: what stands out is what the run never does"
        options={[
          [false, 'What is strange'],
          [true, 'What it lacks'],
        ]}
        bind:value={viewer.wantsReverse}
      />
    {/if}
    <div class="row">
      <div class="grow">
        <SelectField
          label="Measures"
          help={MEASURE_SETS[viewer.measures]?.help}
          options={sets}
          bind:value={viewer.measures}
        />
      </div>
      <CommandButton command={choose} icon={SlidersHorizontal} />
    </div>
    <SelectField
      label="Method"
      help={detectors[viewer.method].help}
      options={Object.entries(detectors).map(([name, { label }]) => [name, label] as const)}
      bind:value={viewer.method}
    />
    <ParameterForm parameters={parametersOf(viewer.method)} bind:settings={viewer.settings} />
  </div>
</Section>

<style>
  .fields {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 4px;
  }
</style>
