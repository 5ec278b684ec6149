<script lang="ts">
  import Dialog from '../../controls/Dialog.svelte';
  import FileField from '../../controls/FileField.svelte';
  import Form from '../../controls/Form.svelte';
  import NameField from '../../controls/NameField.svelte';
  import SelectField from '../../controls/SelectField.svelte';
  import { call } from '../../state/api.ts';
  import type { Closable } from '../../state/dialogs.svelte.ts';
  import { project } from '../../state/project.svelte.ts';
  import { selection } from '../../state/selection.svelte.ts';

  let { close }: Closable = $props();

  // A fair test replays a recording that the graph has not seen.
  const examples = project.ofKind('graph').flatMap(({ inputs }) => inputs.map(({ id }) => id));
  const unseen = project.recordings.filter(({ id, kind }) => kind !== 'run' && !examples.includes(id));
  let recording = $state(
    (unseen.find(({ id }) => id === selection.item?.id) ?? unseen.at(0) ?? project.recordings[0]).id,
  );
  let name = $state<string>();
  let floorPath = $state<string>();
  const suggestedName = $derived(project.freeName('scenario', `${project.item(recording)?.name} replay`));

  async function create(): Promise<void> {
    await selection.showNew(
      await call('createReplay', { recording, floorPath, name: name ?? suggestedName }),
      'scenario',
    );
    close();
  }
</script>

<Dialog title="Replay a recording" {close}>
  <Form action="Create scenario" run={create}>
    <p class="quiet">
      Each person becomes an agent who enters when, where and as fast as they did, and heads for where they left. The
      way between is up to the model.
    </p>
    <SelectField
      label="Recording"
      bind:value={recording}
      options={project.recordings.map((item) => [item.id, item.name] as const)}
    />
    <NameField bind:typed={name} suggested={suggestedName} />
    <FileField
      label="Floor"
      help="Optional: a WKT file in metres, or a DXF file, that replaces the recording's walls and obstacles"
      bind:path={floorPath}
    />
  </Form>
</Dialog>
