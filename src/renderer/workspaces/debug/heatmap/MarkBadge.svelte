<script lang="ts">
  import type { Mark } from '../../../../core/analysis/marks.ts';

  let { mark }: { mark: Mark | undefined } = $props();
</script>

{#if mark}<span class={mark.verdict} title={mark.note}>{mark.verdict}</span>{/if}

<style>
  span {
    flex: none;
    padding: 0 6px;
    border-radius: 8px;
    font-size: 11px;
  }
  .bug {
    background: var(--danger-wash);
    color: var(--danger);
  }
  .fine {
    background: var(--hover);
    color: var(--text);
  }
</style>
