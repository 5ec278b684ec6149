<script lang="ts">
  import { clockText } from '../../../../core/facts.ts';
  import { decimal } from '../../../../core/formats/lines.ts';
  import { csvCell } from '../../../../core/formats/spreadsheet.ts';
  import { nameAmong } from '../../../../core/trajectories/kinds.ts';
  import type { Track } from '../../../../core/trajectories/recording.ts';
  import CommandButton from '../../../controls/CommandButton.svelte';
  import Section from '../../../controls/Section.svelte';
  import { saveFile } from '../../../dialogs/files.ts';
  import { type Command, commands } from '../../../state/commands.svelte.ts';
  import { selection } from '../../../state/selection.svelte.ts';
  import MarkBadge from './MarkBadge.svelte';
  import type { Marks } from './marks.svelte.ts';
  import { playInLoop } from './viewer.svelte.ts';

  let { marks, tracks }: { marks: Marks; tracks: Track[] } = $props();

  function marksCsv(): string {
    const rows = marks.all.map(
      ({ id, start, end, verdict, note }) =>
        `${csvCell(id)},${decimal(start, 6)},${decimal(end, 6)},${verdict},${csvCell(note)}\n`,
    );
    return ['id,start,end,verdict,note\n', ...rows].join('');
  }

  const save: Command = {
    group: 'Heatmap',
    title: 'Save the marks as CSV…',
    run: () => saveFile(`${selection.item?.name} marks.csv`, marksCsv),
  };
  commands.use(() => [save]);
</script>

<Section title="Marks">
  <ul>
    {#each marks.all as mark (`${mark.id} ${mark.start} ${mark.end}`)}
      <li>
        <button class="line" title={mark.note} onclick={() => playInLoop(mark)}>
          <MarkBadge {mark} />
          <span>{nameAmong(tracks, mark.id)}</span>
          <span class="grow clip quiet">{mark.note}</span>
          <span class="quiet">{clockText(mark.start, 0)}</span>
        </button>
      </li>
    {/each}
  </ul>
  <CommandButton command={save} text={save.title} look="plain" />
</Section>

<style>
  ul {
    margin: 0 -8px;
  }
</style>
