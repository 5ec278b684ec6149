<script lang="ts">
  import Dialog from '../../../controls/Dialog.svelte';
  import Form from '../../../controls/Form.svelte';
  import NumberField from '../../../controls/NumberField.svelte';
  import type { Closable } from '../../../state/dialogs.svelte.ts';

  /** `drawn` is in metres at the present scale. */
  let { drawn, close }: { drawn: number } & Closable<number> = $props();
  let real = $state<number>();
</script>

<Dialog title="Scale the backdrop" width={340} {close}>
  <Form action="Scale" run={() => close(real)}>
    <div {@attach (field) => void requestAnimationFrame(() => field.querySelector('input')?.focus())}>
      <NumberField
        label="Real distance"
        unit="m"
        min={0.01}
        max={100_000}
        placeholder={drawn.toFixed(2)}
        live
        required
        bind:value={real}
      />
    </div>
  </Form>
</Dialog>
