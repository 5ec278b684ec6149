<script lang="ts">
  import { count, type Fact } from '../../core/facts.ts';
  import { trajectoryFormats } from '../../core/formats/trajectories/formats.ts';
  import type { Unit } from '../../core/formats/units.ts';
  import type { TracksRead } from '../../main/api/contract.ts';
  import Dialog from '../controls/Dialog.svelte';
  import Facts from '../controls/Facts.svelte';
  import FileField from '../controls/FileField.svelte';
  import Form from '../controls/Form.svelte';
  import Message from '../controls/Message.svelte';
  import NameField from '../controls/NameField.svelte';
  import NumberField from '../controls/NumberField.svelte';
  import SelectField from '../controls/SelectField.svelte';
  import Thumbnail from '../stage/Thumbnail.svelte';
  import { call } from '../state/api.ts';
  import type { Closable } from '../state/dialogs.svelte.ts';
  import { jobs } from '../state/jobs.svelte.ts';
  import { loaded } from '../state/loaded.svelte.ts';
  import { fileName, nameFromPath } from '../state/paths.ts';
  import { project } from '../state/project.svelte.ts';
  import { selection } from '../state/selection.svelte.ts';

  let { path, close }: { path: string } & Closable = $props();

  const LENGTHS = [
    ['m', 'Metres'],
    ['cm', 'Centimetres'],
    ['mm', 'Millimetres'],
    ['ft', 'Feet'],
    ['scale', 'Pixels, with a scale'],
    ['homography', 'Pixels, with a homography'],
  ] as const;
  const QUESTIONS = { fps: 'its frame rate', unit: 'how its positions become metres' };

  let name = $state<string>();
  let format = $state<string>();
  let fps = $state<number>();
  let length = $state<Unit | 'scale' | 'homography'>();
  let scale = $state<number>();
  let homographyPath = $state<string>();
  let groupsPath = $state<string>();

  const inPixels = $derived(length === 'scale' || length === 'homography');
  const file = $derived({
    path,
    format,
    fps,
    groupsPath,
    unit: inPixels ? undefined : (length as Unit | undefined),
    scale: length === 'scale' ? scale : undefined,
    homographyPath: length === 'homography' ? homographyPath : undefined,
  });
  const nearby = loaded(
    () => ({ path }),
    (request) => call('companionFiles', request),
  );
  const preview = loaded(
    () => file,
    (request, signal) => jobs.finish(call('previewImport', request), { signal }),
  );

  /** The last that could be read, so that the fields stay put while the next loads or fails. */
  let read = $state.raw<TracksRead>();
  $effect(() => {
    if (preview.value) read = preview.value;
  });

  const lacksPixelSize = $derived(inPixels && !file.scale && !file.homographyPath);
  const questions = $derived([...new Set([...(read?.questions ?? []), ...(lacksPixelSize ? ['unit' as const] : [])])]);
  const suggestedName = $derived(project.freeName('recording', nameFromPath(path)));

  function facts({ summary, questions: open }: TracksRead): Fact[] {
    return [
      ['People', count(summary.people)],
      ['Rows', count(summary.rows)],
      ['Duration', `${count(Math.round(summary.end - summary.start))} ${open.includes('fps') ? 'frames' : 's'}`],
      [
        'Median speed',
        summary.medianSpeed === null || lacksPixelSize ? 'not known yet' : `${summary.medianSpeed.toFixed(2)} m/s`,
      ],
      ...(summary.obstacles ? [['Obstacles', count(summary.obstacles)] as Fact] : []),
      ...(summary.groups ? [['Groups', count(summary.groups)] as Fact] : []),
    ];
  }

  async function commit(): Promise<void> {
    const { item } = await jobs.finish(call('importRecording', { ...file, name: name ?? suggestedName }));
    await selection.showNew(item);
    close();
  }
</script>

<Dialog title="Import {fileName(path)}" width={860} {close}>
  <div class="columns">
    <div class="stack">
      <Thumbnail
        recording={preview.error ? undefined : read?.recording}
        toScale={questions.length === 0}
        placeholder={preview.error ? 'Nothing to show' : 'Reading…'}
      />
      {#if read && !preview.error}<Facts facts={facts(read)} />{/if}
    </div>
    <Form action="Import" run={commit} disabled={!preview.value || questions.length > 0}>
      <NameField bind:typed={name} suggested={suggestedName} />
      <SelectField
        label="Format"
        bind:value={format}
        options={[
          [undefined, read && !format ? `Recognised: ${trajectoryFormats[read.format].label}` : 'Recognise it'],
          ...Object.entries(trajectoryFormats).map(([key, { label }]) => [key, label] as const),
        ]}
      />
      {#if read}
        {@const { clock, fps: statedFps, unit: statedUnit } = read.stated}
        {#if clock === 'frames' || fps}
          <NumberField
            label="Frame rate"
            unit="frames/s"
            min={0.001}
            live
            required={!statedFps}
            placeholder={String(statedFps?.value ?? '')}
            bind:value={fps}
          />
        {/if}
        <SelectField
          label="Positions in"
          invalid={!statedUnit && !length}
          bind:value={length}
          options={[[undefined, statedUnit ? `As the file has it: ${statedUnit.value}` : 'Choose…'], ...LENGTHS]}
        />
        {#if length === 'scale'}
          <NumberField label="Scale" unit="m/pixel" min={1e-9} live required bind:value={scale} />
        {:else if length === 'homography'}
          <FileField
            label="Homography"
            help="A 3×3 matrix from the file's (x, y, 1) to metres"
            nearby={nearby.value?.homography}
            bind:path={homographyPath}
          />
        {/if}
        <FileField
          label="Groups"
          help="Optional: ids of people who walk together, one group a line"
          nearby={nearby.value?.groups}
          bind:path={groupsPath}
        />
      {/if}
      <Message tone="error" text={preview.error} />
      {#if read && !preview.error}
        <Message
          tone="info"
          text={questions.length
            ? `The file does not say ${questions.map((question) => QUESTIONS[question]).join(' or ')}. Fill that in above.`
            : undefined}
        />
        {#each read.warnings as warning, index (index)}<Message tone="warning" text={warning} />{/each}
        {#each read.notes as note, index (index)}<p class="quiet">{note}</p>{/each}
      {/if}
      <p class="quiet grow">{project.open ? '' : 'This starts a new project of the same name.'}</p>
    </Form>
  </div>
</Dialog>

<style>
  .columns {
    display: grid;
    grid-template-columns: minmax(0, 1fr) 370px;
    gap: 20px;
  }
</style>
