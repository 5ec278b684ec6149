<script lang="ts">
  import { clockText, counted } from '../../../../core/facts.ts';
  import { decimal } from '../../../../core/formats/lines.ts';
  import { csvCell, csvLines } from '../../../../core/formats/spreadsheet.ts';
  import { storedPatterns } from '../../../../core/perception/states.ts';
  import { REACHES } from '../../../../core/simulation/trace.ts';
  import CommandButton from '../../../controls/CommandButton.svelte';
  import Message from '../../../controls/Message.svelte';
  import Section from '../../../controls/Section.svelte';
  import { saveFile } from '../../../dialogs/files.ts';
  import { clock } from '../../../state/clock.svelte.ts';
  import { type Command, commands } from '../../../state/commands.svelte.ts';
  import { project } from '../../../state/project.svelte.ts';
  import { theme } from '../../../state/theme.svelte.ts';
  import { exploring } from '../exploring.svelte.ts';
  import PatternStrip from '../parts/PatternStrip.svelte';
  import type { TracedRun } from './traced-run.svelte.ts';
  import type { Weighing } from './weighing.svelte.ts';

  type Edge = NonNullable<Weighing['value']>['edges'][number];

  let {
    traced,
    weighing,
    rival = $bindable(),
  }: { traced: TracedRun; weighing: Weighing; rival: Edge | undefined } = $props();
  const edges = $derived(weighing.value?.edges ?? []);
  const taken = $derived(edges.find(({ isTaken }) => isTaken));
  const terms = $derived([...new Set(edges.flatMap((edge) => Object.keys(edge.terms)))]);
  const costText = (cost = 0): string => (Number.isFinite(cost) ? cost.toFixed(3) : 'ruled out');
  const whose = ({ source, example }: Edge): string =>
    source ? `${source.person}${source.mirrored ? ' ⇄' : ''} at ${clockText(source.time)}` : `Example ${example}`;

  function csv(): string {
    const rows = edges.map(({ source, reach, isTaken, cost, terms: own }) => [
      ...[project.item(source?.recording)?.name ?? '', source?.person ?? ''].map(csvCell),
      source ? decimal(source.time, 3) : '',
      Number(source?.mirrored ?? false),
      REACHES[reach],
      Number(isTaken),
      ...[cost, ...terms.map((term) => own[term] ?? 0)].map((value) => decimal(value, 5)),
    ]);
    const header = ['recording', 'person', 'time', 'mirrored', 'from', 'taken', 'cost', ...terms.map(csvCell)];
    return csvLines([header, ...rows]);
  }

  const visit: Command = {
    group: 'Graph',
    title: 'Go to the source of the compared edge',
    enabled: () => Boolean(project.item(rival?.source?.recording)),
    run: () => rival?.source && exploring.goTo(rival.source, project.item(traced.graph?.id)),
  };
  const save: Command = {
    group: 'Graph',
    title: 'Save the weighed edges as CSV…',
    enabled: () => edges.length > 0,
    run: () => saveFile('Weighed edges.csv', csv),
  };
  commands.use(() => [visit, save]);
</script>

<Section title="Edges weighed">
  {#if clock.playing}
    <p class="quiet">Pause to see them.</p>
  {:else if weighing.error}
    <Message tone="warning" text={weighing.error} />
  {:else if weighing.value && traced.graph}
    {@const { settings } = traced.graph}
    <p class="quiet">
      {edges.length > 1
        ? `${counted(edges.length, 'edge')}; the lowest cost wins. Click one to compare it.`
        : 'Going on with the same real person was good enough, so nothing else was weighed.'}
    </p>
    <div class="edges">
      <table aria-label="Edges">
        <thead class="quiet"><tr><th>Person</th><th>From</th><th class="number">Cost</th></tr></thead>
        <tbody>
          {#each edges as edge, index (index)}
            <tr class:taken={edge.isTaken}>
              <td>
                <button class="line" aria-pressed={edge === rival} onclick={() => (rival = edge)}>
                  <span class="clip">{whose(edge)}</span>
                </button>
              </td>
              <td>{REACHES[edge.reach]}</td>
              <td class="number">{costText(edge.cost)}</td>
            </tr>
          {/each}
        </tbody>
      </table>
    </div>
    <table aria-label="Terms of the cost">
      <thead class="quiet">
        <tr>
          <th>Term</th><th class="number">Taken</th>{#if rival}<th class="number">Compared</th>{/if}
        </tr>
      </thead>
      <tbody>
        {#each terms as term (term)}
          <tr>
            <td>{term}</td>
            <td class="number">{costText(taken?.terms[term])}</td>
            {#if rival}<td class="number">{costText(rival.terms[term])}</td>{/if}
          </tr>
        {/each}
        <tr class="taken">
          <td>Cost</td>
          <td class="number">{costText(taken?.cost)}</td>
          {#if rival}<td class="number">{costText(rival.cost)}</td>{/if}
        </tr>
      </tbody>
    </table>
    <div class="row wrap">
      <CommandButton command={visit} text="Go to the compared" look="plain" />
      <CommandButton command={save} text="Save as CSV…" look="plain" />
    </div>
    <PatternStrip
      label="The agent’s temporal pattern"
      patterns={storedPatterns(weighing.value.state, 0, settings)}
      {settings}
      untimed
    />
    <PatternStrip
      label="The real person’s"
      patterns={storedPatterns(weighing.value.exampleState, 0, settings)}
      {settings}
      colour={theme.colours.text}
    />
  {:else}
    <p class="quiet">Running the simulation again up to this step…</p>
  {/if}
</Section>

<style>
  .edges {
    max-height: 170px;
    overflow-y: auto;
  }
  table {
    width: 100%;
    border-spacing: 0;
    font-size: 11px;
  }
  th {
    position: sticky;
    top: 0;
    background: var(--panel);
    font-weight: inherit;
    text-align: left;
  }
  td button {
    max-width: 130px;
    min-height: 24px;
    padding: 0 4px;
  }
  .number {
    padding: 0 4px;
    text-align: right;
  }
  .taken {
    font-weight: 650;
  }
</style>
