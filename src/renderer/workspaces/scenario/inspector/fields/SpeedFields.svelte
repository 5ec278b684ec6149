<script lang="ts">
  import { type Speed, TOP_SPEED } from '../../../../../core/scenario/format.ts';
  import Amount from './Amount.svelte';

  /** m/s. About the spread of people who walk freely. */
  const USUAL_SPREAD = 0.15;

  let { value = $bindable(), otherwise }: { value: Speed | undefined; otherwise: string } = $props();
</script>

<Amount
  label="Speed"
  unit="m/s"
  min={0.05}
  max={TOP_SPEED}
  placeholder={otherwise}
  bind:value={
    () => value?.mean,
    (mean) => (value = mean === undefined ? undefined : { mean, spread: value?.spread ?? USUAL_SPREAD })
  }
/>
{#if value}
  {@const { mean, spread } = value}
  <Amount
    label="Speed spread"
    help="The standard deviation between parties"
    unit="m/s"
    min={0}
    max={5}
    required
    bind:value={() => spread, (next) => (value = { mean, spread: next })}
  />
{/if}
