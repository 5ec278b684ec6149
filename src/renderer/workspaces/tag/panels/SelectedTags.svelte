<script lang="ts">
  import ChevronLeft from '@lucide/svelte/icons/chevron-left';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import Trash from '@lucide/svelte/icons/trash-2';
  import Users from '@lucide/svelte/icons/users';
  import { tagKey } from '../../../../core/behaviour/tag-edits.ts';
  import type { Tag } from '../../../../core/behaviour/tag.ts';
  import { clockText, count } from '../../../../core/facts.ts';
  import CommandButton from '../../../controls/CommandButton.svelte';
  import Message from '../../../controls/Message.svelte';
  import NumberField from '../../../controls/NumberField.svelte';
  import Section from '../../../controls/Section.svelte';
  import SelectField from '../../../controls/SelectField.svelte';
  import { clock } from '../../../state/clock.svelte.ts';
  import { commands } from '../../../state/commands.svelte.ts';
  import { Submission } from '../../../state/submission.svelte.ts';
  import { removalCommands, selectionCommands } from '../tag-commands.ts';
  import type { Tagging } from '../tagging.svelte.ts';
  import Swatch from './Swatch.svelte';

  let { tagging }: { tagging: Tagging } = $props();

  const MOST_LISTED = 50;
  const select = $derived(selectionCommands(tagging));
  const remove = $derived(removalCommands(tagging));
  commands.use(() => [...Object.values(select), ...Object.values(remove)]);

  const { selected, chosen } = $derived(tagging);
  const tags = $derived(selected.flatMap((id) => tagging.tagsByPerson.get(id) ?? []));
  const title = $derived(
    selected.length === 1
      ? tagging.nameOf(selected[0])
      : selected.length
        ? `${count(selected.length)} people`
        : 'Selection',
  );
  const submission = new Submission();
  const change = (tag: Tag, part: Partial<Tag>): Promise<void> =>
    submission.run(() => tagging.replace(tag, { ...tag, ...part }));

  function choose(tag: Tag): void {
    tagging.chosen = tag === chosen ? undefined : tag;
    submission.error = undefined;
    if (clock.time < tag.start || clock.time > tag.end) clock.seek(tag.start);
  }
</script>

<Section {title}>
  <div class="row">
    <CommandButton command={select.previous} icon={ChevronLeft} look="plain" />
    <CommandButton command={select.next} icon={ChevronRight} text="Next" look="plain" />
    <CommandButton command={select.companions} icon={Users} text="Their group" look="plain" />
    <span class="grow"></span>
    <CommandButton command={remove.all} icon={Trash} />
  </div>
  {#if tags.length === 0}
    <p class="quiet">{selected.length ? 'No tags yet.' : 'Click a person, or press N for the next one.'}</p>
  {:else}
    <ul aria-label="Tags of the selection">
      {#each tags.slice(0, MOST_LISTED) as tag (tagKey(tag))}
        <li>
          <button class="line" data-keeps-focus aria-current={tag === chosen} onclick={() => choose(tag)}>
            <Swatch colour={tagging.colourOf(tag.behaviour)} />
            <span class="grow clip">{selected.length > 1 ? `${tag.person}: ` : ''}{tag.behaviour}</span>
            {clockText(tag.start)} – {clockText(tag.end)}
          </button>
        </li>
      {/each}
    </ul>
    {#if tags.length > MOST_LISTED}<p class="quiet">And {count(tags.length - MOST_LISTED)} more.</p>{/if}
  {/if}
  {#if chosen}
    <SelectField
      label="Behaviour"
      options={tagging.behaviours.map(({ name }) => [name, name] as const)}
      bind:value={() => chosen.behaviour, (behaviour) => change(chosen, { behaviour })}
    />
    {#each [['start', 'Start'], ['end', 'End']] as const as [edge, label] (edge)}
      <NumberField
        {label}
        unit="s"
        required
        bind:value={() => Number(chosen[edge].toFixed(3)), (time) => change(chosen, { [edge]: time ?? chosen[edge] })}
      />
    {/each}
    <Message tone="error" text={submission.error} />
    <CommandButton command={remove.chosen} text="Delete this tag" look="plain" />
  {/if}
</Section>

<style>
  ul {
    margin: 0 -6px;
  }
</style>
