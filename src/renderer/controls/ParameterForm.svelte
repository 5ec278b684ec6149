<script lang="ts">
  import type { Parameter, Parameters, Settings, SettingValue } from '../../core/parameters.ts';
  import Check from './Check.svelte';
  import NumberField from './NumberField.svelte';
  import SelectField from './SelectField.svelte';

  /** `settings` holds only what the user has set. */
  let { parameters, settings = $bindable() }: { parameters: Parameters; settings: Settings } = $props();

  const entries = $derived(Object.entries(parameters));
  const advanced = $derived(entries.filter(([, parameter]) => parameter.advanced));

  function set(key: string, value: SettingValue | undefined): void {
    const others = Object.fromEntries(Object.entries(settings).filter(([other]) => other !== key));
    settings = value === undefined ? others : { ...others, [key]: value };
  }
</script>

{#snippet field(key: string, parameter: Parameter)}
  {@const { label, help } = parameter}
  {@const value = settings[key] ?? parameter.default}
  {#if 'choices' in parameter}
    <SelectField
      {label}
      {help}
      options={parameter.choices.map((choice) => [choice, choice] as const)}
      bind:value={() => String(value), (next) => set(key, next)}
    />
  {:else if 'min' in parameter}
    {@const { unit, min, max, whole } = parameter}
    <NumberField
      {label}
      {help}
      {unit}
      {min}
      {max}
      {whole}
      placeholder={String(parameter.default)}
      bind:value={() => Number(value), (next) => set(key, next)}
    />
  {:else}
    <Check {label} {help} bind:checked={() => Boolean(value), (next) => set(key, next)} />
  {/if}
{/snippet}

{#each entries.filter(([, parameter]) => !parameter.advanced) as [key, parameter] (key)}{@render field(
    key,
    parameter,
  )}{/each}
{#if advanced.length}
  <details>
    <summary>Advanced</summary>
    <div class="stack">
      {#each advanced as [key, parameter] (key)}{@render field(key, parameter)}{/each}
      <button type="button" disabled={Object.keys(settings).length === 0} onclick={() => (settings = {})}>
        Back to the defaults
      </button>
    </div>
  </details>
{/if}
