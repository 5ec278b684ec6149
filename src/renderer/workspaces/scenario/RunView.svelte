<script lang="ts">
  import ArrowRight from '@lucide/svelte/icons/arrow-right';
  import { paintCrowd, paintPaths, paintSelected } from '../../../core/drawing/crowd.ts';
  import { paintObstacles } from '../../../core/drawing/plan.ts';
  import { paintFloor } from '../../../core/drawing/scenario.ts';
  import type { Item } from '../../../core/project/item.ts';
  import { runWarnings } from '../../../core/project/run-warnings.ts';
  import { boundsOf, timeSpanOf } from '../../../core/trajectories/recording.ts';
  import ItemSummary from '../../controls/ItemSummary.svelte';
  import Legend from '../../controls/Legend.svelte';
  import Pending from '../../controls/Pending.svelte';
  import Section from '../../controls/Section.svelte';
  import WorkspaceLayout from '../../frame/WorkspaceLayout.svelte';
  import { display, trailSeconds } from '../../stage/display.svelte.ts';
  import DisplayToggles from '../../stage/DisplayToggles.svelte';
  import PersonFacts from '../../stage/PersonFacts.svelte';
  import { pickPerson } from '../../stage/pick-person.ts';
  import Stage from '../../stage/Stage.svelte';
  import type { Painter, Tool } from '../../stage/tool.ts';
  import { call } from '../../state/api.ts';
  import { clock } from '../../state/clock.svelte.ts';
  import { loaded, loadedRecording, versionOf } from '../../state/loaded.svelte.ts';
  import { project } from '../../state/project.svelte.ts';
  import { selection } from '../../state/selection.svelte.ts';
  import { theme } from '../../state/theme.svelte.ts';
  import { trackLanes } from '../../timeline/lanes.ts';
  import Timeline from '../../timeline/Timeline.svelte';
  import RunForm from './RunForm.svelte';

  let { run }: { run: Item<'run'> } = $props();

  const scenarioItem = $derived(project.inputOf(run, 'scenario'));
  const replayed = $derived(project.inputOf(scenarioItem, 'replay'));
  const scenario = loaded(
    () => versionOf(scenarioItem),
    ({ id }) => call('scenario', { item: id }),
  );
  const simulated = loadedRecording(() => run);
  const real = loadedRecording(() => replayed);
  const tracks = $derived(simulated.value?.tracks ?? []);
  const ghosts = $derived(display.ghosts ? (real.value?.tracks ?? []) : []);
  const person = $derived(tracks.find(({ id }) => id === selection.person));
  const personsGhost = $derived(ghosts.find(({ id }) => id === selection.person));

  $effect(() => simulated.value && clock.cover(timeSpanOf(tracks)));

  const ground: Painter = (pen, view) => {
    paintFloor(pen, view, scenario.value?.floor.map(({ points }) => points) ?? [], theme.colours.obstacle);
    if (display.paths) paintPaths(pen, view, tracks, theme.colours.person, 0.16);
  };
  const moving: Painter = (pen, view) => {
    const { colours } = theme;
    paintObstacles(pen, view, simulated.value?.obstacles ?? [], colours.obstacle, clock.time);
    paintCrowd(pen, view, ghosts, clock.time, { colour: colours.ghost, trail: trailSeconds(), ghost: true });
    paintCrowd(pen, view, tracks, clock.time, { colour: colours.person, trail: trailSeconds() });
    if (personsGhost) paintSelected(pen, view, personsGhost, clock.time, colours.ghost);
    if (person) paintSelected(pen, view, person, clock.time, colours.highlight);
  };
  const tool: Tool = {
    hint: 'Space plays. Click an agent to see their whole path. Drag to pan, wheel to zoom, F to fit.',
    click: (pointer) => pickPerson(tracks, pointer, display.paths),
  };
</script>

<WorkspaceLayout>
  {#snippet tools()}
    <DisplayToggles offered={replayed ? ['paths', 'trails', 'ghosts'] : ['paths', 'trails']} />
    <span class="grow"></span>
    <Legend
      entries={[
        { label: 'Simulated', colour: theme.colours.person },
        ...(replayed ? [{ label: `Real: ${replayed.name}`, colour: theme.colours.ghost, hollow: true }] : []),
      ]}
    />
  {/snippet}

  {#if simulated.value}
    <Stage scene={(replayed ?? scenarioItem ?? run).id} bounds={boundsOf(tracks)} {ground} {moving} {tool} />
  {:else}
    <Pending of={simulated} />
  {/if}

  {#snippet inspector()}
    <ItemSummary item={run} warnings={runWarnings(run)} />
    {#if person}<PersonFacts track={person} />{/if}
    <Section title="Next step">
      <button class="primary" onclick={() => selection.show(run, 'debug')}>
        See where it looks wrong <ArrowRight size={15} />
      </button>
    </Section>
    {#if scenarioItem}
      {#key run.id}<Section title="Another run"><RunForm scenario={scenarioItem} previous={run} /></Section>{/key}
    {/if}
  {/snippet}

  {#snippet timeline()}<Timeline lanes={trackLanes(tracks, theme.colours.person)} />{/snippet}
</WorkspaceLayout>
