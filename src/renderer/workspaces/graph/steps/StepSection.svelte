<script lang="ts">
  import UserSearch from '@lucide/svelte/icons/user-search';
  import Video from '@lucide/svelte/icons/video';
  import { clockText, type Fact } from '../../../../core/facts.ts';
  import { GAPS } from '../../../../core/graph/explore/coverage.ts';
  import { NONE } from '../../../../core/graph/graph.ts';
  import { REACHES } from '../../../../core/simulation/trace.ts';
  import CommandButton from '../../../controls/CommandButton.svelte';
  import Facts from '../../../controls/Facts.svelte';
  import Message from '../../../controls/Message.svelte';
  import Section from '../../../controls/Section.svelte';
  import { call } from '../../../state/api.ts';
  import { type Command, commands } from '../../../state/commands.svelte.ts';
  import { loaded } from '../../../state/loaded.svelte.ts';
  import { project } from '../../../state/project.svelte.ts';
  import { theme } from '../../../state/theme.svelte.ts';
  import { exploring, showMoment } from '../exploring.svelte.ts';
  import Cards from '../parts/Cards.svelte';
  import MomentCard from '../parts/MomentCard.svelte';
  import type { TracedRun } from './traced-run.svelte.ts';

  let { traced, id }: { traced: TracedRun; id: string } = $props();
  const { run, trace, coverage, graph, agent, row } = $derived(traced);
  const graphItem = $derived(project.item(graph?.id));

  // All of this agent's at once, so that they keep up with playback.
  const sources = loaded(
    () =>
      trace &&
      graph && { graph: graph.id, examples: [...trace.example.subarray(trace.first[agent], trace.first[agent + 1])] },
    (request) => call('exampleSources', request),
  );
  const source = $derived(trace && row !== undefined ? sources.value?.[row - trace.first[agent]] : undefined);
  const sourceItem = $derived(project.item(source?.recording));
  const node = $derived(trace && row !== undefined ? trace.node[row] : NONE);
  const gap = $derived(coverage && row !== undefined ? GAPS[coverage.gaps[row]] : undefined);
  const facts = $derived.by((): Fact[] => {
    if (!trace || !graph || row === undefined) return [];
    const usual = Number.isFinite(graph.usual) ? `, usually under ${graph.usual.toFixed(2)}` : '';
    return [
      ['Step at', clockText(trace.time[row])],
      ['Node', node === NONE ? 'none: an empty view' : `${node} of ${graphItem?.name}`],
      ['Step came from', REACHES[trace.reach[row]]],
      ['Its example', `at distance ${trace.mismatch[row].toFixed(2)}`],
      ['Nearest example', `${traced.loading.value?.novelty[row].toFixed(2)}${usual}`],
    ];
  });

  const group = 'Graph';
  const table = {
    source: {
      group,
      title: 'Go to the real person whose step this is',
      keys: ['r'],
      enabled: () => Boolean(sourceItem),
      run: () => source && exploring.goTo(source, graphItem),
    },
    film: {
      group,
      title: 'Show the real person in the video',
      enabled: () => sourceItem?.kind === 'video',
      run: () => source && sourceItem && showMoment(sourceItem, source, 'track'),
    },
    node: {
      group,
      title: 'Show the agent’s node in the graph',
      enabled: () => node !== NONE,
      run: () => graphItem && exploring.goToNode(graphItem, node),
    },
  } satisfies Record<string, Command>;
  commands.use(() => Object.values(table));
</script>

<Section title="Agent {id}">
  {#if run && trace && graph && row !== undefined}
    <Cards label="The agent and the real person" least={120}>
      <MomentCard
        role="Agent"
        place={{ recording: run.id, person: id, time: trace.time[row] }}
        settings={graph.settings}
      />
      {#if source && sourceItem}
        <MomentCard
          role="Real person"
          place={source}
          settings={graph.settings}
          colour={theme.colours.text}
          onclick={table.source.run}
        />
      {:else if sources.value}
        <p class="quiet">The recording that this step came from has been deleted or changed.</p>
      {/if}
    </Cards>
    <Message tone="error" text={sources.error} />
    <div class="row wrap">
      <CommandButton command={table.source} icon={UserSearch} text="Go to the source" look="plain" />
      {#if sourceItem?.kind === 'video'}<CommandButton
          command={table.film}
          icon={Video}
          text="Video"
          look="plain"
        />{/if}
      <CommandButton command={table.node} text="Show the node" look="plain" />
    </div>
    <Facts {facts} />
    <Message tone="warning" text={gap?.help} />
  {:else if agent < 0}
    <p class="quiet">They took no step from a graph: they are a real person, or another model moved them.</p>
  {:else}
    <p class="quiet">They choose no step now. Move the clock to a time at which they walk.</p>
  {/if}
</Section>
