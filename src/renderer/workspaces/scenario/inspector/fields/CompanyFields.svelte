<script lang="ts">
  import type { Fill, Source } from '../../../../../core/scenario/format.ts';
  import Fold from '../../../../controls/Fold.svelte';
  import { notices } from '../../../../state/notices.svelte.ts';
  import Amount from './Amount.svelte';
  import RangeFields from './RangeFields.svelte';

  const LARGEST_PARTY = 20;

  let { origin }: { origin: Fill | Source } = $props();

  const isUsual = $derived(origin.groupSizes.length === 1 && origin.delay.max === 0);
  // There is always an empty line for the next size.
  const weights = $derived([...origin.groupSizes, 0].slice(0, LARGEST_PARTY));

  function setWeight(index: number, weight: number): void {
    const next = weights.with(index, weight);
    const sizes = next.findLastIndex((one) => one > 0) + 1;
    if (sizes) origin.groupSizes = next.slice(0, sizes);
    else notices.show('Some size of party needs a weight above 0; raise another first.');
  }
</script>

<Fold title="Companions and start delay" inUse={!isUsual}>
  <div class="stack">
    {#each weights as weight, index (index)}
      <Amount
        label={index ? `Parties of ${index + 1}` : 'Alone'}
        help="Relative numbers of parties. Companions share their routes and their pace."
        unit="parts"
        min={0}
        required
        bind:value={() => weight, (next) => setWeight(index, next)}
      />
    {/each}
    <RangeFields
      labels={['Least delay', 'Most delay']}
      help="How long each party stands before setting off"
      bind:value={origin.delay}
    />
  </div>
</Fold>
