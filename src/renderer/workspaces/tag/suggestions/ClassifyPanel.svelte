<script lang="ts">
  import { untrack } from 'svelte';
  import { sourceText } from '../../../../core/behaviour/classifier/report.ts';
  import { counted } from '../../../../core/facts.ts';
  import { hasTracks } from '../../../../core/project/item.ts';
  import CommandButton from '../../../controls/CommandButton.svelte';
  import Message from '../../../controls/Message.svelte';
  import Section from '../../../controls/Section.svelte';
  import { call } from '../../../state/api.ts';
  import { type Command, commands } from '../../../state/commands.svelte.ts';
  import { edits } from '../../../state/edits.ts';
  import { jobs } from '../../../state/jobs.svelte.ts';
  import { Submission } from '../../../state/submission.svelte.ts';
  import type { Tagging } from '../tagging.svelte.ts';
  import Queue from './Queue.svelte';
  import { PANEL, Review } from './review.svelte.ts';
  import Rules from './Rules.svelte';
  import Scores from './Scores.svelte';
  import { training } from './training.svelte.ts';
  import TrainingFields from './TrainingFields.svelte';

  let { tagging }: { tagging: Tagging } = $props();

  const review = untrack(() => new Review(tagging));
  const stored = $derived(review.stored);
  const submission = new Submission();
  untrack(() => tagging).useMarks(() =>
    review.queue.map((one) => ({ ...one, selected: one === review.current, click: () => review.visit(one) })),
  );

  const staleness = $derived.by(() => {
    if (review.tracksChanged) return 'The tracks have changed since, so the suggestions are hidden; classify again.';
    if (stored?.classes.some((name) => !tagging.behaviours.some((behaviour) => behaviour.name === name)))
      return 'A behaviour was renamed or deleted since, so its suggestions are hidden; classify again.';
    return undefined;
  });
  const hasNewTags = $derived(
    stored?.report &&
      training.chosen.some(({ id, digests }) => stored.taught.find((old) => old.id === id)?.digest !== digests?.tags),
  );

  function classify(request: typeof training.request): Promise<void> {
    tagging.panel = PANEL;
    const input = { recording: tagging.item.id, ...request };
    // In turn, so that it learns from the tag of a moment ago.
    return submission.run(() => jobs.finish(edits.inTurn(() => call('classify', input))));
  }

  const group = 'Suggestions';
  const isReady = (): boolean => hasTracks(tagging.item) && !submission.busy;
  const train: Command = {
    group,
    title: 'Train the classifier and suggest behaviours',
    enabled: () => isReady() && training.chosen.length > 0,
    run: () => classify(training.request),
  };
  const useRules: Command = {
    group,
    title: 'Suggest behaviours from rules',
    enabled: isReady,
    run: () => classify({ ...training.request, trainedOn: [] }),
  };
  const clear: Command = {
    group,
    title: 'Clear the suggestions',
    enabled: () => Boolean(stored),
    run: () => edits.inTurn(() => call('clearSuggestions', { recording: tagging.item.id })),
  };
  commands.use(() => [train, useRules, clear]);
</script>

{#if stored}
  <Section title="{counted(review.queue.length, 'suggestion')} {stored.report ? 'to review' : 'from rules'}">
    <Message tone="warning" text={staleness} />
    {#if review.queue.length}
      <Queue {review} {tagging} />
    {:else if !staleness}
      <p class="quiet">Nothing is left: suggestions show only where there is no tag.</p>
    {/if}
  </Section>
{/if}
<Section title="Classifier">
  {#if hasTracks(tagging.item)}
    {@const canTrain = training.tagged.length > 0}
    {#if !stored}<p>Suggests a behaviour wherever there is no tag, for you to accept or correct.</p>{/if}
    <TrainingFields />
    <div class="row wrap">
      {#if canTrain}
        <CommandButton
          command={train}
          text={stored?.report ? 'Train again' : 'Train'}
          look={stored ? 'plain' : 'primary'}
        />
      {/if}
      <CommandButton command={useRules} text="Use rules" look={canTrain || stored ? 'plain' : 'primary'} />
      {#if stored}<CommandButton command={clear} text="Clear" look="plain" />{/if}
    </div>
    <Message tone="error" text={submission.error} />
    {#if hasNewTags && !submission.error}<p class="quiet">There are tags that it has not learned from yet.</p>{/if}
  {:else}
    <p class="quiet">The classifier needs tracks in metres. Follow some people and calibrate the video in Track.</p>
  {/if}
</Section>
{#if stored}
  <Section title={stored.report ? 'How good it is' : 'The rules'}>
    <p>{sourceText(stored.report)}</p>
    {#each stored.notes as text, index (index)}<Message tone="warning" {text} />{/each}
    {#if stored.report}<Scores report={stored.report} againstTags={stored.againstTags} />{:else}<Rules />{/if}
  </Section>
{/if}
