<script lang="ts">
  import ChevronLeft from '@lucide/svelte/icons/chevron-left';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import type { Snippet } from 'svelte';
  import { count } from '../../../../core/facts.ts';
  import { decimal } from '../../../../core/formats/lines.ts';
  import { csvCell, csvLines } from '../../../../core/formats/spreadsheet.ts';
  import { stateAt } from '../../../../core/graph/explore/moments.ts';
  import { storedPatterns } from '../../../../core/perception/states.ts';
  import { clamp } from '../../../../core/statistics.ts';
  import CommandButton from '../../../controls/CommandButton.svelte';
  import Empty from '../../../controls/Empty.svelte';
  import ItemSummary from '../../../controls/ItemSummary.svelte';
  import Pending from '../../../controls/Pending.svelte';
  import Section from '../../../controls/Section.svelte';
  import SelectField from '../../../controls/SelectField.svelte';
  import { saveFile } from '../../../dialogs/files.ts';
  import WorkspaceLayout from '../../../frame/WorkspaceLayout.svelte';
  import { type Command, commands } from '../../../state/commands.svelte.ts';
  import { status } from '../../../state/status.svelte.ts';
  import { exploring } from '../exploring.svelte.ts';
  import Cards from '../parts/Cards.svelte';
  import MomentCard from '../parts/MomentCard.svelte';
  import PatternStrip from '../parts/PatternStrip.svelte';
  import SourcesGone from '../parts/SourcesGone.svelte';
  import SourceTools from '../parts/SourceTools.svelte';
  import ViewOnly from '../parts/ViewOnly.svelte';
  import type { Scene } from '../scene.svelte.ts';
  import { byEntry, Comparison, MOST_COMPARED } from './comparison.svelte.ts';
  import PairMatrix from './PairMatrix.svelte';
  import PeopleMatrix from './PeopleMatrix.svelte';
  import SimilarityMap from './SimilarityMap.svelte';

  let { scene, switcher }: { scene: Scene; switcher: Snippet } = $props();
  const { item, source, moments, person, settings } = $derived(scene);

  const everyone = $derived(moments ? byEntry(moments) : []);
  const within = (start: number): number => clamp(start, 0, Math.max(0, everyone.length - MOST_COMPARED));
  let start = $derived(within(everyone.indexOf(person) - MOST_COMPARED / 2));
  const shown = $derived(everyone.slice(start, start + MOST_COMPARED));
  const comparison = $derived(
    moments && shown.length > 1 ? new Comparison(moments, shown, scene.comparing, person) : undefined,
  );

  function csv({ names, matrix }: Comparison): string {
    const rows = names.map((name, row) => [
      csvCell(name),
      ...names.map((_, column) => decimal(matrix.values[row * names.length + column], 5)),
    ]);
    return csvLines([['person', ...names.map(csvCell)], ...rows]);
  }

  const group = 'Graph';
  const turn = (title: string, pages: number): Command => ({
    group,
    title,
    enabled: () => within(start + pages * MOST_COMPARED) !== start,
    run: () => (start = within(start + pages * MOST_COMPARED)),
  });
  const [earlier, later] = [turn('Compare those who came earlier', -1), turn('Compare those who came later', 1)];
  const save: Command = {
    group,
    title: 'Save the distances between people as CSV…',
    enabled: () => Boolean(comparison),
    run: () => saveFile(`${source?.name} distances.csv`, () => (comparison ? csv(comparison) : '')),
  };
  commands.use(() => [earlier, later, save]);
  $effect(() => {
    status.hint = 'Click a cell or a link to choose two people, and click in their matrix to choose two moments.';
    return () => Object.assign(status, { hint: '', position: '' });
  });
</script>

<WorkspaceLayout>
  {#snippet tools()}
    {@render switcher()}
    <SourceTools {scene} />
    {#if comparison}
      <CommandButton command={earlier} icon={ChevronLeft} />
      <span class="quiet">People {start + 1}–{start + shown.length} of {count(everyone.length)}, by entry</span>
      <CommandButton command={later} icon={ChevronRight} />
    {/if}
  {/snippet}

  {#if comparison}
    <div class="plots">
      <PeopleMatrix {comparison} />
      <PairMatrix {comparison} />
      <SimilarityMap {comparison} />
    </div>
  {:else if moments}
    <Empty title="There is nobody to compare" text="Choose a recording with two or more people." />
  {:else if source}
    <Pending of={scene.allMoments} />
  {:else}
    <SourcesGone />
  {/if}

  {#snippet inspector()}
    {#if item}<ItemSummary {item} brief />{/if}
    {#if comparison && source}
      {@const { chosen, names } = comparison}
      {@const options = names.map((name, index) => [index, name] as const)}
      {@const [a, b] = chosen.people}
      <Section title="The two moments">
        <SelectField
          label="Person"
          {options}
          bind:value={() => a, (next) => comparison.choosePeople(next, next === b ? a : b)}
        />
        <SelectField
          label="Against"
          {options}
          bind:value={() => b, (next) => comparison.choosePeople(next === a ? b : a, next)}
        />
        <Cards label="The two moments" least={120}>
          {#each chosen.rows as row, side (side)}
            {@const place = {
              recording: source.id,
              person: names[chosen.people[side]],
              time: comparison.moments.time[row],
            }}
            <MomentCard {place} {settings} onclick={() => exploring.goTo(place)} />
          {/each}
        </Cards>
        <p>Distance {chosen.distance.toFixed(3)} <span class="quiet">(0 is the same state)</span></p>
        {#each chosen.rows as row, side (side)}
          <PatternStrip
            label="Stored pattern of person {names[chosen.people[side]]}"
            patterns={storedPatterns(stateAt(comparison.moments, row, settings), 0, settings)}
            {settings}
            untimed={side === 0}
          />
        {/each}
        <ViewOnly />
        <CommandButton command={save} text="Save the distances as CSV…" look="plain" />
      </Section>
    {/if}
  {/snippet}
</WorkspaceLayout>

<style>
  .plots {
    display: grid;
    flex: 1;
    grid-template: minmax(0, 1fr) minmax(0, 1fr) / minmax(0, 1fr) minmax(0, 1fr);
    gap: 2px 16px;
    min-width: 0;
    padding: 4px 12px;
  }
  .plots > :global(:last-child) {
    grid-column: span 2;
  }
</style>
