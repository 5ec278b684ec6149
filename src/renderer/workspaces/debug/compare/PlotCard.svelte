<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import type { Plot } from '../../../../core/analysis/compare/plots/svg.ts';
  import Menu from '../../../controls/Menu.svelte';
  import { commands } from '../../../state/commands.svelte.ts';
  import { plotCommands } from './exports.ts';
  import { pageLook } from './page-look.ts';

  let { plot }: { plot: Plot } = $props();
  const entries = $derived(plotCommands(plot));
  commands.use(() => entries);
</script>

<figure>
  <!-- eslint-disable-next-line svelte/no-at-html-tags -- A plot escapes all its text, as it must for the report. -->
  {@html plot.svg(pageLook())}
  <span class="quiet"><Menu label="Export {plot.title}" {entries}><Download size={14} /></Menu></span>
</figure>

<style>
  figure {
    position: relative;
    max-width: 640px;
    overflow: hidden;
    border: 1px solid var(--border);
    border-radius: var(--radius);
  }
  figure > :global(svg) {
    display: block;
    width: 100%;
    height: auto;
  }
  span {
    position: absolute;
    top: 2px;
    right: 2px;
  }
</style>
