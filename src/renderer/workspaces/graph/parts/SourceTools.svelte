<script lang="ts">
  import { stateParameter } from '../../../../core/perception/states.ts';
  import { selection } from '../../../state/selection.svelte.ts';
  import { exploring } from '../exploring.svelte.ts';
  import type { Scene } from '../scene.svelte.ts';

  let { scene }: { scene: Scene } = $props();

  function showSource(id: number | undefined): void {
    exploring.sourceId = id;
    selection.person = undefined;
  }
</script>

{#if !scene.graph}
  <select aria-label="State shown" title={stateParameter.help} bind:value={exploring.trialState}>
    {#each stateParameter.choices as state (state)}<option>{state}</option>{/each}
  </select>
{:else if scene.sources.length > 1}
  <select aria-label="On the stage" title="The recording that is shown" bind:value={() => scene.source?.id, showSource}>
    {#each scene.sources as { id, name } (id)}<option value={id}>{name}</option>{/each}
  </select>
{/if}

<style>
  select {
    width: auto;
    max-width: 170px;
  }
</style>
