<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { jobs } from '../state/jobs.svelte.ts';
</script>

<ul class="row" aria-label="Jobs">
  {#each jobs.running as { id, label, phase, done } (id)}
    <li class="row" title="{label}: {phase}">
      <span class="clip quiet">{label}</span>
      <progress aria-label={label} value={done}></progress>
      <button class="flat" aria-label="Cancel: {label}" onclick={() => jobs.cancel(id)}><X size={13} /></button>
    </li>
  {/each}
</ul>

<style>
  /* A job that ends at once never flashes up. */
  li {
    animation: appear 0s 0.15s both;
  }
  @keyframes appear {
    from {
      opacity: 0;
    }
  }
  /* With several jobs, the bars give way before the names do. */
  progress {
    flex: 0 100 auto;
    width: 90px;
    min-width: 24px;
    height: 6px;
    overflow: hidden;
    border: 0;
    border-radius: 3px;
    appearance: none;
    background: var(--border);
  }
  progress::-webkit-progress-bar {
    background: var(--border);
  }
  progress::-webkit-progress-value {
    background: var(--accent-fill);
  }
</style>
