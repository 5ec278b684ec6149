<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { decimal } from '../../../../core/formats/lines.ts';
  import { allowedValues, type Parameter, type Parameters } from '../../../../core/parameters.ts';
  import { clamp } from '../../../../core/statistics.ts';
  import Field from '../../../controls/Field.svelte';

  let { parameters, vary = $bindable() }: { parameters: Parameters; vary: { key: string; values: string }[] } =
    $props();
  const free = $derived(Object.entries(parameters).filter(([key]) => !vary.some((one) => one.key === key)));

  /** Values to start from: all of a few, or a number's default and one on each side. */
  function suggested(parameter: Parameter): string {
    if ('choices' in parameter) return parameter.choices.join(', ');
    if (!('min' in parameter)) return 'true, false';
    const { default: usual, min, max, whole } = parameter;
    const step = Math.abs(usual) / 3 || (max - min) / 10;
    const near = (value: number): string => decimal(clamp(Number(value.toPrecision(2)), min, max), whole ? 0 : 6);
    return [...new Set([near(usual - step), String(usual), near(usual + step)])].join(', ');
  }

  function add({ currentTarget: select }: Event & { currentTarget: HTMLSelectElement }): void {
    vary = [...vary, { key: select.value, values: suggested(parameters[select.value]) }];
    select.value = '';
  }
</script>

{#each vary as varied (varied.key)}
  {@const parameter = parameters[varied.key]}
  <Field
    label={parameter.label}
    help="{parameter.help} Each is {allowedValues(parameter)}. Write a, b, c or first:last:step."
  >
    <input
      aria-label="Values of {parameter.label}"
      required
      bind:value={
        () => varied.values, (values) => (vary = vary.map((one) => (one === varied ? { ...one, values } : one)))
      }
    />
    {#if 'unit' in parameter && parameter.unit}<span class="quiet">{parameter.unit}</span>{/if}
    <button
      type="button"
      class="flat"
      aria-label="Stop varying {parameter.label}"
      onclick={() => (vary = vary.filter((one) => one !== varied))}
    >
      <X size={13} />
    </button>
  </Field>
{/each}
{#if free.length}
  <select aria-label="Vary a parameter" onchange={add}>
    <option value="">Vary a parameter…</option>
    {#each free as [key, { label }] (key)}<option value={key}>{label}</option>{/each}
  </select>
{/if}
