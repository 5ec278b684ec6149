<script lang="ts">
  import Dialog from '../controls/Dialog.svelte';
  import Form from '../controls/Form.svelte';
  import type { Closable } from '../state/dialogs.svelte.ts';

  /** Only for what cannot be undone. */
  let { title, text, close }: { title: string; text: string } & Closable<true> = $props();
</script>

<Dialog {title} {close}>
  <Form action={title} run={() => close(true)}><p>{text}</p></Form>
</Dialog>
