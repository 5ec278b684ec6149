<script lang="ts">
  import { type Snippet, untrack } from 'svelte';
  import { paintColourScales } from '../../../../core/drawing/heat.ts';
  import { toScreen, withOpacity } from '../../../../core/drawing/pen.ts';
  import { boundsAround } from '../../../../core/geometry/area.ts';
  import { distance } from '../../../../core/geometry/point.ts';
  import { NONE } from '../../../../core/graph/graph.ts';
  import { SAME_TIME } from '../../../../core/trajectories/recording.ts';
  import Empty from '../../../controls/Empty.svelte';
  import Legend from '../../../controls/Legend.svelte';
  import Pending from '../../../controls/Pending.svelte';
  import WorkspaceLayout from '../../../frame/WorkspaceLayout.svelte';
  import Stage from '../../../stage/Stage.svelte';
  import type { Painter, Pointer, Tool } from '../../../stage/tool.ts';
  import { call } from '../../../state/api.ts';
  import { clock } from '../../../state/clock.svelte.ts';
  import { type Command, commands } from '../../../state/commands.svelte.ts';
  import { jobs } from '../../../state/jobs.svelte.ts';
  import { loaded } from '../../../state/loaded.svelte.ts';
  import { selection } from '../../../state/selection.svelte.ts';
  import { theme } from '../../../state/theme.svelte.ts';
  import { trackLanes } from '../../../timeline/lanes.ts';
  import Timeline from '../../../timeline/Timeline.svelte';
  import { exploring } from '../exploring.svelte.ts';
  import Overview from '../parts/Overview.svelte';
  import SourceTools from '../parts/SourceTools.svelte';
  import type { Scene } from '../scene.svelte.ts';
  import {
    type Colouring,
    COLOURINGS,
    livingNodes,
    paintAtlas,
    paintLink,
    paintRing,
    placeOf,
    scaleOf,
  } from './atlas-painters.ts';
  import NodeInspector from './NodeInspector.svelte';

  let { scene, switcher }: { scene: Scene; switcher: Snippet } = $props();
  const { graph, source, settings } = $derived(scene);
  /** Screen pixels by which a click may miss a node. */
  const CLICK_REACH = 10;
  /** Steps of the selected person's walk through the graph that are drawn behind them. */
  const WALK_SHOWN = 10;
  let colouring = $state<Colouring>('speed');

  const drawing = loaded(
    () => graph?.id,
    (id, signal) => jobs.finish(call('graphAtlas', { graph: id }), { signal }),
  );
  const atlas = $derived(drawing.value);
  const living = $derived(atlas ? livingNodes(atlas) : []);
  const scale = $derived(atlas && scaleOf(atlas, colouring));
  const walk = loaded(
    () =>
      graph && source && selection.person !== undefined
        ? { graph: graph.id, recording: source.id, person: selection.person }
        : undefined,
    (request) => call('nodesVisited', request),
  );
  const visit = $derived(
    walk.value?.findLastIndex(({ time }) => time <= clock.time + SAME_TIME && clock.time < time + settings.step) ?? -1,
  );
  const visited = $derived(walk.value?.[visit]?.node ?? NONE);
  const picked = $derived(exploring.chosenNode?.graph === graph?.id ? exploring.chosenNode?.node : undefined);
  /** The selected person's node comes first, except while it changes too fast to be read. */
  const node = $derived(visited !== NONE && !clock.playing ? visited : picked);
  const details = loaded(
    () => (graph && node !== undefined ? { graph: graph.id, node } : undefined),
    (request) => call('graphNode', request),
  );

  let stage = $state<Stage>();
  // A node that was chosen by a link, a key or an agent may lie outside the view.
  $effect(() => {
    if (!atlas || node === undefined || !stage?.viewport.width) return;
    const [place, { viewport }] = [placeOf(atlas, node), stage];
    untrack(() => {
      const { x, y } = toScreen(viewport.view, place);
      if (x < 0 || y < 0 || x > viewport.width || y > viewport.height) viewport.centreOn(place);
    });
  });

  function choose(next: number | undefined): void {
    selection.person = undefined;
    exploring.chosenNode = graph && next !== undefined ? { graph: graph.id, node: next } : undefined;
  }

  function nodeAt(pointer: Pointer): number | undefined {
    if (!atlas) return undefined;
    const away = (one: number): number => distance(pointer, placeOf(atlas, one));
    const nearest = living.reduce((best, one) => (away(one) < away(best) ? one : best));
    return away(nearest) < Math.max(0.4, CLICK_REACH * pointer.pixel) ? nearest : undefined;
  }

  function describe(pointer: Pointer): string {
    const one = nodeAt(pointer);
    return atlas && one !== undefined
      ? `Node ${one}: ${atlas.edges[one]} edges, ${atlas.speed[one].toFixed(2)} m/s`
      : '';
  }

  const ground: Painter = (pen, view) => {
    if (atlas && scale) paintAtlas(pen, view, atlas, (one) => scale.colour(atlas[colouring][one]), theme.colours.ghost);
  };
  const moving: Painter = (pen, view) => {
    if (!atlas) return;
    const { highlight, person, text } = theme.colours;
    if (node !== undefined && details.value) {
      for (const from of details.value.arrivingFrom) paintLink(pen, view, atlas, [from, node], person, 1);
      for (const { to, edges } of details.value.links)
        if (to !== NONE) paintLink(pen, view, atlas, [node, to], highlight, Math.min(4, 0.75 + edges / 2));
      paintRing(pen, view, atlas, node, highlight);
    }
    const steps = walk.value?.slice(Math.max(0, visit - WALK_SHOWN), visit + 1) ?? [];
    steps.forEach(({ node: to }, n) => {
      const from = steps[n - 1]?.node ?? NONE;
      if (from !== NONE && to !== NONE)
        withOpacity(pen, (n + 1) / steps.length, () => paintLink(pen, view, atlas, [from, to], text, 1.5));
    });
    if (visited !== NONE) paintRing(pen, view, atlas, visited, text);
  };
  const overlay: Painter = (pen, view) => {
    if (scale) paintColourScales(pen, view, theme.palette, [scale]);
  };
  const tool: Tool = {
    hint: 'Like nodes lie near each other. Click one for its examples, or a lane of the timeline to follow that person. Drag to pan, wheel to zoom, F to fit.',
    click: (pointer) => choose(nodeAt(pointer)),
  };
  const stepNode = (title: string, key: string, by: number): Command => ({
    group: 'Graph',
    title,
    keys: [key],
    enabled: () => living.length > 0,
    run: () => choose(living.at(node === undefined ? 0 : (living.indexOf(node) + by) % living.length)),
  });
  const steppers = [stepNode('Select the next node', 'n', 1), stepNode('Select the previous node', 'Shift+N', -1)];
  commands.use(() => steppers);
