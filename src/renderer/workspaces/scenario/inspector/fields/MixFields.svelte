<script lang="ts">
  import type { Population } from '../../../../../core/scenario/format.ts';
  import Amount from './Amount.svelte';

  /** `offered` are the behaviours that the population's graph has examples of. */
  let { value = $bindable(), offered }: { value: Population['mix']; offered: string[] } = $props();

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

<details open={total > 0 || undefined}>
  <summary>Mix of behaviours</summary>
  <div class="stack">
    <p class="quiet">
      {listed.length > 0
        ? 'Each person takes after one of these. With none given, they take after all the examples.'
        : 'Their graph has no tagged examples. Tag a recording in the Tag workspace, and build a graph from it.'}
    </p>
    {#each listed as name (name)}
      {@const share = shares.get(name)}
      <Amount
        label={offered.includes(name) ? name : `${name} (missing)`}
        help="Relative numbers of people"
        unit={share ? `parts, ${Math.round((100 * share) / total)}%` : 'parts'}
        min={0}
        placeholder="0"
        bind:value={() => share, (next) => set(name, next)}
      />
    {/each}
  </div>
</details>
