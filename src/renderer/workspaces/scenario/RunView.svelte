<script lang="ts">
  import ArrowRight from '@lucide/svelte/icons/arrow-right';
  import { paintCrowd, paintPaths, paintSelected } from '../../../core/drawing/crowd.ts';
  import { withOpacity } from '../../../core/drawing/pen.ts';
  import { paintObstacles } from '../../../core/drawing/plan.ts';
  import { paintLamps, paintRoads } from '../../../core/drawing/roads.ts';
  import { paintFloor, paintPlaces } from '../../../core/drawing/scenario-plan.ts';
  import { paintStuck, tracksByColour } from '../../../core/drawing/scenario-run.ts';
  import { boundsAround } from '../../../core/geometry/area.ts';
  import type { Item } from '../../../core/project/item.ts';
  import { runWarnings } from '../../../core/project/run-warnings.ts';
  import { floorOf } from '../../../core/scenario/editing/figures.ts';
  import { surfaceOf } from '../../../core/traffic/road-surface.ts';
  import ItemSummary from '../../controls/ItemSummary.svelte';
  import Legend from '../../controls/Legend.svelte';
  import Pending from '../../controls/Pending.svelte';
  import Section from '../../controls/Section.svelte';
  import WorkspaceLayout from '../../frame/WorkspaceLayout.svelte';
  import { playedStaging } from '../../playback/played-staging.ts';
  import { Played } from '../../playback/played.svelte.ts';
  import WindowNotes from '../../playback/WindowNotes.svelte';
  import { display } from '../../stage/display.svelte.ts';
  import DisplayToggles from '../../stage/DisplayToggles.svelte';
  import PersonFacts from '../../stage/PersonFacts.svelte';
  import { pickPerson } from '../../stage/pick-person.ts';
  import Stage from '../../stage/Stage.svelte';
  import type { Painter, Tool } from '../../stage/tool.ts';
  import { loadedRecording, loadedRunPlan } from '../../state/loaded.svelte.ts';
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
  const kept = loadedRunPlan(() => run);
  const played = new Played(() => run);
  const real = loadedRecording(() => replayed);
  const { tracks, windows, person } = $derived(played);
  const ghosts = $derived.by(() => {
    if (!display.ghosts) return [];
    if (!run.details.recorded) return real.value?.tracks ?? [];
    // The run says who took part, since the scenario's share may have changed.
    const ids = new Set(tracks.map(({ id }) => id));
    return ghostsOf(real.value, 1, run.details.seed).filter(({ id }) => ids.has(id));
  });
  const personsGhost = $derived(ghosts.find(({ id }) => id === selection.person));
  const { populations, stuck } = $derived(run.details);
  const crowds = $derived(tracksByColour(populations, tracks));
  const plan = $derived(kept.value);
  const picture = loadedPicture(() => plan?.backdrop);
  const floor = $derived(floorOf(plan?.floor ?? []));
  const roads = $derived(plan && surfaceOf(plan));
  const staging = $derived(kept.loading ? undefined : playedStaging(played, populations, floor, roads));
  const isPlan = $derived(runView.name === 'plan');
  const bounds = $derived(floor.length && !replayed ? boundsAround(floor.flat()) : played.value?.bounds);
  const offered = $derived([
    ...(windows ? [] : ['paths' as const]),
    'trails' as const,
    ...(replayed ? ['ghosts' as const] : []),
  ]);
  const lanes = $derived(crowdLanes(windows?.outline ?? tracks, populations, stuck));

  const ground: Painter = (pen, view) => {
    paintBackdrop(pen, view, plan?.backdrop, picture.value);
    paintFloor(pen, view, floor, theme.colours.obstacle);
    if (roads) paintRoads(pen, view, roads);
    if (played.showsPaths) for (const [colour, crowd] of crowds) paintPaths(pen, view, crowd, colour, 0.16);
    if (plan) withOpacity(pen, 0.8, () => paintPlaces(pen, view, plan, theme.colours));
    paintStuck(pen, view, stuck, theme.colours.danger);
  };
  const moving: Painter = (pen, view) => {
    const [{ colours }, { time, trail }] = [theme, played];
    paintObstacles(pen, view, played.value?.obstacles ?? [], colours.obstacle, time);
    if (roads) paintLamps(pen, view, roads, time);
    paintCrowd(pen, view, ghosts, time, { colour: colours.ghost, trail, ghost: true });
    for (const [colour, crowd] of crowds) paintCrowd(pen, view, crowd, time, { colour, trail });
    if (personsGhost) paintSelected(pen, view, personsGhost, time, colours.ghost);
    if (person) paintSelected(pen, view, person, time, colours.highlight, colours.stage);
  };
  const tool: Tool = {
    hint: 'Space plays. Click an agent to see their whole path. Drag to pan, wheel to zoom, F to fit.',
    click: (pointer) => pickPerson(tracks, pointer, played.showsPaths),
  };
</script>

<WorkspaceLayout>
  {#snippet tools()}
    <RunViewTools {run} {staging} />
    {#if isPlan}<DisplayToggles {offered} />{/if}
    <span class="grow"></span>
    <Legend
      entries={[
        ...populations.map(({ name, colour }) => ({ label: name, colour })),
        ...(isPlan && stuck.length ? [{ label: 'Stuck', colour: theme.colours.danger, hollow: true }] : []),
        ...(isPlan && replayed ? [{ label: `Real: ${replayed.name}`, colour: theme.colours.ghost, hollow: true }] : []),
      ]}
    />
  {/snippet}

  {#if staging && bounds}
    <RunStage {run} {staging}>
      <Stage
        scene={(project.inputOf(scenarioItem, 'replay') ?? scenarioItem ?? run).id}
        {bounds}
        {ground}
        {moving}
        {tool}
      />
    </RunStage>
    {#if windows}<WindowNotes {windows} {isPlan} />{/if}
  {:else}
    <Pending of={played} />
  {/if}

  {#snippet inspector()}
    <ItemSummary item={run} warnings={runWarnings(run)} />
    {#if stuck.length}<StuckList {stuck} {played} />{/if}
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

  {#snippet timeline()}<Timeline {lanes} />{/snippet}
</WorkspaceLayout>
