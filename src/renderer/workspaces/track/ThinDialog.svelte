<script lang="ts">
  import { counted } from '../../../core/facts.ts';
  import type { Person } from '../../../core/tracking/person.ts';
  import { thin } from '../../../core/tracking/thin.ts';
  import Check from '../../controls/Check.svelte';
  import Dialog from '../../controls/Dialog.svelte';
  import Form from '../../controls/Form.svelte';
  import NumberField from '../../controls/NumberField.svelte';
  import type { Closable } from '../../state/dialogs.svelte.ts';
  import { notices } from '../../state/notices.svelte.ts';
  import type { Tracking } from './tracking.svelte.ts';

  let { tracking, close }: { tracking: Tracking } & Closable = $props();
  let tolerance = $state<number | undefined>(2);
  let keepUserKeys = $state(false);
  let everyone = $state(false);

  const keyCount = (people: Person[]): number => people.reduce((sum, { keys }) => sum + keys.length, 0);
  const people = $derived(tracking.person && !everyone ? [tracking.person] : tracking.video.people);

  function apply(): void {
    const before = keyCount(people);
    const thinned = people.map((person) => thin(person, tolerance ?? 0, tracking.video.times, { keepUserKeys }));
    tracking.save('thin to keyframes', ...thinned);
    notices.show(`Thinned from ${counted(before, 'key')} to ${counted(keyCount(thinned), 'key')}.`);
    close();
  }
</script>

<Dialog title="Thin to keyframes" {close}>
  <Form action="Thin {counted(keyCount(people), 'key')}" run={apply}>
    <p class="quiet">
      Keeps only the keys that are needed to stay within the tolerance in every frame. Gaps stay as they are.
    </p>
    <NumberField label="Tolerance" unit="px" min={0} live required bind:value={tolerance} />
    <Check label="Keep every keyframe that was placed by hand or imported" bind:checked={keepUserKeys} />
    {#if tracking.person}<Check label="Everyone, not only person {tracking.person.id}" bind:checked={everyone} />{/if}
  </Form>
</Dialog>
