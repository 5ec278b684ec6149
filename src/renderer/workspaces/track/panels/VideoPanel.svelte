<script lang="ts">
  import ArrowRight from '@lucide/svelte/icons/arrow-right';
  import { counted } from '../../../../core/facts.ts';
  import { decimal } from '../../../../core/formats/lines.ts';
  import type { Item } from '../../../../core/project/item.ts';
  import CommandButton from '../../../controls/CommandButton.svelte';
  import ItemSummary from '../../../controls/ItemSummary.svelte';
  import NumberField from '../../../controls/NumberField.svelte';
  import Section from '../../../controls/Section.svelte';
  import { chooseFile } from '../../../dialogs/files.ts';
  import { call } from '../../../state/api.ts';
  import { type Command, commands } from '../../../state/commands.svelte.ts';
  import { dialogs } from '../../../state/dialogs.svelte.ts';
  import { jobs } from '../../../state/jobs.svelte.ts';
  import { notices } from '../../../state/notices.svelte.ts';
  import { selection } from '../../../state/selection.svelte.ts';
  import ExportVideoDialog from '../ExportVideoDialog.svelte';
  import ThinDialog from '../ThinDialog.svelte';
  import type { Tracking } from '../tracking.svelte.ts';

  let { item, tracking, oncalibrate }: { item: Item<'video'>; tracking: Tracking; oncalibrate?: () => void } = $props();
  const { statedFps, fps, calibrated, people, warnings } = $derived(item.details);

  async function importBoxes(): Promise<void> {
    const path = await chooseFile({ mode: 'open', title: 'Import a MOT or CVAT file' });
    if (!path) return;
    const { added, notes } = await jobs.finish(call('importBoxes', { video: item.id, path }));
    notices.show(
      [`Added ${counted(added, 'person', 'people')}.`, ...notes].join(' '),
      notes.length ? 'warning' : 'info',
    );
  }

  const group = 'Video';
  const table = {
    import: { group, title: 'Import MOT or CVAT boxes…', run: importBoxes },
    export: {
      group,
      title: 'Export boxes, or the video with its overlay…',
      run: () => dialogs.open(ExportVideoDialog, { item }),
    },
    thin: {
      group,
      title: 'Thin to keyframes…',
      enabled: () => tracking.video.people.length > 0,
      run: () => dialogs.open(ThinDialog, { tracking }),
    },
  } satisfies Record<string, Command>;
  commands.use(() => Object.values(table));
</script>

{#if calibrated || oncalibrate}
  <Section title="Next step">
    {#if calibrated}
      <button
        class="primary"
        disabled={people === 0}
        title={people ? undefined : 'Track someone first'}
        onclick={() => selection.show(item, 'graph')}
      >
        Build a graph from these tracks <ArrowRight size={15} />
      </button>
    {:else}
      <button class="primary" onclick={oncalibrate}>Calibrate, to get metres <ArrowRight size={15} /></button>
    {/if}
    {#if people > 0}<button onclick={() => selection.show(item, 'tag')}>Tag what they do</button>{/if}
  </Section>
{/if}
<ItemSummary {item} {warnings} />
<Section title="Timing and files">
  <NumberField
    label="Filmed at"
    help="The true frame rate, if the file's is wrong. Every speed depends on it."
    unit="frames/s"
    min={0.001}
    required={statedFps === undefined}
    placeholder={statedFps === undefined ? '' : decimal(statedFps, 3)}
    bind:value={() => fps, (value) => tracking.video.commit('change the frame rate', { fps: value ?? null })}
  />
  <div class="row wrap">
    <CommandButton command={table.import} text="Import boxes…" look="plain" />
    <CommandButton command={table.export} text="Export…" look="plain" />
    <CommandButton command={table.thin} text="Thin…" look="plain" />
  </div>
</Section>
