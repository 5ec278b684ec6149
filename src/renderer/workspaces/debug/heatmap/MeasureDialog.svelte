<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import X from '@lucide/svelte/icons/x';
  import {
    type Feature,
    featureName,
    featureText,
    MEASURE_SETS,
    parseFeatures,
    scopes,
  } from '../../../../core/analysis/features.ts';
  import { detectors } from '../../../../core/analysis/detectors.ts';
  import { MEASURE_GROUPS, measures } from '../../../../core/analysis/measures.ts';
  import { operators } from '../../../../core/analysis/operators.ts';
  import Dialog from '../../../controls/Dialog.svelte';
  import type { Closable } from '../../../state/dialogs.svelte.ts';
  import Suggestions from './Suggestions.svelte';
  import { viewer } from './viewer.svelte.ts';

  let { close }: Closable = $props();
  let chosen = $state<Feature[]>(parseFeatures(viewer.measures));
  const textOf = (features: Feature[]): string => features.map(featureText).join(',');
  const set = $derived(Object.keys(MEASURE_SETS).find((name) => textOf(parseFeatures(name)) === textOf(chosen)));

  function apply(event: SubmitEvent): void {
    event.preventDefault();
    viewer.measures = set ?? textOf(chosen);
    close();
  }
</script>

<Dialog title="Measures" width={940} {close}>
  <form class="stack" onsubmit={apply}>
    <div class="row">
      <span class="quiet">Start from</span>
      {#each Object.entries(MEASURE_SETS) as [name, { label, help }] (name)}
        <button type="button" title={help} aria-pressed={name === set} onclick={() => (chosen = parseFeatures(name))}>
          {label}
        </button>
      {/each}
      <button type="button" onclick={() => (chosen = [])}>Nothing</button>
    </div>
    <div class="columns">
      <div class="scroll" role="group" aria-label="All measures">
        {#each Object.entries(MEASURE_GROUPS) as [title, members] (title)}
          <h3 class="caption">{title}</h3>
          {#each Object.entries(members) as [name, { label, unit, help }] (name)}
            <button
              type="button"
              class="line offer"
              aria-label="Add {label}"
              onclick={() => chosen.push(...parseFeatures(name))}
            >
              <Plus size={14} />
              <span><b>{label}</b> ({unit})<br /><span class="quiet">{help}</span></span>
            </button>
          {/each}
        {/each}
      </div>
      <div class="stack">
        <h3 class="caption">{chosen.length} chosen</h3>
        <ul class="scroll chosen" aria-label="Chosen measures">
          {#each chosen as feature, index (feature)}
            {@const { label } = measures[feature.measure]}
            <li class="row">
              <span class="grow clip" title={featureName(feature)}>{label}</span>
              <select aria-label="Operator of {label}" bind:value={feature.operator}>
                {#each Object.keys(operators) as name (name)}<option value={name}>{name}</option>{/each}
              </select>
              <select aria-label="Scope of {label}" title={scopes[feature.scope].help} bind:value={feature.scope}>
                {#each Object.entries(scopes) as [name, scope] (name)}<option value={name}>{scope.label}</option>{/each}
              </select>
              {#if detectors[viewer.method].weighs}
                <input
                  type="number"
                  aria-label="Weight of {label}"
                  title="Weight"
                  min="0.001"
                  step="any"
                  required
                  bind:value={feature.weight}
                />
              {/if}
              <button type="button" class="flat" aria-label="Remove {label}" onclick={() => chosen.splice(index, 1)}>
                <X size={14} />
              </button>
            </li>
          {:else}
            <li class="quiet">Add a measure from the left.</li>
          {/each}
        </ul>
        {#if viewer.hasReference}<Suggestions onuse={(features) => (chosen = features)} />{/if}
      </div>
    </div>
    <div class="row">
      <span class="grow"></span>
      <button type="button" onclick={() => close()}>Cancel</button>
      <button class="primary" disabled={chosen.length === 0}>Score with these</button>
    </div>
  </form>
</Dialog>

<style>
  .columns {
    display: grid;
    grid-template: min(56vh, 620px) / minmax(0, 4fr) minmax(0, 5fr);
    gap: 20px;
  }
  .scroll {
    min-height: 0;
    overflow-y: auto;
  }
  .scroll h3 {
    margin-block: 0 4px;
  }
  .offer + h3 {
    margin-top: 12px;
  }
  .offer {
    display: flex;
    white-space: normal;
  }
  b {
    font-weight: 600;
  }
  .chosen {
    flex: 1;
  }
  li + li {
    margin-top: 3px;
  }
  select {
    flex: none;
    width: auto;
  }
  input {
    flex: none;
    width: 56px;
  }
</style>
