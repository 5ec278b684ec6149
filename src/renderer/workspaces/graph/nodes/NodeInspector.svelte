<script lang="ts">
  import { strokePath } from '../../../../core/drawing/pen.ts';
  import { count, counted } from '../../../../core/facts.ts';
  import { decimal } from '../../../../core/formats/lines.ts';
  import type { Atlas } from '../../../../core/graph/explore/atlas.ts';
  import { NONE } from '../../../../core/graph/graph.ts';
  import type { GraphSettings } from '../../../../core/graph/parameters.ts';
  import { storedPatterns } from '../../../../core/perception/states.ts';
  import type { OutputOf } from '../../../../main/api/contract.ts';
  import Facts from '../../../controls/Facts.svelte';
  import Message from '../../../controls/Message.svelte';
  import Section from '../../../controls/Section.svelte';
  import type { Loaded } from '../../../state/loaded.svelte.ts';
  import { theme } from '../../../state/theme.svelte.ts';
  import { exploring } from '../exploring.svelte.ts';
  import Cards from '../parts/Cards.svelte';
  import MomentCard from '../parts/MomentCard.svelte';
  import PatternStrip from '../parts/PatternStrip.svelte';
  import type { PlotFrame } from '../parts/plot-frame.ts';
  import Plot from '../parts/Plot.svelte';

  interface Props {
    node: number;
    atlas: Atlas;
    details: Loaded<OutputOf<'graphNode'>>;
    settings: GraphSettings;
    choose: (node: number) => void;
  }

  let { node, atlas, details, settings, choose }: Props = $props();
  const examples = $derived(details.value?.examples ?? []);
  const points = $derived(examples.flatMap(({ path }) => path));
  /** Metres, with some to spare. */
  const extent = (values: number[]): number => 1.1 * Math.max(0.2, ...values);
  const sideways = $derived(extent(points.map(({ y }) => Math.abs(y))));
  const seconds = $derived(Math.max(...examples.map(({ path }) => path.length - 1)) * settings.step);

  function paint(pen: CanvasRenderingContext2D, frame: PlotFrame): void {
    for (const { path } of examples)
      strokePath(pen, theme.colours.highlight, 1, () =>
        frame.traceLine(
          pen,
          path.map(({ x, y }) => ({ x: y, y: x })),
        ),
      );
  }

  const nameOf = (to: number): string => (to === NONE ? 'an empty view' : to === node ? 'itself' : `node ${to}`);
</script>

<Section title="Node {node}">
  <Facts
    facts={[
      ['Edges', count(atlas.edges[node])],
      [
        'Mean step',
        `${atlas.speed[node].toFixed(2)} m/s, ${Math.abs(atlas.turn[node]).toFixed(1)}° ${atlas.turn[node] < 0 ? 'right' : 'left'}`,
      ],
      ['Entered from', details.value ? counted(details.value.arrivingFrom.length, 'other node') : '–'],
    ]}
  />
  <Message tone="error" text={details.error} />
  {#if details.value}
    <PatternStrip
      label="Its mean pattern, heading up"
      patterns={storedPatterns(details.value.centre, 0, settings)}
      {settings}
    />
    <Plot
      title="Its actions: each example’s next {decimal(seconds, 1)} s"
      x={{ label: 'To the left (m)', from: sideways, to: -sideways }}
      y={{ label: 'Forward (m)', from: Math.min(...points.map(({ x }) => x)), to: extent(points.map(({ x }) => x)) }}
      height={150}
      {paint}
    />
    <div class="row wrap links" role="group" aria-label="Leads to">
      <span class="quiet">Leads to</span>
      {#each details.value.links as { to, edges } (to)}
        {@const text = `${nameOf(to)}${edges > 1 ? ` ×${edges}` : ''}`}
        {#if to === NONE || to === node}<span>{text}</span>{:else}<button onclick={() => choose(to)}>
            {text}
          </button>{/if}
      {/each}
    </div>
  {/if}
</Section>
{#if examples.length > 0}
  <Section title="Its examples">
    <Cards label="Examples of the node">
      {#each examples as { example, source, target } (example)}
        {#if source}
          <MomentCard place={source} {settings} note="To {nameOf(target)}" onclick={() => exploring.goTo(source)} />
        {/if}
      {/each}
    </Cards>
    {#if !examples[0].source}
      <p class="quiet">Its recordings have changed since it was built; build it again to see whose steps these are.</p>
    {/if}
  </Section>
{/if}

<style>
  .links {
    gap: 3px 4px;
    font-size: 11px;
  }
  .links button {
    min-height: 22px;
    padding: 0 5px;
  }
</style>
