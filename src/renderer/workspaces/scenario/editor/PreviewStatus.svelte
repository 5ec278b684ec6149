<script lang="ts">
  import { count, counted } from '../../../../core/facts.ts';
  import { stillThere } from '../../../../core/project/item-facts.ts';
  import { LONGEST_PREVIEW } from '../../../../core/scenario/editing/preview-length.ts';
  import type { Preview } from './preview.svelte.ts';

  /** `hindrance` says why there is no preview. */
  let { preview, hindrance }: { preview: Preview; hindrance?: string } = $props();

  const { value: report, loading, error } = $derived(preview.outcome);
  const text = $derived.by(() => {
    if (!report && !loading && !error && preview.span)
      return `Preview of ${Math.floor(preview.span.end - preview.span.start)} s, as the crowd is large: simulate to see the rest`;
    if (!report) return loading ? 'Preview: computing the rest…' : (error ?? hindrance);
    const { arrived, agents, stuck, heldBack, recorded } = report;
    const isCut = preview.span && preview.span.end - preview.span.start > 0.95 * LONGEST_PREVIEW;
    const remaining = stillThere(report);
    const parts = [
      `${count(arrived)} of ${count(agents)} arrive`,
      remaining > 0 && `${count(remaining)} still there at the end`,
      stuck.length && `${count(stuck.length)} stuck`,
      heldBack && `${count(heldBack)} held back`,
      recorded &&
        `median deviation ${recorded.medianDeviation.toFixed(2)} m, ${counted(recorded.collisions, 'collision')}`,
    ];
    return `Preview${isCut ? ` of ${LONGEST_PREVIEW / 60} min` : ''}: ${parts.filter(Boolean).join(', ')}`;
  });
</script>

<span role="status" aria-label="Preview" class="clip" class:quiet={!error} class:fault={error} title={text}>
  {text}
</span>

<style>
  .fault {
    color: var(--danger);
  }
</style>
