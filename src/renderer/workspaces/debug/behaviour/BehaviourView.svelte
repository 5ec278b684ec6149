<script lang="ts">
  import { mixFigures } from '../../../../core/behaviour/classifier/mix-figures.ts';
  import { sourceText } from '../../../../core/behaviour/classifier/report.ts';
  import ItemSummary from '../../../controls/ItemSummary.svelte';
  import Message from '../../../controls/Message.svelte';
  import Pending from '../../../controls/Pending.svelte';
  import Section from '../../../controls/Section.svelte';
  import NeedsRecording from '../../../frame/NeedsRecording.svelte';
  import WorkspaceLayout from '../../../frame/WorkspaceLayout.svelte';
  import { call } from '../../../state/api.ts';
  import { jobs } from '../../../state/jobs.svelte.ts';
  import { loaded, versionOf } from '../../../state/loaded.svelte.ts';
  import { project } from '../../../state/project.svelte.ts';
  import { selection } from '../../../state/selection.svelte.ts';
  import Rules from '../../tag/suggestions/Rules.svelte';
  import Scores from '../../tag/suggestions/Scores.svelte';
  import { training } from '../../tag/suggestions/training.svelte.ts';
  import TrainingFields from '../../tag/suggestions/TrainingFields.svelte';
  import AlsoCompared from '../AlsoCompared.svelte';
  import Paper from '../compare/Paper.svelte';
  import PlotCard from '../compare/PlotCard.svelte';
  import TableCard from '../compare/TableCard.svelte';
  import { compared } from '../compared.svelte.ts';
  import ReferenceField from '../ReferenceField.svelte';
  import ViewSwitch from '../ViewSwitch.svelte';

  const loading = loaded(
    () =>
      compared.all.length
        ? {
            versions: [...compared.all, ...training.chosen].map((item) => [
              versionOf(item),
              item.name,
              item.digests?.tags,
            ]),
            behaviours: project.behaviours.map(({ name }) => name),
            request: { recordings: compared.all.map(({ id }) => id), ...training.request },
          }
        : undefined,
    ({ request }, signal) => jobs.finish(call('compareMixes', request), { signal }),
  );
  const mixes = $derived(loading.value);
</script>

{#snippet tools()}<ViewSwitch />{/snippet}

<WorkspaceLayout {tools}>
  {#if !selection.item}
    <NeedsRecording text="Behaviour shows how much of its time a crowd walks, waits or talks, beside real people." />
  {:else if mixes}
    {@const { table, plot } = mixFigures(mixes)}
    <Paper>
      <Message tone="info" text={sourceText(mixes.report)} />
      {#each mixes.notes as text, index (index)}<Message tone="warning" {text} />{/each}
      <div class="figures">
        <PlotCard {plot} />
        <TableCard {table} />
      </div>
      <p class="quiet">
        One classifier judges every side, tagged or not, so that its mistakes fall on all alike. The difference is the
        share of time that would have to change behaviour to match the reference.
        {#if !mixes.report}The rules are for open places: they take a tight queue for people who talk or walk together.{/if}
      </p>
    </Paper>
  {:else}
    <Pending of={loading} />
  {/if}

  {#snippet inspector()}
    {#if selection.item}
      <ItemSummary item={selection.item} brief />
      <Section title="Compared with"><ReferenceField itself="This one" /></Section>
      <AlsoCompared />
      <Section title="Classifier">
        <TrainingFields />
        {#if loading.error && training.chosen.length}<p class="quiet">With none ticked, the rules are used.</p>{/if}
        {#if mixes?.report}<Scores report={mixes.report} />{:else if mixes}<Rules />{/if}
      </Section>
    {/if}
  {/snippet}
</WorkspaceLayout>

<style>
  .figures {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(360px, 1fr));
    align-items: start;
    gap: 8px;
  }
  .figures :global(tbody th) {
    white-space: nowrap;
  }
</style>
