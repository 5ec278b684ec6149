<script lang="ts">
  import { untrack } from 'svelte';
  import { LONGEST_LABEL } from '../../../../core/behaviour/behaviours.ts';
  import Dialog from '../../../controls/Dialog.svelte';
  import Field from '../../../controls/Field.svelte';
  import Form from '../../../controls/Form.svelte';
  import type { Closable } from '../../../state/dialogs.svelte.ts';

  let {
    title,
    was = '',
    save,
    close,
  }: { title: string; was?: string; save: (name: string) => Promise<void> } & Closable = $props();
  let name = $state(untrack(() => was));
</script>

<Dialog {title} width={380} {close}>
  <Form action="Save" run={() => save(name).then(() => close())}>
    <Field label="Name"><input data-first required maxlength={LONGEST_LABEL} bind:value={name} /></Field>
    <p class="quiet">Give each observer a set of their own, and compare two of them under Figures.</p>
  </Form>
</Dialog>
