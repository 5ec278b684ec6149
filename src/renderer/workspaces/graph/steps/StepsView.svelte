<script lang="ts">
  import ArrowRight from '@lucide/svelte/icons/arrow-right';
  import ScanSearch from '@lucide/svelte/icons/scan-search';
  import { paintArrow } from '../../../../core/drawing/arrow.ts';
  import { paintCrowd, paintPaths, paintSelected } from '../../../../core/drawing/crowd.ts';
  import { traceTrack } from '../../../../core/drawing/paths.ts';
  import { fillPath, strokePath, toScreen, traceDisc, tracePoints, withOpacity } from '../../../../core/drawing/pen.ts';
  import { paintObstacles } from '../../../../core/drawing/plan.ts';
  import { GAPS } from '../../../../core/graph/explore/coverage.ts';
  import type { Item } from '../../../../core/project/item.ts';
  import { boundsOf, positionAt, timeSpanOf } from '../../../../core/trajectories/recording.ts';
  import CommandButton from '../../../controls/CommandButton.svelte';
  import Empty from '../../../controls/Empty.svelte';
  import ItemSummary from '../../../controls/ItemSummary.svelte';
  import Legend from '../../../controls/Legend.svelte';
  import Pending from '../../../controls/Pending.svelte';
  import Section from '../../../controls/Section.svelte';
  import WorkspaceLayout from '../../../frame/WorkspaceLayout.svelte';
  import { display, trailSeconds } from '../../../stage/display.svelte.ts';
  import DisplayToggles from '../../../stage/DisplayToggles.svelte';
  import { pickPerson } from '../../../stage/pick-person.ts';
  import Stage from '../../../stage/Stage.svelte';
  import type { Painter, Tool } from '../../../stage/tool.ts';
  import { clock } from '../../../state/clock.svelte.ts';
  import { type Command, commands } from '../../../state/commands.svelte.ts';
  import { selection } from '../../../state/selection.svelte.ts';
  import { theme } from '../../../state/theme.svelte.ts';
  import { paintBar, trackLanes } from '../../../timeline/lanes.ts';
  import Timeline from '../../../timeline/Timeline.svelte';
  import BackButton from '../parts/BackButton.svelte';
  import CoverageSection from './CoverageSection.svelte';
  import StepSection from './StepSection.svelte';
  import { GAP_COLOURS, TracedRun } from './traced-run.svelte.ts';
  import WeighedEdges from './WeighedEdges.svelte';
  import { loadedWeighing } from './weighing.svelte.ts';

  let { run }: { run: Item<'run'> } = $props();
  /** Screen pixels in a metre, at which one agent's edges can be told apart. */
  const CLOSE_UP = 70;
  const traced = new TracedRun(() => run);
  const weighing = loadedWeighing(traced);
  const { tracks, trace, coverage, simulated } = $derived(traced);
  const edges = $derived(weighing.value?.edges ?? []);
  /** The edge that is set against the one taken. */
  let rival = $derived(edges.find(({ isTaken }) => !isTaken));
  let stage = $state<Stage>();

  const trackOf = $derived(new Map(tracks.map((track) => [track.id, track])));
  const agent = $derived(selection.person === undefined ? undefined : trackOf.get(selection.person));
  const marksOf = $derived(
    Map.groupBy(
      coverage?.excursions.flatMap(({ person, parts }) => parts.map((part) => ({ ...part, person }))) ?? [],
      ({ person }) => trace?.people[person] ?? '',
    ),
  );
  const lanes = $derived(
    trackLanes(tracks, (strip, index) => {
      const { id, t } = tracks[index];
      paintBar(strip, { start: t[0], end: t[t.length - 1] }, theme.colours.person, 0.25);
      for (const mark of marksOf.get(id) ?? []) paintBar(strip, mark, GAP_COLOURS[mark.gap], 0.85);
    }),
  );
  $effect(() => simulated.value && clock.cover(timeSpanOf(tracks)));

  const ground: Painter = (pen, view) => {
    if (display.paths) paintPaths(pen, view, tracks, theme.colours.person, agent ? 0.08 : 0.16);
    // With an agent selected, the other agents' marks must not hide the edges.
    for (const [id, marks] of marksOf) {
      const track = trackOf.get(id);
      if (!track) continue;
      withOpacity(pen, agent && agent !== track ? 0.15 : 0.8, () => {
        for (const mark of marks) {
          const [colour, start] = [GAP_COLOURS[mark.gap], positionAt(track, mark.start)];
          strokePath(pen, colour, 3, () => traceTrack(pen, view, track, mark));
          if (start) fillPath(pen, colour, () => traceDisc(pen, toScreen(view, start), 2));
        }
      });
    }
  };
  const moving: Painter = (pen, view) => {
    const { colours } = theme;
    paintObstacles(pen, view, simulated.value?.obstacles ?? [], colours.obstacle, clock.time);
    withOpacity(pen, edges.length ? 0.45 : 1, () =>
      paintCrowd(pen, view, tracks, clock.time, { colour: colours.person, trail: trailSeconds() }),
    );
    if (agent)
      withOpacity(pen, edges.length ? 0.7 : 1, () => paintSelected(pen, view, agent, clock.time, colours.highlight));
    withOpacity(pen, 0.7, () =>
      strokePath(pen, colours.ghost, 1, () => edges.forEach(({ path }) => tracePoints(pen, view, path))),
    );
    if (rival) paintArrow(pen, view, rival.path, colours.text, 1.5);
    for (const { path, isTaken } of edges) if (isTaken) paintArrow(pen, view, path, colours.highlight, 2.5);
  };
  const tool: Tool = {
    hint: 'Click an agent or a path to see whose step they took, and which others they weighed. Z zooms to them, F fits.',
    click: (pointer) => pickPerson(tracks, pointer, true),
  };

  const zoom: Command = {
    group: 'Graph',
    title: 'Zoom to the selected agent',
    keys: ['z'],
    enabled: () => Boolean(agent),
    run() {
      const position = agent && positionAt(agent, clock.time);
      if (position) stage?.viewport.centreOn(position, Math.max(CLOSE_UP, stage.viewport.view.scale));
    },
  };
  commands.use(() => [zoom]);
