<script lang="ts">
  import { budgetCsv, timeBudget } from '../../../../core/behaviour/budget.ts';
  import { multiples, roundStep } from '../../../../core/drawing/plan.ts';
  import { count, percent } from '../../../../core/facts.ts';
  import CommandButton from '../../../controls/CommandButton.svelte';
  import Section from '../../../controls/Section.svelte';
  import SelectField from '../../../controls/SelectField.svelte';
  import { svgFile } from '../../../controls/svg-file.ts';
  import { saveFile } from '../../../dialogs/files.ts';
  import { type Command, commands } from '../../../state/commands.svelte.ts';
  import { theme } from '../../../state/theme.svelte.ts';
  import type { Tagging } from '../tagging.svelte.ts';
  import FigureTable from './FigureTable.svelte';

  let { tagging }: { tagging: Tagging } = $props();

  const WHOSE: Record<string, (id: string) => boolean> = {
    Everyone: () => true,
    'Those with tags': (id) => tagging.tagsByPerson.has(id),
    'The selection': (id) => tagging.selected.includes(id),
  };
  let whose = $state('Everyone');
  const budget = $derived(
    timeBudget(tagging.tags, tagging.behaviours, new Map([...tagging.presence].filter(([id]) => WHOSE[whose](id)))),
  );
  const bars = $derived([
    ...budget.rows.map(({ behaviour, share }) => ({ name: behaviour, share, colour: tagging.colourOf(behaviour) })),
    { name: 'Untagged', share: budget.untagged / budget.seen || 0, colour: theme.colours.ghost },
  ]);

  const [WIDTH, LEFT, RIGHT, BAR] = [270, 82, 228, 15];
  const bottom = $derived(bars.length * BAR);
  const most = $derived(Math.max(1, ...bars.map(({ share }) => 100 * share)));
  const xOf = (percentage: number): number => LEFT + ((RIGHT - LEFT) * percentage) / most;
  let plot: SVGSVGElement;

  const name = (): string => `${tagging.item.name} time budget`;
  const table = {
    csv: {
      group: 'Tag',
      title: 'Export the time budget…',
      run: () => saveFile(`${name()}.csv`, () => budgetCsv(budget)),
    },
    picture: {
      group: 'Tag',
      title: 'Save the time budget as a picture…',
      run: () => saveFile(`${name()}.svg`, () => svgFile(plot)),
    },
  } satisfies Record<string, Command>;
  commands.use(() => Object.values(table));
</script>

<Section title="Time budget">
  <SelectField label="Of" options={Object.keys(WHOSE).map((text) => [text, text] as const)} bind:value={whose} />
  <svg bind:this={plot} viewBox="0 0 {WIDTH} {bottom + 28}" role="img" aria-label="Share of time by behaviour">
    {#each multiples(roundStep(most / 4), 0, most) as tick (tick)}
      <line x1={xOf(tick)} x2={xOf(tick)} y1="0" y2={bottom} />
      <text x={xOf(tick)} y={bottom + 11} text-anchor="middle">{tick}</text>
    {/each}
    {#each bars as { name, share, colour }, row (row)}
      <text x={LEFT - 5} y={row * BAR + 11} text-anchor="end">{name.length > 14 ? `${name.slice(0, 13)}…` : name}</text>
      <rect x={LEFT} y={row * BAR + 2} width={xOf(100 * share) - LEFT} height={BAR - 4} fill={colour} />
      <text x={xOf(100 * share) + 4} y={row * BAR + 11}>{percent(share)}</text>
    {/each}
    <text x={(LEFT + RIGHT) / 2} y={bottom + 25} text-anchor="middle">Share of the time in view (%)</text>
  </svg>
  <FigureTable
    label="Time budget"
    head={['Behaviour', 'People', 'Bouts', 'Time']}
    rows={budget.rows.map(({ behaviour, people, bouts, seconds }) => [
      behaviour,
      count(people),
      count(bouts),
      `${seconds.toFixed(1)} s`,
    ])}
  />
  <div class="row">
    <CommandButton command={table.csv} text="Export CSV…" look="plain" />
    <CommandButton command={table.picture} text="Save picture…" look="plain" />
  </div>
</Section>

<style>
  text {
    fill: var(--quiet);
    font-size: 10px;
  }
  line {
    stroke: var(--border);
  }
</style>
