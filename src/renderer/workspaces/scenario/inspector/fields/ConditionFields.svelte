<script lang="ts">
  import type { Condition, TimedEvent } from '../../../../../core/scenario/format.ts';
  import SelectField from '../../../../controls/SelectField.svelte';

  const WHEN = [
    [undefined, 'On or off'],
    ['during', 'Only while it is on'],
    ['outside', 'Only while it is off'],
  ] as const;

  let {
    events,
    condition,
    onchange,
  }: { events: TimedEvent[]; condition: Condition; onchange: (condition: Condition) => void } = $props();

  function set(id: string, when: keyof Condition | undefined): void {
    const others = (ids: string[]): string[] => ids.filter((other) => other !== id);
    const next = { during: others(condition.during), outside: others(condition.outside) };
    if (when) next[when].push(id);
    onchange(next);
  }
</script>

{#each events as { id, name } (id)}
  <SelectField
    label={name}
    options={WHEN}
    bind:value={
      () => (['during', 'outside'] as const).find((when) => condition[when].includes(id)), (when) => set(id, when)
    }
  />
{/each}