</script>

{#snippet timeline()}
  <Timeline {lanes}>
    <Legend
      entries={[
        { label: 'Covered', colour: theme.colours.person },
        ...GAPS.map(({ label }, gap) => ({ label, colour: GAP_COLOURS[gap] })),
      ]}
    />
  </Timeline>
{/snippet}

<WorkspaceLayout timeline={trace && timeline}>
  {#snippet tools()}
    <BackButton />
    {#if trace}
      <CommandButton command={zoom} icon={ScanSearch} text="Zoom to agent" />
      <DisplayToggles offered={['paths', 'trails']} />
      <span class="grow"></span>
      {#if edges.length > 0}
        <Legend
          entries={[
            { label: 'Taken', colour: theme.colours.highlight },
            { label: 'Compared', colour: theme.colours.text },
            { label: 'Weighed', colour: theme.colours.ghost },
          ]}
        />
      {/if}
    {/if}
  {/snippet}

  {#if traced.loading.error}
    <Empty title="The steps of this run cannot be followed" text={traced.loading.error}>
      <button onclick={() => selection.show(run, 'scenario')}>Open the run in Scenario</button>
    </Empty>
  {:else if trace && simulated.value}
    <Stage bind:this={stage} scene="steps of {run.id}" bounds={boundsOf(tracks)} {ground} {moving} {tool} />
  {:else}
    <Pending of={simulated} />
  {/if}

  {#snippet inspector()}
    <ItemSummary item={run} brief />
    {#if trace && agent}
      <StepSection {traced} id={agent.id} />
      {#if traced.row !== undefined}<WeighedEdges {traced} {weighing} bind:rival />{/if}
    {:else if trace}
      <Section title="Whose step"><p>Click an agent or a path to see the real person whose step they took.</p></Section>
    {/if}
    {#if trace && coverage}<CoverageSection {trace} {coverage} onvisit={zoom.run} />{/if}
    <Section title="Next step">
      <button class="primary" onclick={() => selection.show(run, 'debug')}>
        See where it looks wrong <ArrowRight size={15} />
      </button>
      <button onclick={() => selection.show(run, 'scenario')}>Play it in Scenario</button>
    </Section>
  {/snippet}
</WorkspaceLayout>
