<script lang="ts">
  import { paintCrowd } from '../../../core/drawing/crowd.ts';
  import { paintFloor, paintIntentions, scenarioBounds } from '../../../core/drawing/scenario.ts';
  import { planOf } from '../../../core/scenario/plan.ts';
  import { paintObstacles } from '../../../core/drawing/plan.ts';
  import type { Item } from '../../../core/project/item.ts';
  import { timeSpanOf } from '../../../core/trajectories/recording.ts';
  import ItemSummary from '../../controls/ItemSummary.svelte';
  import Legend from '../../controls/Legend.svelte';
  import Pending from '../../controls/Pending.svelte';
  import Section from '../../controls/Section.svelte';
  import WorkspaceLayout from '../../frame/WorkspaceLayout.svelte';
  import { display, trailSeconds } from '../../stage/display.svelte.ts';
  import DisplayToggles from '../../stage/DisplayToggles.svelte';
  import Stage from '../../stage/Stage.svelte';
  import type { Painter } from '../../stage/tool.ts';
  import { call } from '../../state/api.ts';
  import { clock } from '../../state/clock.svelte.ts';
  import { loaded, loadedRecording, versionOf } from '../../state/loaded.svelte.ts';
  import { project } from '../../state/project.svelte.ts';
  import { theme } from '../../state/theme.svelte.ts';
  import { trackLanes } from '../../timeline/lanes.ts';
  import Timeline from '../../timeline/Timeline.svelte';
  import RunForm from './RunForm.svelte';

  let { item }: { item: Item<'scenario'> } = $props();

  const loading = loaded(
    () => versionOf(item),
    ({ id }) => call('scenario', { item: id }),
  );
  const scenario = $derived(loading.value);
  const plan = $derived(planOf(scenario ?? { floor: [], obstacles: [] }));
  const replayed = $derived(project.inputOf(item, 'replay'));
  const real = loadedRecording(() => replayed);
  const ghosts = $derived(real.value?.tracks ?? []);

  $effect(() => real.value && clock.cover(timeSpanOf(ghosts)));

  const ground: Painter = (pen, view) => {
    if (!scenario) return;
    paintFloor(pen, view, plan.floor, theme.colours.obstacle);
    paintIntentions(pen, view, scenario.agents, theme.colours.person, theme.colours.highlight);
  };
  const moving: Painter = (pen, view) => {
    paintObstacles(pen, view, plan.obstacles, theme.colours.obstacle, clock.time);
    if (display.ghosts)
      paintCrowd(pen, view, ghosts, clock.time, { colour: theme.colours.ghost, trail: trailSeconds(), ghost: true });
  };
</script>

{#snippet timeline()}<Timeline lanes={trackLanes(ghosts, theme.colours.ghost)} />{/snippet}

<WorkspaceLayout timeline={replayed && timeline}>
  {#snippet tools()}
    {#if replayed}<DisplayToggles offered={['trails', 'ghosts']} />{/if}
    <span class="grow"></span>
    <Legend
      entries={[
        { label: 'Entry', colour: theme.colours.person },
        { label: 'Goal', colour: theme.colours.highlight },
        ...(replayed ? [{ label: 'Real', colour: theme.colours.ghost, hollow: true }] : []),
      ]}
    />
  {/snippet}

  {#if scenario}
    <Stage
      scene={(replayed ?? item).id}
      bounds={scenarioBounds(scenario)}
      {ground}
      {moving}
      tool={{ hint: 'Each line joins an entry to its goal. Drag to pan, wheel to zoom, F to fit.' }}
    />
  {:else}
    <Pending of={loading} />
  {/if}

  {#snippet inspector()}
    <ItemSummary {item} />
    {#key item.id}<Section title="Next step: simulate"><RunForm scenario={item} /></Section>{/key}
  {/snippet}
</WorkspaceLayout>
