<script lang="ts">
  import { untrack } from 'svelte';
  import { LONGEST_LABEL, newBehaviour } from '../../../../core/behaviour/behaviours.ts';
  import type { Behaviour } from '../../../../core/behaviour/tag.ts';
  import Dialog from '../../../controls/Dialog.svelte';
  import Field from '../../../controls/Field.svelte';
  import Form from '../../../controls/Form.svelte';
  import { call } from '../../../state/api.ts';
  import type { Closable } from '../../../state/dialogs.svelte.ts';
  import { edits } from '../../../state/edits.ts';
  import { attempt, notices } from '../../../state/notices.svelte.ts';
  import { project } from '../../../state/project.svelte.ts';

  /** Without a behaviour, a new one is added. */
  let { behaviour, close }: { behaviour?: Behaviour } & Closable = $props();
  const draft = $state(untrack(() => ({ ...(behaviour ?? newBehaviour(project.behaviours, '')) })));

  async function save(now: Behaviour | undefined): Promise<void> {
    await edits.inTurn(() => call('editBehaviour', { was: behaviour?.name, behaviour: now }));
    if (!now) notices.show(`Deleted ${behaviour?.name} and its tags. Undo brings them back.`);
    await project.refresh();
    close();
  }
</script>

<Dialog title={behaviour ? `Edit ${behaviour.name}` : 'Add a behaviour'} width={380} {close}>
  <Form action={behaviour ? 'Save' : 'Add'} run={() => save({ ...draft })}>
    <Field label="Name"><input data-first required maxlength={LONGEST_LABEL} bind:value={draft.name} /></Field>
    <Field label="Colour"><input type="color" bind:value={draft.colour} /></Field>
    <Field label="Key" help="A digit or a letter. Leave it empty to tag by button only.">
      <input maxlength="1" bind:value={draft.key} onfocus={({ currentTarget }) => currentTarget.select()} />
    </Field>
    <p class="quiet">The list serves the whole project. A new name reaches the tags of every recording.</p>
  </Form>
  {#if behaviour}<button onclick={() => attempt(() => save(undefined))}>Delete it, with all its tags</button>{/if}
</Dialog>
