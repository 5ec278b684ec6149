<script lang="ts">
  import Play from '@lucide/svelte/icons/play';
  import { cellsOf } from '../../../../core/analysis/batches/design.ts';
  import { BATCH_FIGURES, type BatchFigureKey } from '../../../../core/analysis/batches/figures.ts';
  import { type Batch, measuredFigures, type TrialResult } from '../../../../core/analysis/batches/results.ts';
  import {
    batchPlot,
    cellTable,
    commonText,
    runsFile,
    settingsText,
    summaryFile,
    summaryTable,
  } from '../../../../core/analysis/batches/tables.ts';
  import type { Item } from '../../../../core/project/item.ts';
  import Check from '../../../controls/Check.svelte';
  import CommandButton from '../../../controls/CommandButton.svelte';
  import { call } from '../../../state/api.ts';
  import { type Command, commands } from '../../../state/commands.svelte.ts';
  import { edits } from '../../../state/edits.ts';
  import { jobs } from '../../../state/jobs.svelte.ts';
  import { project } from '../../../state/project.svelte.ts';
  import { playWhenMade } from '../../scenario/play-when-made.ts';
  import Paper from '../compare/Paper.svelte';
  import SheetSection from '../compare/SheetSection.svelte';
  import TableCard from '../compare/TableCard.svelte';

  let { item, batch }: { item: Item; batch: Batch } = $props();

  /** As many as fit beside the varied parameters in a small window. */
  const SHOWN_AT_FIRST = 4;
  /** Characters of a batch's name that go into a run's. */
  const NAME_PART = 150;

  const measured = $derived(measuredFigures(batch));
  let chosen = $state<Partial<Record<BatchFigureKey, boolean>>>({});
  const shown = $derived(measured.filter((key, index) => chosen[key] ?? index < SHOWN_AT_FIRST));
  let cell = $state(0);
  const cells = $derived(cellsOf(batch.design).map((settings) => settingsText(batch.design, settings)));
  const results = $derived(batch.results.filter((result) => result.cell === cell));

  const keepCommand = ({ number, seed }: TrialResult): Command => ({
    group: 'Debug',
    title: `Keep seed ${seed} as a run, and open it`,
    async run() {
      const name = project.freeName('run', `${item.name.slice(0, NAME_PART)} run ${number}`);
      await playWhenMade(jobs.finish(edits.inTurn(() => call('keepTrial', { batch: item.id, number, name }))));
    },
  });
  commands.use(() => results.map(keepCommand));
</script>

{#snippet pickCell(row: number, text: string)}
  <label class="row">
    <input type="radio" name="cell" value={row} aria-label={cells[row]} bind:group={cell} />{text}
  </label>
{/snippet}

{#snippet keep(row: number, text: string)}
  <CommandButton command={keepCommand(results[row])} icon={Play} {text} />
{/snippet}

<Paper>
  <section class="stack" aria-label="Results">
    <div class="row wrap figures" role="group" aria-label="Figures to show">
      {#each measured as key (key)}
        {@const { label, help } = BATCH_FIGURES[key]}
        <Check {label} {help} bind:checked={() => shown.includes(key), (isShown) => (chosen[key] = isShown)} />
      {/each}
    </div>
    <TableCard
      table={summaryTable(batch, shown)}
      file={summaryFile(batch)}
      heading={cells.length > 1 ? pickCell : undefined}
    />
    <p class="quiet">{commonText(batch.design)}</p>
  </section>
  <SheetSection
    sheet={{
      title: 'Plots',
      text: batch.design.varied.length ? 'The mean over the seeds, ± one standard deviation.' : 'Each dot is one run.',
      tables: [],
      plots: shown.map((key) => batchPlot(batch, key)),
    }}
  />
  <section class="stack" aria-label="Each run">
    <h2>{cells[cell] ? `Runs with ${cells[cell]}` : 'Runs'}</h2>
    <p class="quiet">A batch keeps only figures. Click a seed to simulate that run again, keep it and watch it.</p>
    <TableCard table={cellTable(batch, cell, shown)} file={runsFile(batch)} heading={keep} />
  </section>
</Paper>

<style>
  .figures {
    gap: 4px 14px;
  }
  h2 {
    margin-bottom: -6px;
    font-size: 14px;
    font-weight: 600;
  }
</style>
