<script lang="ts">
  import { groupParameters } from '../../../../core/behaviour/groups/detect.ts';
  import { count, counted } from '../../../../core/facts.ts';
  import { groupsText } from '../../../../core/formats/groups-file.ts';
  import type { Settings } from '../../../../core/parameters.ts';
  import { hasTracks } from '../../../../core/project/item.ts';
  import CommandButton from '../../../controls/CommandButton.svelte';
  import Form from '../../../controls/Form.svelte';
  import Message from '../../../controls/Message.svelte';
  import ParameterForm from '../../../controls/ParameterForm.svelte';
  import Section from '../../../controls/Section.svelte';
  import { chooseFile, saveFile } from '../../../dialogs/files.ts';
  import { call } from '../../../state/api.ts';
  import { type Command, commands } from '../../../state/commands.svelte.ts';
  import { jobs } from '../../../state/jobs.svelte.ts';
  import { notices } from '../../../state/notices.svelte.ts';
  import type { Tagging } from '../tagging.svelte.ts';

  let { tagging }: { tagging: Tagging } = $props();

  const MOST_LISTED = 500;
  const SOURCES = {
    listed: 'From a list.',
    detected: 'Detected from the tracks.',
    none: 'Detection needs metres: calibrate the video, or make groups by hand.',
  };
  const { grouping, selected } = $derived(tagging);
  const { groups, known } = $derived(grouping);
  const corrected = $derived(new Set(known?.corrected));
  const isGrouped = (): boolean => groups.some((ids) => ids.some((id) => selected.includes(id)));
  let typed = $state<Settings>();
  const settings = $derived(typed ?? known?.settings ?? {});

  async function detect(): Promise<void> {
    await jobs.finish(call('findGroups', { recording: tagging.item.id, settings }));
    grouping.loading.retry();
  }

  async function importFile(): Promise<void> {
    const path = await chooseFile({ mode: 'open', title: 'Import groups' });
    const notes = path ? await grouping.change((recording) => call('importGroups', { recording, path })) : [];
    for (const note of notes) notices.show(note, 'warning');
  }

  const group = 'Groups';
  const table = {
    join: {
      group,
      title: 'Join the selected people in a group',
      keys: ['g'],
      enabled: () => selected.length > 1,
      run: () => grouping.correct('join', selected),
    },
    remove: {
      group,
      title: 'Take the selected people out of their group',
      enabled: isGrouped,
      run: () => grouping.correct('remove', selected),
    },
    dissolve: {
      group,
      title: 'Dissolve their group',
      enabled: isGrouped,
      run: () => grouping.correct('dissolve', selected),
    },
    forget: {
      group,
      title: 'Forget the corrections of groups',
      enabled: () => corrected.size > 0,
      run: () => grouping.correct('forget', []),
    },
    listed: {
      group,
      title: 'Use the listed groups again',
      enabled: () => Boolean(known?.hasList) && known?.source !== 'listed',
      run: () => grouping.change((recording) => call('useListedGroups', { recording })),
    },
    read: { group, title: 'Import groups…', run: importFile },
    write: {
      group,
      title: 'Export groups…',
      enabled: () => groups.length > 0,
      run: () => saveFile(`${tagging.item.name} groups.txt`, () => groupsText(groups)),
    },
  } satisfies Record<string, Command>;
  commands.use(() => Object.values(table));
</script>

<Section title="Who walks with whom">
  <Message tone="error" text={grouping.loading.error} />
  {#if known}
    <p>
      {counted(groups.length, 'group')}, with {count(new Set(groups.flat()).size)} of {counted(
        tagging.people.length,
        'person',
        'people',
      )}.
      <span class="quiet">{SOURCES[known.source]}</span>
    </p>
  {/if}
  {#if groups.length > 0 && tagging.panel === 'Groups'}
    <ul class="row wrap" aria-label="Groups">
      {#each groups.slice(0, MOST_LISTED) as ids, index (index)}
        {@const isByHand = corrected.has(ids[0])}
        <li>
          <button
            data-keeps-focus
            class:by-hand={isByHand}
            title={isByHand ? 'Made by hand' : undefined}
            aria-current={ids.some((id) => selected.includes(id))}
            onclick={() =>
              tagging.goTo(ids, Math.max(...ids.map((id) => tagging.presence.get(id)?.[0].start ?? -Infinity)))}
          >
            <span class="clip">{ids.join(' · ')}</span>
          </button>
        </li>
      {/each}
    </ul>
    {#if groups.length > MOST_LISTED}<p class="quiet">And {count(groups.length - MOST_LISTED)} more.</p>{/if}
  {/if}
  <div class="row">
    <CommandButton command={table.read} text="Import groups.txt…" look="plain" />
    <CommandButton command={table.write} text="Export…" look="plain" />
  </div>
</Section>

<Section title="Correct the selection">
  <div class="row">
    <CommandButton command={table.join} text="Join" look="plain" />
    <CommandButton command={table.remove} text="Take out" look="plain" />
    <CommandButton command={table.dissolve} text="Dissolve" look="plain" />
  </div>
  {#if corrected.size > 0}
    <div class="row">
      <p class="quiet grow">{counted(corrected.size, 'person', 'people')} placed by hand. Detection leaves them so.</p>
      <CommandButton command={table.forget} text="Forget" look="plain" />
    </div>
  {/if}
</Section>

{#if hasTracks(tagging.item)}
  <Section title="Detection">
    <Form secondary action={known?.source === 'listed' ? 'Detect instead' : 'Detect again'} run={detect}>
      <ParameterForm parameters={groupParameters} bind:settings={() => settings, (next) => (typed = next)} />
    </Form>
    {#if table.listed.enabled()}<CommandButton command={table.listed} text="Use the list again" look="plain" />{/if}
  </Section>
{/if}

<style>
  ul {
    gap: 4px;
    max-height: 138px;
    overflow-y: auto;
  }
  li,
  li button {
    max-width: 100%;
  }
  li button {
    padding: 0 6px;
  }
  .by-hand {
    border-color: var(--text);
    font-weight: 600;
  }
</style>
