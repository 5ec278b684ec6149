<script lang="ts">
  import { type Agreement, agreementCsv, agreementOf, type Kappa } from '../../../../core/behaviour/agreement.ts';
  import { counted, percent } from '../../../../core/facts.ts';
  import { messageOf } from '../../../../core/input-error.ts';
  import CommandButton from '../../../controls/CommandButton.svelte';
  import Message from '../../../controls/Message.svelte';
  import Section from '../../../controls/Section.svelte';
  import SelectField from '../../../controls/SelectField.svelte';
  import { saveFile } from '../../../dialogs/files.ts';
  import { type Command, commands } from '../../../state/commands.svelte.ts';
  import type { Tagging } from '../tagging.svelte.ts';
  import FigureTable from './FigureTable.svelte';

  let { tagging }: { tagging: Tagging } = $props();

  const { current, sets } = $derived(tagging.document.all);
  const others = $derived(sets.filter(({ name }) => name !== current));
  let wished = $state<string>();
  const other = $derived(others.find(({ name }) => name === wished) ?? others.at(0));
  const { agreement, problem } = $derived.by((): { agreement?: Agreement; problem?: string } => {
    if (!other)
      return { problem: 'Agreement needs two sets of tags; add a second under Tags, and tag the same people.' };
    try {
      return { agreement: agreementOf(tagging.tags, other.tags, tagging.behaviours, tagging.presence) };
    } catch (error) {
      return { problem: messageOf(error) };
    }
  });
  const cells = ({ observed, kappa }: Kappa): string[] => [
    percent(observed),
    Number.isNaN(kappa) ? '–' : kappa.toFixed(2),
  ];

  const save: Command = {
    group: 'Tag',
    title: 'Export the agreement…',
    enabled: () => agreement !== undefined,
    run: () => saveFile(`${tagging.item.name} agreement.csv`, () => (agreement ? agreementCsv(agreement) : '')),
  };
  commands.use(() => [save]);
</script>

<Section title="Agreement">
  {#if other}
    <SelectField
      label="{current} against"
      options={others.map(({ name }) => [name, name] as const)}
      bind:value={() => other.name, (name) => (wished = name)}
    />
  {/if}
  <Message tone="info" text={problem} />
  {#if agreement}
    <FigureTable
      label="Agreement"
      head={['Behaviour', 'Agree', 'Cohen’s κ']}
      rows={[
        ['Overall', ...cells(agreement.overall)],
        ...agreement.behaviours.map((one) => [one.behaviour, ...cells(one)]),
      ]}
    />
    <p class="quiet">
      Over {agreement.seconds.toFixed(0)} s of the {counted(agreement.people, 'person', 'people')} tagged in both. κ is 1
      for full agreement and 0 for chance.
    </p>
    <div class="row"><CommandButton command={save} text="Export CSV…" look="plain" /></div>
  {/if}
</Section>
