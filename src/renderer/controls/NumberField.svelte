<script lang="ts">
  import Field from './Field.svelte';

  interface Props {
    label: string;
    /** Undefined while the field is empty. */
    value: number | undefined;
    unit?: string;
    help?: string;
    min?: number;
    max?: number;
    whole?: boolean;
    placeholder?: string;
    /** Marks the field for as long as it is empty. */
    required?: boolean;
    /** Reports every keystroke, where otherwise it waits for Enter or for the focus to leave. */
    live?: boolean;
  }

  let { label, value = $bindable(), unit, help, min, max, whole, placeholder, required, live }: Props = $props();

  function take({ currentTarget: input, type }: Event & { currentTarget: HTMLInputElement }): void {
    if (input.validity.valid) value = input.value === '' ? undefined : input.valueAsNumber;
    else if (live && input.validity.valueMissing) value = undefined;
    else if (type === 'change') input.reportValidity();
  }
</script>

<Field {label} {help}>
  <input
    type="number"
    aria-label={label}
    {value}
    {min}
    {max}
    step={whole ? 1 : 'any'}
    {placeholder}
    {required}
    aria-invalid={required && value === undefined}
    oninput={live ? take : undefined}
    onchange={take}
  />
  {#if unit}<span class="quiet unit">{unit}</span>{/if}
</Field>

<style>
  .unit {
    flex: none;
    min-width: 14px;
  }
</style>
