<script lang="ts">
  import { exportFormats } from '../../core/formats/trajectories/formats.ts';
  import type { Item } from '../../core/project/item.ts';
  import Dialog from '../controls/Dialog.svelte';
  import Form from '../controls/Form.svelte';
  import NumberField from '../controls/NumberField.svelte';
  import SelectField from '../controls/SelectField.svelte';
  import { call } from '../state/api.ts';
  import type { Closable } from '../state/dialogs.svelte.ts';
  import { jobs } from '../state/jobs.svelte.ts';
  import { notices } from '../state/notices.svelte.ts';
  import { fileName } from '../state/paths.ts';
  import { chooseSavePath } from './files.ts';

  let { item, close }: { item: Item } & Closable = $props();
  let format = $state('csv');
  let fps = $state<number | undefined>(25);

  async function save(): Promise<void> {
    const path = await chooseSavePath(`${item.name}.${exportFormats[format].extension}`);
    if (!path) return;
    const notes = await jobs.finish(call('exportRecording', { recording: item.id, path, format, fps }));
    notices.show([`Saved ${fileName(path)}.`, ...notes].join(' '), notes.length ? 'warning' : 'info');
    close();
  }
</script>

<Dialog title="Export {item.name}" {close}>
  <Form action="Export…" run={save}>
    <SelectField
      label="Format"
      bind:value={format}
      options={Object.entries(exportFormats).map(([key, { label }]) => [key, label] as const)}
    />
    {#if exportFormats[format].countsFrames}<NumberField
        label="Frame rate"
        unit="frames/s"
        min={0.001}
        max={1000}
        required
        bind:value={fps}
      />{/if}
    <p class="quiet">
      {format === 'csv'
        ? 'Keeps every row, id, gap, kind and size, in seconds and metres, and imports again as it is.'
        : 'This format counts frames and numbers people, and has no kinds or gaps. You are told what had to change.'}
    </p>
  </Form>
</Dialog>
