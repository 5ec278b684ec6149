<script lang="ts">
  import { counted } from '../../../../core/facts.ts';
  import type { PlanUnit } from '../../../../core/formats/floor-plan.ts';
  import { decimal } from '../../../../core/formats/lines.ts';
  import type { Ground } from '../../../../core/scenario/editing/clipboard.ts';
  import { boundsOfScenario } from '../../../../core/scenario/editing/figures.ts';
  import Check from '../../../controls/Check.svelte';
  import Dialog from '../../../controls/Dialog.svelte';
  import Field from '../../../controls/Field.svelte';
  import Form from '../../../controls/Form.svelte';
  import Message from '../../../controls/Message.svelte';
  import SelectField from '../../../controls/SelectField.svelte';
  import { call } from '../../../state/api.ts';
  import type { Closable } from '../../../state/dialogs.svelte.ts';
  import { jobs } from '../../../state/jobs.svelte.ts';
  import { loaded } from '../../../state/loaded.svelte.ts';
  import { fileName } from '../../../state/paths.ts';
  import PlanThumbnail from './PlanThumbnail.svelte';

  const UNITS: Record<PlanUnit, string> = {
    m: 'Metres',
    cm: 'Centimetres',
    mm: 'Millimetres',
    ft: 'Feet',
    in: 'Inches',
  };

  let { path, hasGround, close }: { path: string; hasGround: boolean } & Closable<{ ground: Ground; keeps: boolean }> =
    $props();
  let unit = $state<PlanUnit>();
  let skipped = $state('');
  let keeps = $state(false);

  const read = loaded(
    () => ({
      path,
      unit,
      skipLayers: skipped
        .split(',')
        .map((layer) => layer.trim())
        .filter(Boolean),
    }),
    (request, signal) => jobs.finish(call('readFloorPlan', request), { signal }),
  );
  const scenario = $derived(read.value?.scenario);
</script>

<Dialog title="Import {fileName(path)}" width={520} {close}>
  <Form action="Import" disabled={!scenario} run={() => scenario && close({ ground: scenario, keeps })}>
    <PlanThumbnail {scenario} />
    {#if scenario}
      {@const { minX, minY, maxX, maxY } = boundsOfScenario(scenario)}
      <p>
        {decimal(maxX - minX, 1)} × {decimal(maxY - minY, 1)} m: {counted(scenario.floor.length, 'floor')}, {counted(
          scenario.obstacles.length,
          'wall or obstacle',
          'walls and obstacles',
        )}
      </p>
    {/if}
    <SelectField
      label="Unit"
      options={[[undefined, 'As the file says'], ...(Object.entries(UNITS) as [PlanUnit, string][])]}
      bind:value={unit}
    />
    {#if !/\.wkt$/i.test(path)}
      <Field label="Skip layers" help="Door swings would close their doors">
        <input placeholder="doors, furniture" onchange={({ currentTarget }) => (skipped = currentTarget.value)} />
      </Field>
    {/if}
    {#if hasGround}<Check label="Keep the present floor and walls" bind:checked={keeps} />{/if}
    {#each read.value?.notes ?? [] as note, index (index)}<Message tone="warning" text={note} />{/each}
    <Message tone="error" text={read.error} />
  </Form>
</Dialog>
