<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Staging } from '../../../../core/figures/staging.ts';
  import type { Item } from '../../../../core/project/item.ts';
  import Empty from '../../../controls/Empty.svelte';
  import { runView } from './run-view.svelte.ts';
  import VideoStage from './VideoStage.svelte';

  /** `children` is the plan. */
  let { run, staging, children }: { run: Item; staging: Staging; children: Snippet } = $props();
  const video = $derived(runView.videoOf(run));
</script>

{#if runView.name === 'space'}
  <!-- three.js is as large as the rest of the page, so it is fetched only now. -->
  {#await import('./SpaceStage.svelte') then { default: SpaceStage }}
    <SpaceStage {run} {staging} />
  {:catch}
    <Empty title="3D cannot be shown" text="The 3D view could not be loaded; start Footfall again." />
  {/await}
{:else if runView.name === 'video' && video}
  {#key video.id}<VideoStage item={video} {staging} />{/key}
{:else}
  {@render children()}
{/if}
