<script lang="ts">
  import { count } from '../../../../core/facts.ts';
  import type { ElementOf } from '../../../../core/scenario/editing/elements.ts';
  import type { ElementList } from '../../../../core/scenario/format.ts';
  import type { Editor } from '../editor/editor.svelte.ts';
  import { routeTitle } from './route-text.ts';

  /** A plan can have thousands of walls, so they are listed this many at a time. */
  const PAGE = 50;

  let { editor, list }: { editor: Editor; list: ElementList } = $props();
  let shown = $state(PAGE);
  const elements: ElementOf<ElementList>[] = $derived(editor.scenario[list]);
</script>

<ul>
  {#each elements.slice(0, shown) as element (element.id)}
    <li>
      <button class="line" onclick={() => editor.select([element.id])}>
        {#if 'colour' in element}<span class="dot" style:background={element.colour}></span>{/if}
        <span class="clip">{'to' in element ? routeTitle(editor.scenario, element) : element.name}</span>
      </button>
    </li>
  {/each}
  {#if elements.length > shown}
    <li><button class="line quiet" onclick={() => (shown += PAGE)}>{count(elements.length - shown)} more…</button></li>
  {/if}
</ul>

<style>
  ul:empty {
    display: none;
  }
  .dot {
    flex: none;
    width: 10px;
    height: 10px;
    border-radius: 50%;
  }
</style>
