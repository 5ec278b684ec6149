<script lang="ts">
  import type { TimedEvent } from '../../../../../core/scenario/format.ts';
  import Amount from '../fields/Amount.svelte';
  import RangeFields from '../fields/RangeFields.svelte';
  import Rows from '../fields/Rows.svelte';

  /** Seconds: the length of a new time, and the pause before it. */
  const NEW_TIME = 20;

  let { element: event }: { element: TimedEvent } = $props();

  function nextTime(): TimedEvent['times'][number] {
    const from = (event.times.at(-1)?.until ?? 0) + NEW_TIME;
    return { from, until: from + NEW_TIME };
  }
</script>

<p class="quiet">Schedules, routes and exits can depend on whether it is on.</p>
<Amount label="Repeats every" unit="s" min={1} placeholder="never" bind:value={event.every} />
<Rows word="time" bind:rows={event.times} next={nextTime}>
  {#snippet row({ from, until }, replace)}
    <RangeFields
      labels={['From', 'Until']}
      bind:value={() => ({ min: from, max: until }), ({ min, max }) => replace({ from: min, until: max })}
    />
  {/snippet}
</Rows>
