<script lang="ts" generics="Value">
  import Field from './Field.svelte';

  interface Props {
    label: string;
    value: Value;
    options: readonly (readonly [value: Value, text: string])[];
    help?: string;
    invalid?: boolean;
  }

  let { label, value = $bindable(), options, help, invalid }: Props = $props();
</script>

<Field {label} {help}>
  <select
    aria-label={label}
    aria-invalid={invalid}
    onchange={({ currentTarget }) => (value = options[currentTarget.selectedIndex][0])}
  >
    {#each options as [option, text] (option)}<option value={String(option ?? '')} selected={option === value}>
        {text}
      </option>{/each}
  </select>
</Field>
