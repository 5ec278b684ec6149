<script lang="ts">
  import { count, type Fact } from '../../core/facts.ts';
  import { missingRoles } from '../../core/formats/tables/mapping.ts';
  import { importFormats, textFormats } from '../../core/formats/trajectories/formats.ts';
  import { kindsText } from '../../core/trajectories/kinds.ts';
  import type { TracksRead } from '../../main/api/contract.ts';
  import Dialog from '../controls/Dialog.svelte';
  import Facts from '../controls/Facts.svelte';
  import Form from '../controls/Form.svelte';
  import Message from '../controls/Message.svelte';
  import NameField from '../controls/NameField.svelte';
  import SelectField from '../controls/SelectField.svelte';
  import Thumbnail from '../stage/Thumbnail.svelte';
  import { call } from '../state/api.ts';
  import type { Closable } from '../state/dialogs.svelte.ts';
  import { jobs } from '../state/jobs.svelte.ts';
  import { loaded } from '../state/loaded.svelte.ts';
  import { notices } from '../state/notices.svelte.ts';
  import { fileName, nameFromPath } from '../state/paths.ts';
  import { project } from '../state/project.svelte.ts';
  import { selection } from '../state/selection.svelte.ts';
  import ColumnMapper from './ColumnMapper.svelte';
  import { ImportChoices } from './import-choices.svelte.ts';
  import ImportFields from './ImportFields.svelte';

  let { path, close }: { path: string } & Closable = $props();

  const QUESTIONS = { fps: 'its frame rate', unit: 'how its positions become metres' };
  const NEEDED: Record<string, string> = { id: 'the id', t: 'the time or frame' };

  let name = $state<string>();
  const choices = new ImportChoices();

  const opening = loaded(
    () => ({ path, encoding: choices.encoding }),
    (request, signal) => jobs.finish(call('outlineImport', request), { signal }),
  );
  /** The last that could be read, so that the fields stay put while the next loads or fails. */
  let outline = $state.raw<typeof opening.value>();
  $effect(() => {
    if (opening.value) outline = opening.value;
  });

  const format = $derived(choices.format ?? outline?.format);
  const table = $derived(format && textFormats[format]?.isMapped ? outline?.table : undefined);
  $effect.pre(() => {
    if (table && outline?.remembered) choices.recall(outline.remembered);
  });
  const mapping = $derived(table && (choices.mapping ?? table.suggested));
  const unmapped = $derived(mapping ? missingRoles(mapping) : []);

  const file = $derived({ path, ...choices.facts(mapping) });
  const preview = loaded(
    () => ((outline || opening.error) && unmapped.length === 0 ? file : undefined),
    (request, signal) => jobs.finish(call('previewImport', request), { signal }),
  );
  let lastRead = $state.raw<TracksRead>();
  $effect(() => {
    if (preview.value) lastRead = preview.value;
  });
  const read = $derived(preview.error || unmapped.length ? undefined : lastRead);

  const questions = $derived([
    ...new Set([...(read?.questions ?? []), ...(choices.lacksPixelSize ? ['unit' as const] : [])]),
  ]);
  const suggestedName = $derived(project.freeName('recording', nameFromPath(path)));
  const request = $derived.by(() => {
    const lacking = new Intl.ListFormat('en-GB').format(unmapped.map((role) => NEEDED[role] ?? role));
    if (lacking) return `Say which ${unmapped.length > 1 ? 'columns hold' : 'column holds'} ${lacking}.`;
    if (!read || questions.length === 0) return undefined;
    return `The file does not say ${questions.map((question) => QUESTIONS[question]).join(' or ')}. Fill that in above.`;
  });

  function facts({ summary, questions: open }: TracksRead): Fact[] {
    const { medianSpeed, obstacles, destinations, groups, kinds } = summary;
    const all: Fact[] = [
      ['People', count(summary.people)],
      ['Kinds', kindsText(kinds)],
      ['Rows', count(summary.rows)],
      ['Duration', `${count(Math.round(summary.end - summary.start))} ${open.includes('fps') ? 'frames' : 's'}`],
      ['Median speed', medianSpeed === null || questions.length ? 'not known yet' : `${medianSpeed.toFixed(2)} m/s`],
      ['Obstacles', obstacles ? count(obstacles) : ''],
      ['Destinations', destinations ? count(destinations) : ''],
      ['Groups', groups ? count(groups) : ''],
    ];
    return all.filter(([, value]) => value);
  }

  /** Messages name the command line's flag in brackets, where the dialog has a field. */
  const withoutFlags = (message: string): string => message.replace(/ \(--[^)]*\)/g, '');

  async function commit(): Promise<void> {
    const layout = choices.mapping && table?.layout;
    const { item, unsaved } = await jobs.finish(
      call('importRecording', { ...file, layout, name: name ?? suggestedName }),
    );
    for (const warning of unsaved) notices.show(warning, 'warning');
    await selection.showNew(item);
    close();
  }
</script>

{#snippet notes()}
  {#each read?.notes ?? [] as note, index (index)}<p class="quiet">{withoutFlags(note)}</p>{/each}
{/snippet}

<Dialog title="Import {fileName(path)}" width={980} {close}>
  <div class="columns">
    <div class="stack">
      {#if table && mapping}
        <ColumnMapper {table} {mapping} change={(changed) => (choices.mapping = changed)} />
      {/if}
      <Thumbnail
        recording={read?.recording}
        toScale={questions.length === 0}
        height={table ? 210 : 260}
        placeholder={unmapped.length
          ? 'The tracks appear once the columns are chosen'
          : preview.error
            ? 'Nothing to show'
            : 'Reading…'}
      />
      {#if read}<Facts facts={facts(read)} />{/if}
      {#if !table}{@render notes()}{/if}
    </div>
    <Form action="Import" run={commit} disabled={!preview.value || questions.length > 0}>
      <NameField bind:typed={name} suggested={suggestedName} />
      <SelectField
        label="Format"
        bind:value={choices.format}
        options={[
          [undefined, outline ? `Recognised: ${importFormats[outline.format].label}` : 'Recognise it'],
          ...Object.entries(importFormats).map(([key, { label }]) => [key, label] as const),
        ]}
      />
      {#if outline}
        <ImportFields {path} {choices} {outline} {mapping} stated={lastRead?.stated} error={preview.error} />
      {/if}
      <Message tone="error" text={preview.error && withoutFlags(preview.error)} />
      <Message tone="info" text={request} />
      {#if table && choices.isRecalled}<p class="quiet">Filled in as for the last file with these columns.</p>{/if}
      {#each read?.warnings ?? [] as warning, index (index)}<Message
          tone="warning"
          text={withoutFlags(warning)}
        />{/each}
      {#if table}{@render notes()}{/if}
      <p class="quiet grow">{project.open ? '' : 'This starts a new project of the same name.'}</p>
    </Form>
  </div>
</Dialog>

<style>
  .columns {
    display: grid;
    grid-template-columns: minmax(0, 1fr) 390px;
    gap: 20px;
  }
</style>
