<script lang="ts">
  import { count } from '../../../../../core/facts.ts';
  import type { Item } from '../../../../../core/project/item.ts';
  import type { Population } from '../../../../../core/scenario/format.ts';
  import Fold from '../../../../controls/Fold.svelte';
  import Message from '../../../../controls/Message.svelte';
  import Amount from './Amount.svelte';

  let { value = $bindable(), graph }: { value: Population['mix']; graph?: Item<'graph'> } = $props();

  const seconds = $derived(graph?.details.secondsByBehaviour ?? {});
  const offered = $derived(Object.keys(seconds).filter((name) => seconds[name] > 0));
  const kept = $derived(graph?.details.keptBehaviours ?? []);
  const shares = $derived(new Map(value?.map(({ behaviour, share }) => [behaviour, share])));
  const total = $derived(value?.reduce((sum, { share }) => sum + share, 0) ?? 0);
  const listed = $derived([...offered, ...[...shares.keys()].filter((name) => !offered.includes(name))]);

  function set(behaviour: string, share: number | undefined): void {
    const mix = listed
      .map((name) => ({ behaviour: name, share: (name === behaviour ? share : shares.get(name)) ?? 0 }))
      .filter((one) => one.share > 0);
    value = mix.length > 0 ? mix : undefined;
  }
</script>

<Fold title="Mix of behaviours" inUse={total > 0}>
  <div class="stack">
    <p class="quiet">
      {listed.length > 0
        ? `Each person takes after one of these. With none given, they take after ${kept.length ? kept.join(' and ') : 'all the examples'}.`
        : 'Their graph has no tagged examples. Tag a recording in the Tag workspace, and build a graph from it.'}
    </p>
    {#if graph && kept.length > 0}
      <Message
        tone="info"
        text={`"${graph.name}" was built from ${kept.join(' and ')} alone. To mix in others, choose a graph of all moments.`}
      />
    {/if}
    {#each listed as name (name)}
      {@const share = shares.get(name)}
      <Amount
        label={offered.includes(name) ? name : `${name} (missing)`}
        help="Relative numbers of people. The graph has {count(Math.round(seconds[name] ?? 0))} s of it."
        unit={share ? `parts, ${Math.round((100 * share) / total)}%` : 'parts'}
        min={0}
        placeholder="0"
        bind:value={() => share, (next) => set(name, next)}
      />
    {/each}
  </div>
</Fold>
