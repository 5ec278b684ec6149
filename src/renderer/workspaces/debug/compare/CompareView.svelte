<script lang="ts">
  import FileText from '@lucide/svelte/icons/file-text';
  import { flowThrough } from '../../../../core/analysis/compare/flow.ts';
  import { compareParameters } from '../../../../core/analysis/compare/parameters.ts';
  import { inkOf } from '../../../../core/analysis/compare/plots/svg.ts';
  import { reportHtml } from '../../../../core/analysis/compare/report.ts';
  import { comparisonSheets, flowSheet } from '../../../../core/analysis/compare/sheets.ts';
  import CommandButton from '../../../controls/CommandButton.svelte';
  import Empty from '../../../controls/Empty.svelte';
  import ItemSummary from '../../../controls/ItemSummary.svelte';
  import Legend from '../../../controls/Legend.svelte';
  import Message from '../../../controls/Message.svelte';
  import ParameterForm from '../../../controls/ParameterForm.svelte';
  import Pending from '../../../controls/Pending.svelte';
  import Section from '../../../controls/Section.svelte';
  import { saveFile } from '../../../dialogs/files.ts';
  import NeedsRecording from '../../../frame/NeedsRecording.svelte';
  import WorkspaceLayout from '../../../frame/WorkspaceLayout.svelte';
  import { call } from '../../../state/api.ts';
  import { type Command, commands } from '../../../state/commands.svelte.ts';
  import { jobs } from '../../../state/jobs.svelte.ts';
  import { loaded, versionOf, wholeRecording } from '../../../state/loaded.svelte.ts';
  import { selection } from '../../../state/selection.svelte.ts';
  import AlsoCompared from '../AlsoCompared.svelte';
  import { compared } from '../compared.svelte.ts';
  import { debugging } from '../debugging.svelte.ts';
  import ReferenceField from '../ReferenceField.svelte';
  import ViewSwitch from '../ViewSwitch.svelte';
  import { comparing } from './comparing.svelte.ts';
  import { EditedLine } from './flow-line.svelte.ts';
  import FlowLineFields from './FlowLineFields.svelte';
  import FlowStage from './FlowStage.svelte';
  import { pageLook } from './page-look.ts';
  import Paper from './Paper.svelte';
  import SheetSection from './SheetSection.svelte';

  const PAGES = ['Overview', 'Maps', 'Flow'] as const;

  const item = $derived(selection.item);
  const reference = $derived(debugging.reference);
  const others = $derived(compared.others);
  const sides = $derived(compared.all);

  const loading = loaded(
    () =>
      reference && others.length
        ? {
            versions: sides.map((side) => [versionOf(side), side.name]),
            request: { reference: reference.id, recordings: others.map(({ id }) => id), settings: comparing.settings },
          }
        : undefined,
    ({ request }, signal) => jobs.finish(call('compare', request), { signal }),
  );
  const comparison = $derived(loading.value);
  const sheets = $derived(comparison ? comparisonSheets(comparison) : []);

  const edited = new EditedLine(() => reference?.id);
  const needsTracks = $derived(comparing.page === 'Flow' || Boolean(edited.line));
  const recordings = loaded(
    () => (needsTracks ? sides.map(({ id, revision }) => ({ id, revision })) : undefined),
    (versions) => Promise.all(versions.map(({ id }) => wholeRecording(id))),
  );
  const crossings = $derived.by(() => {
    const { line } = edited;
    return line && recordings.value && { line, flows: recordings.value.map(({ tracks }) => flowThrough(tracks, line)) };
  });

  const group = 'Compare';
  const pageCommand = (page: (typeof PAGES)[number]): Command => ({
    group,
    title: `Show the comparison's ${page.toLowerCase()}`,
    run: () => (comparing.page = page),
  });
  const saveReport: Command = {
    group,
    title: 'Save the report as HTML…',
    enabled: () => Boolean(comparison) && !recordings.loading,
    run() {
      const html = comparison ? reportHtml(comparison, crossings) : '';
      return saveFile(`${others[0].name} against ${reference?.name}.html`, () => html);
    },
  };
  commands.use(() => [...PAGES.map(pageCommand), saveReport]);
</script>

{#snippet tools()}
  <ViewSwitch />
  {#each PAGES as page (page)}
    <CommandButton command={pageCommand(page)} text={page} pressed={comparing.page === page} />
  {/each}
  <span class="grow"></span>
  <CommandButton command={saveReport} icon={FileText} text="Save report…" />
{/snippet}

<WorkspaceLayout {tools}>
  {#if !reference}
    <NeedsRecording text="Compare sets runs, ours or another program's, beside a recording of real people." />
  {:else if comparing.page === 'Flow'}
    {#if recordings.value}
      <div class="plan">
        <div class="grow"><FlowStage scene={reference.id} recordings={recordings.value} {edited} /></div>
        <footer>
          <Legend
            entries={sides.map(({ name }, side) => ({ label: name, colour: inkOf(side - 1, pageLook()).colour }))}
          />
        </footer>
      </div>
      <div class="counts">
        {#if crossings}
          <Paper><SheetSection sheet={flowSheet(sides, crossings)} /></Paper>
        {:else}
          <Empty
            title="Draw a line"
            text="Drag across the paths, at a door or over a corridor, to count who crosses."
          />
        {/if}
      </div>
    {:else}
      <Pending of={recordings} />
    {/if}
  {:else if others.length === 0}
    <Empty
      title="Choose what to compare"
      text="Choose another reference in the inspector, or tick the runs and recordings to set beside this one."
    />
  {:else if comparison}
    {#key comparing.page}
      <Paper>
        {#if comparing.page === 'Overview'}
          {#each comparison.warnings as text, index (index)}<Message tone="warning" {text} />{/each}
          {#each comparison.notes as text, index (index)}<Message tone="info" {text} />{/each}
        {/if}
        {#each sheets.filter(({ title }) => (title === 'Maps') === (comparing.page === 'Maps')) as sheet (sheet.title)}
          <SheetSection {sheet} />
        {/each}
      </Paper>
    {/key}
  {:else}
    <Pending of={loading} />
  {/if}

  {#snippet inspector()}
    {#if item}
      <ItemSummary {item} brief />
      <Section title="Compared with">
        <ReferenceField itself="This one" />
        <ParameterForm parameters={compareParameters} bind:settings={comparing.settings} />
      </Section>
      <AlsoCompared />
      {#if comparing.page === 'Flow'}<FlowLineFields {edited} />{/if}
    {/if}
  {/snippet}
</WorkspaceLayout>

<style>
  .plan {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-width: 0;
  }
  .plan > div {
    min-height: 0;
  }
  footer {
    padding: 5px 10px;
    border-top: 1px solid var(--border);
  }
  .counts {
    display: flex;
    justify-content: center;
    width: max(372px, 34%);
    border-left: 1px solid var(--border);
  }
</style>
