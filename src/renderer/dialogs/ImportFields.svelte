<script lang="ts">
  import type { Mapping } from '../../core/formats/tables/mapping.ts';
  import type { TracksOutline, TracksRead } from '../../main/api/contract.ts';
  import Check from '../controls/Check.svelte';
  import FileField from '../controls/FileField.svelte';
  import NumberField from '../controls/NumberField.svelte';
  import SelectField from '../controls/SelectField.svelte';
  import { call } from '../state/api.ts';
  import { loaded } from '../state/loaded.svelte.ts';
  import type { ImportChoices } from './import-choices.svelte.ts';

  interface Props {
    path: string;
    choices: ImportChoices;
    outline: TracksOutline;
    /** For a format whose columns can be chosen. */
    mapping?: Mapping;
    /** Once the file has been read. */
    stated?: TracksRead['stated'];
    error?: string;
  }

  let { path, choices, outline, mapping, stated, error }: Props = $props();

  const LENGTHS = [
    ['m', 'Metres'],
    ['cm', 'Centimetres'],
    ['mm', 'Millimetres'],
    ['ft', 'Feet'],
    ['scale', 'Pixels, with a scale'],
    ['homography', 'Pixels, with a homography'],
  ] as const;
  const TIMES = [
    [undefined, 'Seconds, or as the file has it'],
    ['s', 'Seconds'],
    ['ms', 'Milliseconds'],
    ['min', 'Minutes'],
    ['day', "Days, as a spreadsheet's dates"],
  ] as const;
  const ANGLES = [
    [undefined, 'Work it out'],
    ['deg', 'Degrees'],
    ['rad', 'Radians'],
  ] as const;
  const DECIMALS = [
    [undefined, 'Choose…'],
    ['point', 'Point: 1,234 is over a thousand'],
    ['comma', 'Comma: 1.234 is over a thousand'],
  ] as const;
  const ENCODINGS = [
    [undefined, 'Work it out'],
    ['windows-1252', 'Western European (1252)'],
    ['windows-1250', 'Central European (1250)'],
    ['windows-1251', 'Cyrillic (1251)'],
    ['windows-1253', 'Greek (1253)'],
    ['windows-1254', 'Turkish (1254)'],
    ['windows-1255', 'Hebrew (1255)'],
    ['windows-1256', 'Arabic (1256)'],
    ['windows-1257', 'Baltic (1257)'],
    ['windows-1258', 'Vietnamese (1258)'],
    ['windows-874', 'Thai (874)'],
    ['shift_jis', 'Japanese (Shift JIS)'],
    ['gb18030', 'Simplified Chinese (GB)'],
    ['big5', 'Traditional Chinese (Big5)'],
    ['cp949', 'Korean (949)'],
    ['macintosh', 'Mac Roman'],
  ] as const;

  const nearby = loaded(
    () => ({ path }),
    (request) => call('companionFiles', request),
  );
  const format = $derived(choices.format ?? outline.format);
  const countsFrames = $derived(mapping ? mapping.frame !== undefined : stated?.clock === 'frames');
  const wallsPath = $derived((choices.wallsPath ?? (format === 'eth' && nearby.value?.walls)) || undefined);
</script>

{#if !outline.isUnicode}<SelectField label="Encoding" bind:value={choices.encoding} options={ENCODINGS} />{/if}
{#if choices.decimal || error?.includes('--decimal')}
  <SelectField label="Decimal mark" invalid={!choices.decimal} bind:value={choices.decimal} options={DECIMALS} />
{/if}
{#if countsFrames || choices.fps}
  <NumberField
    label="Frame rate"
    unit="frames/s"
    min={0.001}
    live
    required={countsFrames && !stated?.fps}
    placeholder={String(stated?.fps?.value ?? '')}
    bind:value={choices.fps}
  />
{/if}
{#if mapping?.t !== undefined}<SelectField label="Times in" bind:value={choices.timeUnit} options={TIMES} />{/if}
{#if mapping?.facing !== undefined}
  <SelectField label="Headings in" help="Anticlockwise from +x" bind:value={choices.angleUnit} options={ANGLES} />
{/if}
<SelectField
  label="Positions in"
  invalid={stated && !stated.unit && !choices.length}
  bind:value={choices.length}
  options={[[undefined, stated?.unit ? `As the file has it: ${stated.unit.value}` : 'Choose…'], ...LENGTHS]}
/>
{#if choices.length === 'scale'}
  <NumberField label="Scale" unit="m/pixel" min={1e-9} live required bind:value={choices.scale} />
{:else if choices.length === 'homography'}
  <FileField
    label="Homography"
    help="A 3×3 matrix from the file's (x, y, 1) to metres"
    nearby={nearby.value?.homography}
    bind:path={choices.homographyPath}
  />
{/if}
{#if mapping || stated?.yDown || choices.flipY}
  <div class="indented">
    <Check label="Flip y" help="For a file in which y points down, as in a picture" bind:checked={choices.flipY} />
  </div>
{/if}
{#if format === 'dut' || choices.morePath}
  <FileField
    label="Second file"
    help="More tracks of the same scene"
    nearby={nearby.value?.more}
    bind:path={choices.morePath}
  />
{/if}
<FileField
  label="Walls"
  help="Optional: WKT, or a map.xml like ETH's, in metres"
  nearby={nearby.value?.walls}
  bind:path={() => wallsPath, (chosen) => (choices.wallsPath = chosen ?? false)}
/>
<FileField
  label="Groups"
  help="Optional: ids of people who walk together, one group a line"
  nearby={nearby.value?.groups}
  bind:path={choices.groupsPath}
/>

<style>
  /* In line with the other fields' controls. */
  .indented {
    padding-left: 112px;
  }
</style>
