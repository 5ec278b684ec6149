<script lang="ts">
  import type { Snippet } from 'svelte';
  import { clamp } from '../../core/statistics.ts';
  import { selection } from '../state/selection.svelte.ts';
  import { layout } from './layout.svelte.ts';

  /** `children` is the stage, or what stands in for it. */
  let {
    tools,
    children,
    inspector,
    timeline,
  }: { tools?: Snippet; children: Snippet; inspector?: Snippet; timeline?: Snippet } = $props();

  const shownId = $derived(selection.item?.id);
  /** Another item's inspector starts at its top, where its name is. */
  function startAtTop(panel: HTMLElement): void {
    void shownId;
    panel.scrollTop = 0;
  }

  function resize(event: PointerEvent & { currentTarget: HTMLElement }): void {
    if (event.type === 'pointerdown') event.currentTarget.setPointerCapture(event.pointerId);
    else if (event.currentTarget.hasPointerCapture(event.pointerId))
      layout.timelineHeight = clamp(innerHeight - 24 - event.clientY, 70, innerHeight * 0.6);
  }
</script>

<main>
  {#if tools}<div class="row tools" role="toolbar" aria-label="Tools">{@render tools()}</div>{/if}
  <div class="stage">{@render children()}</div>
</main>
<aside aria-label="Inspector" {@attach startAtTop}>{@render inspector?.()}</aside>
{#if timeline}
  <section aria-label="Playback">
    <div class="splitter" role="presentation" onpointerdown={resize} onpointermove={resize}></div>
    {@render timeline()}
  </section>
{/if}

<style>
  main {
    grid-area: stage;
    display: flex;
    flex-direction: column;
  }
  .tools {
    flex-wrap: wrap;
    gap: 3px;
    min-height: 34px;
    padding: 3px 10px 3px 6px;
    border-bottom: 1px solid var(--border);
  }
  .tools :global(hr) {
    height: 18px;
    margin: 0 4px;
    border: 0;
    border-left: 1px solid var(--border);
  }
  .stage {
    position: relative;
    display: flex;
    flex: 1;
    justify-content: center;
    min-height: 0;
    background: var(--stage);
  }
  aside {
    grid-area: inspector;
    overflow-y: auto;
    border-left: 1px solid var(--border);
  }
  section {
    grid-area: timeline;
    position: relative;
    display: flex;
    flex-direction: column;
    height: var(--timeline);
    border-top: 1px solid var(--border);
  }
  .splitter {
    position: absolute;
    inset: -4px 0 auto;
    height: 7px;
    cursor: row-resize;
  }
</style>
