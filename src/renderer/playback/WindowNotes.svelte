<script lang="ts">
  import Message from '../controls/Message.svelte';
  import { trailSeconds } from '../stage/display.svelte.ts';
  import type { Windows } from './windows.svelte.ts';

  /** Says, over the stage, what a large recording goes without. `isPlan` is false where there are no paths anyway. */
  let { windows, isPlan = true }: { windows: Windows; isPlan?: boolean } = $props();

  const { longestTrail } = $derived(windows);
  const trails = $derived(longestTrail ? ` Trails are cut to ${longestTrail} s.` : ' Trails are off.');
</script>

<div class="notes">
  {#if isPlan}
    <p class="quiet">
      Too large for everyone's paths; click someone for theirs.{trailSeconds() > longestTrail ? trails : ''}
    </p>
  {/if}
  {#if windows.isLate && !windows.error}<p class="late" role="status">Loading…</p>{/if}
  <Message tone="error" text={windows.error}>
    <button onclick={() => (windows.error = undefined)}>Try again</button>
  </Message>
</div>

<style>
  .notes {
    position: absolute;
    inset: 6px 8px auto;
    display: flex;
    flex-wrap: wrap;
    gap: 4px;
    align-items: flex-start;
    pointer-events: none;
  }
  p {
    padding: 1px 8px;
    border-radius: var(--radius);
    background: var(--stage);
  }
  button {
    pointer-events: auto;
  }
  /* A short wait should not flicker. */
  .late {
    margin-left: auto;
    animation: appear 0.2s step-end;
  }
  @keyframes appear {
    from {
      opacity: 0;
    }
  }
</style>
