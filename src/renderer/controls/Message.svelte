<script lang="ts">
  import CircleAlert from '@lucide/svelte/icons/circle-alert';
  import Info from '@lucide/svelte/icons/info';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import type { Snippet } from 'svelte';

  const ICONS = { info: Info, warning: TriangleAlert, error: CircleAlert };

  /** Shows nothing without a text. */
  let { tone, text, children }: { tone: keyof typeof ICONS; text: string | undefined; children?: Snippet } = $props();
  const Icon = $derived(ICONS[tone]);
</script>

{#if text}
  <div class={tone} role={tone === 'error' ? 'alert' : 'status'}>
    <Icon size={14} />
    <p class="grow">{text}</p>
    {@render children?.()}
  </div>
{/if}

<style>
  div {
    display: flex;
    align-items: flex-start;
    gap: 7px;
    padding: 6px 8px;
    border-radius: var(--radius);
    overflow-wrap: anywhere;
  }
  div > :global(svg) {
    margin-top: 2px;
  }
  .info {
    background: var(--accent-wash);
  }
  .warning {
    background: var(--warning-wash);
    color: var(--warning);
  }
  .error {
    background: var(--danger-wash);
    color: var(--danger);
  }
</style>
