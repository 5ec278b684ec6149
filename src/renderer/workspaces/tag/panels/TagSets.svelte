<script lang="ts">
  import Ellipsis from '@lucide/svelte/icons/ellipsis';
  import type { SetEdit } from '../../../../core/behaviour/tag-sets.ts';
  import { count, counted } from '../../../../core/facts.ts';
  import { tagsCsv } from '../../../../core/formats/tags-csv.ts';
  import CommandButton from '../../../controls/CommandButton.svelte';
  import Menu from '../../../controls/Menu.svelte';
  import Section from '../../../controls/Section.svelte';
  import { chooseFile, saveFile } from '../../../dialogs/files.ts';
  import { call } from '../../../state/api.ts';
  import { type Command, commands } from '../../../state/commands.svelte.ts';
  import { dialogs } from '../../../state/dialogs.svelte.ts';
  import { edits } from '../../../state/edits.ts';
  import { attempt, notices } from '../../../state/notices.svelte.ts';
  import type { Tagging } from '../tagging.svelte.ts';
  import SetNameDialog from './SetNameDialog.svelte';

  let { tagging }: { tagging: Tagging } = $props();

  const { current, sets } = $derived(tagging.document.all);
  const editSets = (action: SetEdit, name: string): Promise<void> =>
    edits.inTurn(() => call('editTagSets', { recording: tagging.item.id, action, name }));

  async function importFile(): Promise<void> {
    const path = await chooseFile({ mode: 'open', title: 'Import tags', extension: 'csv' });
    if (!path) return;
    const { read, notes } = await edits.inTurn(() => call('importTags', { recording: tagging.item.id, path }));
    notices.show(
      [`Read ${counted(read, 'tag')} into ${current}.`, ...notes].join(' '),
      notes.length ? 'warning' : 'info',
    );
  }

  const group = 'Sets of tags';
  const menu: Command[] = [
    {
      group,
      title: 'New set of tags…',
      run: () => dialogs.open(SetNameDialog, { title: 'New set of tags', save: (name) => editSets('add', name) }),
    },
    {
      group,
      title: 'Rename this set of tags…',
      run: () =>
        dialogs.open(SetNameDialog, {
          title: 'Rename the set',
          was: current,
          save: (name) => editSets('rename', name),
        }),
    },
    { group, title: 'Delete this set of tags', run: () => editSets('delete', current) },
  ];
  const read: Command = { group, title: 'Import tags…', run: importFile };
  const write: Command = {
    group,
    title: 'Export tags…',
    enabled: () => tagging.tags.length > 0,
    run: () => saveFile(`${tagging.item.name} tags.csv`, () => tagsCsv(tagging.tags)),
  };
  commands.use(() => [...menu, read, write]);
</script>

<Section title="Set of tags">
  <div class="row">
    <select aria-label="Current set" bind:value={() => current, (name) => attempt(() => editSets('choose', name))}>
      {#each sets as { name } (name)}<option value={name}>{name}</option>{/each}
    </select>
    <Menu label="Sets of tags" entries={menu}><Ellipsis size={15} /></Menu>
  </div>
  <p class="quiet">
    {counted(tagging.tags.length, 'tag')}, on {count(tagging.tagsByPerson.size)} of {counted(
      tagging.people.length,
      'person',
      'people',
    )}.
  </p>
  <div class="row">
    <CommandButton command={read} text="Import CSV…" look="plain" />
    <CommandButton command={write} text="Export CSV…" look="plain" />
  </div>
</Section>
