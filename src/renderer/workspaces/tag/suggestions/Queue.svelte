<script lang="ts">
  import { count } from '../../../../core/facts.ts';
  import CommandButton from '../../../controls/CommandButton.svelte';
  import NumberField from '../../../controls/NumberField.svelte';
  import { type Command, commands } from '../../../state/commands.svelte.ts';
  import type { Tagging } from '../tagging.svelte.ts';
  import { percentSure, type Review } from './review.svelte.ts';
  import Verdict from './Verdict.svelte';

  let { review, tagging }: { review: Review; tagging: Tagging } = $props();

  /** Lines of the list that exist at once, round the current one. */
  const LISTED = 100;
  const firstListed = $derived(review.current ? Math.max(0, review.queue.indexOf(review.current) - LISTED / 2) : 0);
  /** Per cent. */
  let least = $state<number | undefined>(90);
  const sure = $derived(review.queue.filter((one) => percentSure(one) >= (least ?? Infinity)));

  const group = 'Suggestions';
  const next: Command = { group, title: 'Review the next suggestion', keys: ['r'], run: () => review.step(1) };
  const previous: Command = {
    group,
    title: 'Review the previous suggestion',
    keys: ['Shift+R'],
    run: () => review.step(-1),
  };
  const acceptSure: Command = {
    group,
    title: 'Accept all confident suggestions',
    enabled: () => sure.length > 0,
    run: () => review.acceptAll(sure),
  };
  commands.use(() => [next, previous, acceptSure]);

  /** Scrolls the list alone, and not the inspector round it. */
  const reveal = (line: HTMLElement): void => line.parentElement?.scrollTo({ top: line.offsetTop - line.offsetHeight });
</script>

{#if review.current}
  <Verdict
    {review}
    suggestion={review.current}
    who={tagging.nameOf(review.current.person)}
    behaviours={tagging.behaviours}
  />
{:else}
  <CommandButton command={next} text="Review the least certain (R)" look="primary" />
{/if}
<ol aria-label="Suggestions, least certain first">
  {#each review.queue.slice(firstListed, firstListed + LISTED) as suggestion, index (index)}
    {@const isCurrent = suggestion === review.current}
    <li {@attach isCurrent && reveal}>
      <button class="line" aria-current={isCurrent} onclick={() => review.visit(suggestion)}>
        <span class="swatch" style:border-color={tagging.colourOf(suggestion.behaviour)}></span>
        <span class="grow clip">{suggestion.behaviour}, {tagging.nameOf(suggestion.person)}</span>
        <span>{percentSure(suggestion)}%</span>
      </button>
    </li>
  {/each}
</ol>
<NumberField label="Confident from" unit="%" min={0} max={100} live bind:value={least} />
<CommandButton command={acceptSure} text="Accept {count(sure.length)} confident" look="plain" />

<p class="quiet">Suggestions are hatched in the lanes, and dashed on the stage.</p>

<style>
  ol {
    position: relative;
    max-height: 104px;
    margin: 0 -8px;
    overflow-y: auto;
  }
  .swatch {
    flex: none;
    width: 11px;
    height: 11px;
    border: 2px dashed;
    border-radius: 50%;
  }
</style>
