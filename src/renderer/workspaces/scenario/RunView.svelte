<script lang="ts">
  import ArrowRight from '@lucide/svelte/icons/arrow-right';
  import { paintCrowd, paintPaths, paintSelected } from '../../../core/drawing/crowd.ts';
  import { withOpacity } from '../../../core/drawing/pen.ts';
  import { paintObstacles } from '../../../core/drawing/plan.ts';
  import { paintLamps, paintRoads } from '../../../core/drawing/roads.ts';
  import { paintFloor, paintPlaces } from '../../../core/drawing/scenario-plan.ts';
  import { paintStuck, tracksByColour } from '../../../core/drawing/scenario-run.ts';
  import { stagingOf } from '../../../core/figures/staging.ts';
  import { boundsAround } from '../../../core/geometry/area.ts';
  import type { Item } from '../../../core/project/item.ts';
  import { runWarnings } from '../../../core/project/run-warnings.ts';
  import { floorOf } from '../../../core/scenario/editing/figures.ts';
  import { surfaceOf } from '../../../core/traffic/road-surface.ts';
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
  import Timeline from '../../timeline/Timeline.svelte';
  import FollowSteps from '../graph/steps/FollowSteps.svelte';
  import { loadedPicture, paintBackdrop } from './backdrop-picture.ts';
  import { crowdLanes } from './crowd-lanes.ts';
  import { ghostsOf } from './ghosts.ts';
  import { RunChoices } from './run-choices.svelte.ts';
  import RunForm from './RunForm.svelte';
  import StuckList from './StuckList.svelte';
  import { runView } from './three/run-view.svelte.ts';
  import RunStage from './three/RunStage.svelte';
  import RunViewTools from './three/RunViewTools.svelte';

  let { run }: { run: Item<'run'> } = $props();

  const scenarioItem = $derived(project.inputOf(run, 'scenario'));
  const replayed = $derived(project.inputOf(run, 'replay') ?? project.inputOf(scenarioItem, 'replay'));
  const scenario = loaded(
    () => versionOf(scenarioItem),
    ({ id }) => call('scenario', { item: id }),
  );
  const simulated = loadedRecording(() => run);
  const real = loadedRecording(() => replayed);
  const tracks = $derived(simulated.value?.tracks ?? []);
  const ghosts = $derived.by(() => {
    if (!display.ghosts) return [];
    if (!run.details.recorded) return real.value?.tracks ?? [];
    // The run says who took part, since the scenario's share may have changed.
    const ids = new Set(tracks.map(({ id }) => id));
    return ghostsOf(real.value, 1, run.details.seed).filter(({ id }) => ids.has(id));
  });
  const person = $derived(tracks.find(({ id }) => id === selection.person));
  const personsGhost = $derived(ghosts.find(({ id }) => id === selection.person));
  const { populations, stuck } = $derived(run.details);
  const crowds = $derived(tracksByColour(populations, tracks));
  const picture = loadedPicture(() => scenario.value?.backdrop);
  // A run has its own copy of the walls. The rest of the plan is only true of it while nothing has changed.
  const plan = $derived(run.outOfDate ? undefined : scenario.value);
  const floor = $derived(floorOf(plan?.floor ?? []));
  const roads = $derived(plan && surfaceOf(plan));
  const staging = $derived(simulated.value && stagingOf(simulated.value, populations, floor, roads));
  const isPlan = $derived(runView.name === 'plan');
  const bounds = $derived(floor.length && !replayed ? boundsAround(floor.flat()) : boundsOf(tracks));

  $effect(() => simulated.value && clock.cover(timeSpanOf(tracks)));

  const ground: Painter = (pen, view) => {
    paintBackdrop(pen, view, scenario.value?.backdrop, picture.value);
    paintFloor(pen, view, floor, theme.colours.obstacle);
    if (roads) paintRoads(pen, view, roads);
    if (display.paths) for (const [colour, crowd] of crowds) paintPaths(pen, view, crowd, colour, 0.16);
    if (plan) withOpacity(pen, 0.8, () => paintPlaces(pen, view, plan, theme.colours));
    paintStuck(pen, view, stuck, theme.colours.danger);
  };
  const moving: Painter = (pen, view) => {
    const { colours } = theme;
    paintObstacles(pen, view, simulated.value?.obstacles ?? [], colours.obstacle, clock.time);
    if (roads) paintLamps(pen, view, roads, clock.time);
    paintCrowd(pen, view, ghosts, clock.time, { colour: colours.ghost, trail: trailSeconds(), ghost: true });
    for (const [colour, crowd] of crowds) paintCrowd(pen, view, crowd, clock.time, { colour, trail: trailSeconds() });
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
    <RunViewTools {run} {staging} />
    {#if isPlan}<DisplayToggles offered={replayed ? ['paths', 'trails', 'ghosts'] : ['paths', 'trails']} />{/if}
    <span class="grow"></span>
    <Legend
      entries={[
        ...populations.map(({ name, colour }) => ({ label: name, colour })),
        ...(isPlan && stuck.length ? [{ label: 'Stuck', colour: theme.colours.danger, hollow: true }] : []),
        ...(isPlan && replayed ? [{ label: `Real: ${replayed.name}`, colour: theme.colours.ghost, hollow: true }] : []),
      ]}
    />
  {/snippet}

  {#if staging}
    <RunStage {run} {staging}>
      <Stage
        scene={(project.inputOf(scenarioItem, 'replay') ?? scenarioItem ?? run).id}
        {bounds}
        {ground}
        {moving}
        {tool}
      />
    </RunStage>
  {:else}
    <Pending of={simulated} />
  {/if}

  {#snippet inspector()}
    <ItemSummary item={run} warnings={runWarnings(run)} />
    {#if stuck.length}<StuckList {stuck} {tracks} />{/if}
    {#if person}<PersonFacts track={person} />{/if}
    <Section title="Next step">
      <button class="primary" onclick={() => selection.show(run, 'debug')}>
        See where it looks wrong <ArrowRight size={15} />
      </button>
      <FollowSteps {run} />
      {#if scenarioItem}<button onclick={() => selection.show(scenarioItem)}>Edit the scenario</button>{/if}
    </Section>
    {#if scenarioItem}
      {@const choices = new RunChoices(run)}
      {#key run.id}<Section title="Another run"><RunForm scenario={scenarioItem} {choices} again /></Section>{/key}
    {/if}
  {/snippet}

  {#snippet timeline()}<Timeline lanes={crowdLanes(tracks, populations, stuck)} />{/snippet}
</WorkspaceLayout>
