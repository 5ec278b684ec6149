<script lang="ts" generics="Value extends number | undefined">
  import type { ComponentProps } from 'svelte';
  import NumberField from '../../../../controls/NumberField.svelte';

  /** A number that is shown rounded, and `factor` times as large as it is kept: in degrees, say, or per cent. */
  let {
    value = $bindable(),
    factor = 1,
    ...field
  }: Omit<ComponentProps<typeof NumberField>, 'value'> & { value: Value; factor?: number } = $props();

  const shown = $derived(
    value === undefined ? undefined : Number((value * factor).toFixed(Math.abs(value * factor) < 0.1 ? 6 : 3)),
  );
</script>

<NumberField
  {...field}
  bind:value={() => shown, (typed) => (value = (typed === undefined ? typed : typed / factor) as Value)}
/>
