<script lang="ts">
  import { BOX_FORMATS, type BoxFormatName } from '../../../core/formats/boxes/registry.ts';
  import type { Item } from '../../../core/project/item.ts';
  import Check from '../../controls/Check.svelte';
  import Dialog from '../../controls/Dialog.svelte';
  import Form from '../../controls/Form.svelte';
  import NumberField from '../../controls/NumberField.svelte';
  import SelectField from '../../controls/SelectField.svelte';
  import { chooseSavePath } from '../../dialogs/files.ts';
  import JobProgress from '../../frame/JobProgress.svelte';
  import { call } from '../../state/api.ts';
  import type { Closable } from '../../state/dialogs.svelte.ts';
  import { jobs } from '../../state/jobs.svelte.ts';
  import { notices } from '../../state/notices.svelte.ts';
  import { fileName } from '../../state/paths.ts';

  let { item, close }: { item: Item<'video'> } & Closable = $props();
  const FORMATS = Object.entries(BOX_FORMATS).map(([name, { label }]) => [name as BoxFormatName, label] as const);
  let format = $state<BoxFormatName | 'overlay'>('cvat');
  let trail = $state<number | undefined>(3);
  let grid = $state(false);

  async function save(): Promise<void> {
    const path = await chooseSavePath(
      `${item.name} tracks.${format === 'overlay' ? 'mp4' : BOX_FORMATS[format].extension}`,
    );
    if (!path) return;
    const request = { video: item.id, path };
    if (format === 'overlay') await jobs.finish(call('exportOverlay', { ...request, trail: trail ?? 0, grid }));
    else await jobs.finish(call('exportBoxes', { ...request, format }));
    notices.show(`Saved ${fileName(path)}.`);
    close();
  }
</script>

<Dialog title="Export {item.name}" {close}>
  <Form action="Export…" run={save}>
    <SelectField
      label="As"
      bind:value={format}
      options={[...FORMATS, ['overlay', 'Video with the tracks drawn on it']]}
    />
    {#if format === 'overlay'}
      <NumberField label="Trails" unit="s" min={0} bind:value={trail} />
      {#if item.details.calibrated}<Check label="Metre grid" bind:checked={grid} />{/if}
    {/if}
    <p class="quiet">
      Proposals that are not accepted are left out. For tracks in metres, use "Export tracks" in the project menu.
    </p>
    <JobProgress />
  </Form>
</Dialog>
