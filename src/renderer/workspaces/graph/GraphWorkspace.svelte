<script lang="ts">
  import ArrowRight from '@lucide/svelte/icons/arrow-right';
  import { paintCrowd, paintPaths, paintSelected } from '../../../core/drawing/crowd.ts';
  import { paintObstacles } from '../../../core/drawing/plan.ts';
  import { representationOf } from '../../../core/perception/states.ts';
  import { graphParameters } from '../../../core/graph/parameters.ts';
  import { resolveSettings } from '../../../core/parameters.ts';
  import { lookAt } from '../../../core/perception/look.ts';
  import { boundsOf, timeSpanOf } from '../../../core/trajectories/recording.ts';
  import Empty from '../../controls/Empty.svelte';
  import Histogram from '../../controls/Histogram.svelte';
  import ItemSummary from '../../controls/ItemSummary.svelte';
  import Legend from '../../controls/Legend.svelte';
  import Pending from '../../controls/Pending.svelte';
  import Section from '../../controls/Section.svelte';
  import SelectField from '../../controls/SelectField.svelte';
  import NeedsRecording from '../../frame/NeedsRecording.svelte';
  import WorkspaceLayout from '../../frame/WorkspaceLayout.svelte';
  import { display, trailSeconds } from '../../stage/display.svelte.ts';
  import DisplayToggles from '../../stage/DisplayToggles.svelte';
  import PersonFacts from '../../stage/PersonFacts.svelte';
  import { pickPerson } from '../../stage/pick-person.ts';
  import Stage from '../../stage/Stage.svelte';
  import type { Painter, Tool } from '../../stage/tool.ts';
  import { clock } from '../../state/clock.svelte.ts';
  import { loadedRecording } from '../../state/loaded.svelte.ts';
  import { project } from '../../state/project.svelte.ts';
  import { selection } from '../../state/selection.svelte.ts';
  import { theme } from '../../state/theme.svelte.ts';
  import { trackLanes } from '../../timeline/lanes.ts';
  import Timeline from '../../timeline/Timeline.svelte';
  import BuildForm from './BuildForm.svelte';

  const item = $derived(selection.item);
  const graph = $derived(item?.kind === 'graph' ? item : undefined);
  const sources = $derived(graph ? graph.inputs.flatMap(({ id }) => project.item(id) ?? []) : item ? [item] : []);
  let sourceId = $state<number>();
  const source = $derived(sources.find(({ id }) => id === sourceId) ?? sources.at(0));
  const loading = loadedRecording(() => source);
  const recording = $derived(loading.value);
  const tracks = $derived(recording?.tracks ?? []);
  const person = $derived(tracks.findIndex(({ id }) => id === selection.person));
  const sight = $derived(resolveSettings(graphParameters, graph?.details.settings));

  $effect(() => recording && clock.cover(timeSpanOf(tracks)));

  const ground: Painter = (pen, view) => display.paths && paintPaths(pen, view, tracks, theme.colours.person, 0.2);
  const moving: Painter = (pen, view) => {
    if (!recording) return;
    const { colours } = theme;
    paintObstacles(pen, view, recording.obstacles, colours.obstacle, clock.time);
    const look = person >= 0 && lookAt(recording, person, clock.time, sight);
    if (look) representationOf(sight).paint(pen, view, look, sight, colours.highlight);
    paintCrowd(pen, view, tracks, clock.time, { colour: colours.person, trail: trailSeconds() });
    if (person >= 0) paintSelected(pen, view, tracks[person], clock.time, colours.highlight);
  };
  const tool: Tool = {
    hint: 'Click a person or a path to see what they see. Drag to pan, wheel to zoom, F to fit.',
    click: (pointer) => pickPerson(tracks, pointer, display.paths),
  };

  function simulate(): void {
    selection.graph = graph?.id;
    selection.enter('scenario');
  }
</script>

{#snippet tools()}
  <DisplayToggles offered={['paths', 'trails']} />
  <span class="grow"></span>
  <Legend
    entries={[
      { label: source?.name ?? '', colour: theme.colours.person },
      { label: 'Selected, and their view', colour: theme.colours.highlight, hollow: true },
    ]}
  />
{/snippet}

{#snippet timeline()}<Timeline lanes={trackLanes(tracks, theme.colours.person)} />{/snippet}

<WorkspaceLayout tools={source && tools} timeline={source && timeline}>
  {#if source && recording}
    <Stage scene={source.id} bounds={boundsOf(tracks)} {ground} {moving} {tool} />
  {:else if source}
    <Pending of={loading} />
  {:else if graph}
    <Empty
      title="Its recordings are gone"
      text="The graph holds its own examples, and can still be used in a simulation."
    />
  {:else}
    <NeedsRecording
      text="A graph holds what real people saw and the steps they took. Import their tracks, or track and calibrate a video in Track."
    />
  {/if}

  {#snippet inspector()}
    {#if item}
      <ItemSummary {item} />
      {#if person >= 0}<PersonFacts track={tracks[person]} />{/if}
      {#key item.id}
        {#if graph}
          <Section title="Next step">
            <button class="primary" onclick={simulate}>Simulate with this graph <ArrowRight size={15} /></button>
          </Section>
          <Section title="Choices at a node">
            <Histogram counts={graph.details.edgesPerNode} xLabel="Edges leaving a node" yLabel="Nodes" />
            {#if sources.length > 1}
              <SelectField
                label="On the stage"
                options={sources.map(({ id, name }) => [id, name] as const)}
                bind:value={() => source?.id, (id) => (sourceId = id)}
              />
            {/if}
          </Section>
          <Section title="Build another">
            <BuildForm from={sources.map(({ id }) => id)} startSettings={graph.details.settings} secondary />
          </Section>
        {:else}
          <Section title="Next step: build a graph"><BuildForm from={[item.id]} /></Section>
        {/if}
      {/key}
    {/if}
  {/snippet}
</WorkspaceLayout>
