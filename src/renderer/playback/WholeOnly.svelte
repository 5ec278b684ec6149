<script lang="ts" module>
  import { SvelteSet } from 'svelte/reactivity';

  /** What the user has chosen to load whole, in any workspace. */
  const accepted = new SvelteSet<string>();
</script>

<script lang="ts">
  import type { Snippet } from 'svelte';
  import { count } from '../../core/facts.ts';
  import { isLarge, whyNotWhole } from '../../core/playback/sizes.ts';
  import type { Item } from '../../core/project/item.ts';
  import Empty from '../controls/Empty.svelte';
  import ItemSummary from '../controls/ItemSummary.svelte';
  import WorkspaceLayout from '../frame/WorkspaceLayout.svelte';
  import { selection } from '../state/selection.svelte.ts';

  interface Props {
    item: Item | undefined;
    /** A view that needs all rows at once. For a large item it is not shown unasked, and for a huge one never. */
    children: Snippet;
    tools?: Snippet;
    /** Stands in for it meanwhile, with the button that loads it, if there is one. */
    instead?: Snippet<[Item, Snippet]>;
  }

  let { item, children, tools, instead }: Props = $props();

  const key = $derived(`${item?.id} ${item?.created}`);
  const refusal = $derived(item && whyNotWhole(item));
  const rows = $derived(item && 'rows' in item.details ? count(item.details.rows) : '');
</script>

{#snippet load()}
  {#if !refusal}<button onclick={() => accepted.add(key)}>Load all {rows} rows</button>{/if}
{/snippet}

{#if !item || !isLarge(item) || accepted.has(key)}
  {@render children()}
{:else if instead}
  {@render instead(item, load)}
{:else}
  {@const large = item}
  <WorkspaceLayout {tools}>
    <Empty
      title={refusal ? 'Too large for this view' : `A large ${large.kind}`}
      text={refusal ?? `This view needs all of "${large.name}" at once, which can take a minute. Playing it does not.`}
    >
      {@render load()}
      <button class="primary" onclick={() => selection.show(large, large.kind === 'run' ? 'scenario' : 'graph')}>
        Play it
      </button>
    </Empty>
    {#snippet inspector()}<ItemSummary item={large} />{/snippet}
  </WorkspaceLayout>
{/if}
