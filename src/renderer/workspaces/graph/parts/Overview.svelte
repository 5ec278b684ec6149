<script lang="ts">
  import ArrowRight from '@lucide/svelte/icons/arrow-right';
  import Histogram from '../../../controls/Histogram.svelte';
  import ItemSummary from '../../../controls/ItemSummary.svelte';
  import Section from '../../../controls/Section.svelte';
  import { project } from '../../../state/project.svelte.ts';
  import { selection } from '../../../state/selection.svelte.ts';
  import BuildForm from '../BuildForm.svelte';
  import { exploring } from '../exploring.svelte.ts';
  import type { Scene } from '../scene.svelte.ts';

  /** The graph or recording as a whole, and the next step from it. */
  let { scene }: { scene: Scene } = $props();
  const { item, graph, sources } = $derived(scene);

  function simulate(): void {
    selection.graph = graph?.id;
    selection.enter('scenario');
    // A run that was left open there has its own graph, so it is its scenario that is wanted.
    const scenario = project.inputOf(selection.item, 'scenario');
    if (scenario) selection.show(scenario, 'scenario');
  }
</script>

{#if item}
  <ItemSummary {item} />
  {#key item.id}
    {#if graph}
      <Section title="Next step">
        <button class="primary" onclick={simulate}>Simulate with this graph <ArrowRight size={15} /></button>
      </Section>
      <Section title="Choices at a node">
        <Histogram counts={graph.details.edgesPerNode} xLabel="Edges leaving a node" yLabel="Nodes" />
      </Section>
      <Section title="Build another">
        <BuildForm
          from={sources.map(({ id }) => id)}
          startSettings={graph.details.settings}
          startBehaviours={graph.details.keptBehaviours}
          secondary
        />
      </Section>
    {:else}
      <Section title="Next step: build a graph">
        {#key exploring.trialState}<BuildForm from={[item.id]} startSettings={{ state: exploring.trialState }} />{/key}
      </Section>
      {#if item.kind === 'recording'}<Section title="Or, if a simulator made it">
          <button onclick={() => selection.enter('debug')}>See where it looks wrong <ArrowRight size={15} /></button>
        </Section>{/if}
    {/if}
  {/key}
{/if}
