<script lang="ts">
  import Bug from '@lucide/svelte/icons/bug';
  import Check from '@lucide/svelte/icons/check';
  import Repeat from '@lucide/svelte/icons/repeat';
  import { explain, scoreText } from '../../../../core/analysis/findings.ts';
  import { LONGEST_NOTE, type Mark } from '../../../../core/analysis/marks.ts';
  import type { Heatmap } from '../../../../core/analysis/outliers.ts';
  import { clockText } from '../../../../core/facts.ts';
  import { decimal } from '../../../../core/formats/lines.ts';
  import { nameAmong } from '../../../../core/trajectories/kinds.ts';
  import CommandButton from '../../../controls/CommandButton.svelte';
  import Section from '../../../controls/Section.svelte';
  import { clock } from '../../../state/clock.svelte.ts';
  import { type Command, commands } from '../../../state/commands.svelte.ts';
  import { attempt } from '../../../state/notices.svelte.ts';
  import type { Judgement } from './judgement.svelte.ts';
  import type { Marks } from './marks.svelte.ts';
  import { playInLoop } from './viewer.svelte.ts';

  let { judgement, heatmap, marks }: { judgement: Judgement; heatmap: Heatmap; marks: Marks } = $props();
  const { selected, peers } = $derived(judgement);
  const mark = $derived(selected && marks.on(selected));
  const note = $derived(mark?.note ?? '');

  const group = 'Heatmap';
  const enabled = (): boolean => Boolean(selected);
  /** A second press takes the mark off. */
  const marking = (verdict: Mark['verdict'], title: string, key: string): Command => ({
    group,
    title,
    keys: [key],
    enabled,
    run: () => selected && marks.change(selected, { verdict: mark?.verdict === verdict ? undefined : verdict }),
  });
  const table = {
    bug: marking('bug', 'Mark the finding as a bug', 'b'),
    fine: marking('fine', 'Mark the finding as fine', 'g'),
    loop: {
      group,
      title: 'Play the segment in a loop',
      keys: ['l'],
      enabled,
      run: () => (clock.loop ? (clock.loop = undefined) : selected && playInLoop(selected)),
    },
  } satisfies Record<string, Command>;
  commands.use(() => Object.values(table));

  /** The note belongs to the finding at which the typing began, wherever the clock or a click has gone since. */
  let annotated: Mark | undefined;
</script>

<Section title="Selected segment">
  <div class="reason">
    {#if selected}
      <p>
        <b>{nameAmong(judgement.tracks, selected.id)}</b>, {clockText(selected.start)} to {clockText(selected.end)},
        score
        <b>{scoreText(selected.score)}</b>{#if selected.p !== undefined}, p = {decimal(selected.p, 4)}{/if}
      </p>
      <p>{explain(heatmap, selected, peers)}</p>
    {:else}
      <p class="quiet">Click a path or a line below to play that moment and see what sets it apart.</p>
    {/if}
  </div>
  <div class="row wrap">
    <CommandButton command={table.loop} icon={Repeat} look="plain" pressed={Boolean(selected && clock.loop)} />
    <CommandButton command={table.bug} icon={Bug} text="Bug" look="plain" pressed={mark?.verdict === 'bug'} />
    <CommandButton command={table.fine} icon={Check} text="Fine" look="plain" pressed={mark?.verdict === 'fine'} />
    <input
      aria-label="Note"
      placeholder="Note"
      title={mark ? note : 'Mark the finding to give it a note'}
      maxlength={LONGEST_NOTE}
      disabled={!mark}
      value={note}
      onfocus={() => (annotated = mark)}
      onchange={({ currentTarget }) => {
        const [finding, text] = [annotated, currentTarget.value];
        currentTarget.blur();
        if (finding) attempt(() => marks.change(finding, { note: text }));
      }}
    />
  </div>
</Section>

<style>
  b {
    font-weight: 600;
  }
  /* The list below must not move when a segment is selected. */
  .reason {
    min-height: 4lh;
  }
  /* It takes a line of its own once there is a mark to write about. */
  input:disabled {
    flex: 1;
    width: 0;
    opacity: 0.45;
  }
</style>
