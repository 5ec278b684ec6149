<script lang="ts">
  import { counted } from '../../../../core/facts.ts';
  import type { Settings } from '../../../../core/parameters.ts';
  import { spanOf } from '../../../../core/tracking/person.ts';
  import { findParameters } from '../../../../core/vision/find-people.ts';
  import CommandButton from '../../../controls/CommandButton.svelte';
  import Message from '../../../controls/Message.svelte';
  import ParameterForm from '../../../controls/ParameterForm.svelte';
  import Section from '../../../controls/Section.svelte';
  import { call } from '../../../state/api.ts';
  import { type Command, commands } from '../../../state/commands.svelte.ts';
  import { jobs } from '../../../state/jobs.svelte.ts';
  import { notices } from '../../../state/notices.svelte.ts';
  import { Submission } from '../../../state/submission.svelte.ts';
  import type { Tracking } from '../tracking.svelte.ts';

  let { tracking }: { tracking: Tracking } = $props();
  const proposals = $derived(tracking.video.people.filter(({ proposed }) => proposed));
  const submission = new Submission();
  let settings = $state.raw<Settings>({});

  async function find(): Promise<void> {
    const found = await jobs.finish(call('findPeople', { video: tracking.video.id, settings }));
    notices.show(found ? `Proposed ${counted(found, 'track')}.` : 'Found nobody who is not tracked already.');
  }

  const group = 'Track';
  const enabled = (): boolean => proposals.length > 0;
  const table = {
    find: {
      group,
      title: 'Find people',
      keys: ['Shift+A'],
      enabled: () => !submission.busy,
      run: () => submission.run(find),
    },
    review: {
      group,
      title: 'Go to the first proposal',
      keys: ['Shift+Y'],
      enabled,
      run: () => tracking.goTo(spanOf(proposals[0]).first, proposals[0].id),
    },
    accept: {
      group,
      title: 'Accept all proposals',
      enabled,
      run: () => tracking.save('accept all proposals', ...proposals.map((person) => ({ ...person, proposed: false }))),
    },
    reject: {
      group,
      title: 'Reject all proposals',
      enabled,
      run: () => tracking.video.commit('reject all proposals', { removed: proposals.map(({ id }) => id) }),
    },
  } satisfies Record<string, Command>;
  commands.use(() => Object.values(table));
</script>

<Section title="Whole clip">
  {#if proposals.length}
    <p>{counted(proposals.length, 'proposed track')}, marked with "?". They count only once accepted.</p>
    <div class="row wrap">
      <CommandButton command={table.review} text="One by one" look="plain" />
      <CommandButton command={table.accept} text="Accept all" look="plain" />
      <CommandButton command={table.reject} text="Reject all" look="plain" />
    </div>
  {:else}
    <ParameterForm parameters={findParameters} bind:settings />
    <Message tone="error" text={submission.error} />
    <CommandButton command={table.find} text={submission.busy ? 'Finding…' : 'Find people'} look="plain" />
  {/if}
</Section>
