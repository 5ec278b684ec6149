<script lang="ts">
  import Dialog from '../../controls/Dialog.svelte';
  import Form from '../../controls/Form.svelte';
  import NumberField from '../../controls/NumberField.svelte';
  import type { Closable } from '../../state/dialogs.svelte.ts';

  let { open, close }: { open: (fps: number | undefined) => Promise<void> } & Closable = $props();
  let fps = $state<number>();
</script>

<Dialog title="Open a folder of images" {close}>
  <Form action="Open" run={() => open(fps).then(() => close())}>
    <p class="quiet">Images do not say how quickly they were taken, and every speed depends on it.</p>
    <NumberField label="Filmed at" unit="frames/s" min={0.001} live required bind:value={fps} />
  </Form>
</Dialog>
