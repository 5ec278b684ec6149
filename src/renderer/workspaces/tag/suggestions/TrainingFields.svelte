<script lang="ts">
  import { classifierParameters } from '../../../../core/behaviour/classifier/parameters.ts';
  import Check from '../../../controls/Check.svelte';
  import ParameterForm from '../../../controls/ParameterForm.svelte';
  import { training } from './training.svelte.ts';
</script>

{#if training.tagged.length}
  <div class="stack" role="group" aria-label="Learn from">
    <span class="quiet">Learn from the tags of</span>
    {#each training.tagged as item (item.id)}
      <Check
        label={item.name}
        bind:checked={() => training.chosen.includes(item), (isChosen) => training.choose(item.id, isChosen)}
      />
    {/each}
  </div>
  <ParameterForm parameters={classifierParameters} bind:settings={training.settings} />
{:else}
  <p class="quiet">
    Nothing is tagged yet. Start from the rules, or tag two behaviours on a few people each and train on them.
  </p>
{/if}