</script>

{#snippet tools()}
  {@render switcher()}
  {#if graph}
    <select aria-label="Colour of the nodes" bind:value={colouring}>
      {#each Object.keys(COLOURINGS) as name (name)}<option value={name}>Colour by {name}</option>{/each}
    </select>
    <SourceTools {scene} />
  {/if}
{/snippet}

{#snippet timeline()}
  <Timeline lanes={trackLanes(scene.tracks, theme.colours.person)}>
    <Legend
      entries={[
        { label: 'Most travelled link', colour: theme.colours.ghost },
        { label: 'Into the node', colour: theme.colours.person },
        { label: 'Out of it', colour: theme.colours.highlight },
        { label: 'The person’s walk', colour: theme.colours.text, hollow: true },
      ]}
    />
  </Timeline>
{/snippet}

<WorkspaceLayout {tools} timeline={graph && timeline}>
  {#if !graph}
    <Empty title="A recording has no nodes" text="Build a graph from it, or choose a graph in the project." />
  {:else if !atlas}
    <Pending of={drawing} />
  {:else if living.length === 0}
    <Empty
      title="This graph has no nodes"
      text="Nobody in it had anyone or anything in view, so all its examples are interaction-free. Add a busier recording."
    />
  {:else}
    {@const bounds = boundsAround(
      living.map((one) => placeOf(atlas, one)),
      0.06 * Math.sqrt(living.length) + 1,
    )}
    <Stage
      bind:this={stage}
      scene="nodes of {graph.id}"
      {bounds}
      isVideo
      {ground}
      {moving}
      {overlay}
      {tool}
      {describe}
    />
  {/if}

  {#snippet inspector()}
    {#if atlas && node !== undefined}<NodeInspector {node} {atlas} {details} {settings} {choose} />{/if}
    <Overview {scene} />
  {/snippet}
</WorkspaceLayout>

<style>
  select {
    width: auto;
  }
</style>
