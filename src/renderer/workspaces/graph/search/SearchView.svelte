<script lang="ts">
  import { type Snippet, untrack } from 'svelte';
  import { count, counted } from '../../../../core/facts.ts';
  import type { Found } from '../../../../core/graph/explore/search.ts';
  import Check from '../../../controls/Check.svelte';
  import CommandButton from '../../../controls/CommandButton.svelte';
  import Empty from '../../../controls/Empty.svelte';
  import NumberField from '../../../controls/NumberField.svelte';
  import Pending from '../../../controls/Pending.svelte';
  import Section from '../../../controls/Section.svelte';
  import SelectField from '../../../controls/SelectField.svelte';
  import WorkspaceLayout from '../../../frame/WorkspaceLayout.svelte';
  import { call } from '../../../state/api.ts';
  import { type Command, commands } from '../../../state/commands.svelte.ts';
  import { jobs } from '../../../state/jobs.svelte.ts';
  import { loaded, versionOf } from '../../../state/loaded.svelte.ts';
  import { project } from '../../../state/project.svelte.ts';
  import { selection } from '../../../state/selection.svelte.ts';
  import { exploring } from '../exploring.svelte.ts';
  import Cards from '../parts/Cards.svelte';
  import MomentCard from '../parts/MomentCard.svelte';
  import ViewOnly from '../parts/ViewOnly.svelte';
  import type { Scene } from '../scene.svelte.ts';
  import { loadedTags } from '../tagged.ts';
  import ResultActions from './ResultActions.svelte';

  let { scene, switcher }: { scene: Scene; switcher: Snippet } = $props();
  const { settings } = $derived(scene);
  const search = $derived(exploring.search);
  const CARDS_AT_A_TIME = 60;

  const searched = $derived(project.recordings.filter(({ kind }) => search.inRuns || kind !== 'run'));
  const tagged = loadedTags(() => searched);
  const tagsOf = $derived(Map.groupBy(tagged.value ?? [], ({ behaviour }) => behaviour));
  const like = $derived(search.like && project.item(search.like.recording) ? search.like : undefined);
  const behaviour = $derived(project.behaviours.find(({ name }) => name === search.behaviour));
  const alike = loaded(
    () =>
      like && !behaviour
        ? {
            like,
            recordings: searched.map(({ id }) => id),
            versions: searched.map(versionOf),
            count: search.count,
            ...scene.comparing,
          }
        : undefined,
    async (input, signal) => {
      const request = JSON.stringify(input);
      if (search.last?.request !== request)
        search.last = { request, found: await jobs.finish(call('findAlike', input), { signal }) };
      return search.last.found;
    },
  );
  const asked = $derived(behaviour ? tagged : alike);
  const found = $derived(behaviour ? (tagsOf.get(behaviour.name) ?? []) : (alike.value ?? []));
  const keyOf = ({ recording, person, start, end }: Found): string => JSON.stringify([recording, person, start, end]);
  const ticked = $derived(found.filter((one) => !search.unticked.has(keyOf(one))));
  let cards = $derived(Math.min(found.length, CARDS_AT_A_TIME));

  // Someone who comes here with a person selected means that person.
  untrack(() => (search.like ??= scene.place));

  const tick = (one: Found, on: boolean): unknown => search.unticked[on ? 'delete' : 'add'](keyOf(one));
  const tickAll = (title: string, on: boolean): Command => ({
    group: 'Graph',
    title,
    enabled: () => ticked.length !== (on ? found.length : 0),
    run: () => found.forEach((one) => tick(one, on)),
  });
  const [all, none] = [tickAll('Tick all results', true), tickAll('Tick no results', false)];
  commands.use(() => [all, none]);

  const noteOf = ({ distance, start, end }: Found): string =>
    distance === undefined ? `Lasts ${(end - start).toFixed(1)} s` : `Distance ${distance.toFixed(3)}`;
</script>

<WorkspaceLayout>
  {#snippet tools()}
    {@render switcher()}
    {#if found.length > 0}
      <span class="quiet" role="status">
        {counted(found.length, 'result')} in {counted(
          new Set(found.map(({ recording }) => recording)).size,
          'recording',
        )}
      </span>
      <span class="grow"></span>
      <CommandButton command={all} text="Tick all" />
      <CommandButton command={none} text="Tick none" />
    {/if}
  {/snippet}

  {#if !behaviour && !like}
    <Empty
      title="Search all recordings"
      text="Choose a behaviour on the right. Or select a person in Moments and press S, to find moments like theirs."
    />
  {:else if !asked.value}
    <Pending of={asked} />
  {:else if found.length === 0 && behaviour}
    <Empty
      title="Nobody is tagged {behaviour.name}"
      text="Tag a few people in Tag and accept the classifier’s suggestions, or search for moments like one that you know."
    >
      <button onclick={() => selection.enter('tag')}>Open Tag</button>
    </Empty>
  {:else if found.length === 0}
    <Empty title="There is nobody else" text="Import a recording with more people." />
  {:else}
    <div class="results stack">
      <Cards label="Results" least={118}>
        {#each found.slice(0, cards) as one, index (index)}
          <div class="result">
            <MomentCard place={one} {settings} note={noteOf(one)} onclick={() => exploring.goTo(one)} />
            <input
              type="checkbox"
              aria-label="Use result {index + 1}"
              bind:checked={() => !search.unticked.has(keyOf(one)), (on) => tick(one, on)}
            />
          </div>
        {/each}
      </Cards>
      {#if cards < found.length}
        <button onclick={() => (cards += CARDS_AT_A_TIME)}>Show more of the other {count(found.length - cards)}</button>
      {/if}
    </div>
  {/if}

  {#snippet inspector()}
    <Section title="Search">
      <SelectField
        label="Look for"
        options={[
          [undefined, 'Moments like one'] as const,
          ...project.behaviours.map(({ name }) => [name, `${name} (${count(tagsOf.get(name)?.length ?? 0)})`] as const),
        ]}
        bind:value={() => behaviour?.name, (name) => (search.behaviour = name)}
      />
      {#if like && !behaviour}
        <Cards label="The moment looked for" least={120}>
          <MomentCard place={like} {settings} onclick={() => exploring.goTo(like)} />
          <p class="quiet">
            Finds each person’s most alike moment. In a picture they head up, the arrow is their next 2&nbsp;s, and ⇄
            marks a mirror image.
          </p>
        </Cards>
        <NumberField
          label="Results"
          min={1}
          max={1000}
          whole
          bind:value={() => search.count, (next) => (search.count = next ?? search.count)}
        />
        <ViewOnly />
      {/if}
      <Check label="Search runs too" bind:checked={search.inRuns} />
    </Section>
    {#if found.length > 0}
      <ResultActions {ticked} {settings} behaviour={ticked.length === found.length ? behaviour?.name : undefined} />
    {/if}
  {/snippet}
</WorkspaceLayout>

<style>
  .results {
    flex: 1;
    padding: 10px;
    overflow-y: auto;
  }
  .result {
    position: relative;
  }
  .result input {
    position: absolute;
    top: 8px;
    left: 8px;
  }
</style>
