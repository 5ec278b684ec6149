<script lang="ts">
  import { untrack } from 'svelte';
  import { spanToExport } from '../../../../core/figures/export-parameters.ts';
  import type { Staging } from '../../../../core/figures/staging.ts';
  import type { Settings } from '../../../../core/parameters.ts';
  import type { Item } from '../../../../core/project/item.ts';
  import { endOf, startOf } from '../../../../core/trajectories/recording.ts';
  import Dialog from '../../../controls/Dialog.svelte';
  import Form from '../../../controls/Form.svelte';
  import NumberField from '../../../controls/NumberField.svelte';
  import ParameterForm from '../../../controls/ParameterForm.svelte';
  import SelectField from '../../../controls/SelectField.svelte';
  import { chooseSavePath } from '../../../dialogs/files.ts';
  import type { Closable } from '../../../state/dialogs.svelte.ts';
  import { notices } from '../../../state/notices.svelte.ts';
  import { fileName } from '../../../state/paths.ts';
  import { selection } from '../../../state/selection.svelte.ts';
  import { runExports } from './exports.ts';
  import { runView } from './run-view.svelte.ts';

  let { run, staging, close }: { run: Item<'run'>; staging: Staging } & Closable = $props();

  // A video through someone's eyes lasts as long as they are there.
  const looker = untrack(() =>
    runView.name === 'space' && runView.throughEyes
      ? staging.troupes.flatMap(({ tracks }) => tracks).find(({ id, isPart }) => id === selection.person && !isPart)
      : undefined,
  );
  let kind = $state<string>(runView.name);
  let from = $state(looker && Math.ceil(10 * startOf(looker)) / 10);
  let until = $state(looker && Math.floor(10 * endOf(looker)) / 10);
  let settings = $state.raw<Settings>({});
  const chosen = $derived(runExports[kind]);

  function choose(next: string): void {
    kind = next;
    settings = Object.fromEntries(Object.entries(settings).filter(([key]) => key in runExports[next].parameters));
  }

  async function save(): Promise<void> {
    const { start, end } = spanToExport(staging, { from, until });
    const path = await chooseSavePath(`${run.name}.${chosen.extension}`);
    if (!path) return;
    const writing = chosen.write({ run, staging, path, from: start, until: end, settings });
    // The job's progress and its cancel button are in the top bar, behind this dialog.
    close();
    const notes = await writing;
    notices.show([`Saved ${fileName(path)}.`, ...notes].join(' '), notes.length ? 'warning' : 'info');
  }
</script>

<Dialog title="Export {run.name}" {close}>
  <Form action="Export…" run={save}>
    <SelectField
      label="As"
      options={Object.entries(runExports)
        .filter(([, { isOffered }]) => isOffered?.() ?? true)
        .map(([key, { label }]) => [key, label] as const)}
      bind:value={() => kind, choose}
    />
    <p class="quiet">{chosen.help}</p>
    <NumberField label="From" unit="s" placeholder="the start, {run.details.start.toFixed(1)}" bind:value={from} />
    <NumberField label="Until" unit="s" placeholder="the end, {run.details.end.toFixed(1)}" bind:value={until} />
    <ParameterForm parameters={chosen.parameters} bind:settings />
  </Form>
</Dialog>
