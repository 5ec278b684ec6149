<script lang="ts">
  import Dialog from '../controls/Dialog.svelte';
  import Message from '../controls/Message.svelte';
  import JobProgress from '../frame/JobProgress.svelte';
  import { call } from '../state/api.ts';
  import type { Closable } from '../state/dialogs.svelte.ts';
  import { jobs } from '../state/jobs.svelte.ts';
  import { loaded } from '../state/loaded.svelte.ts';
  import { project } from '../state/project.svelte.ts';
  import { selection } from '../state/selection.svelte.ts';
  import { Submission } from '../state/submission.svelte.ts';

  let { close }: Closable = $props();
  const catalogue = loaded(
    () => ({}),
    (request) => call('catalogue', request),
  );
  const submission = new Submission();

  async function take(entry: string): Promise<void> {
    const { item } = await jobs.finish(
      call('importFromCatalogue', { entry, name: project.freeName('recording', entry) }),
    );
    await selection.showNew(item);
  }
</script>

<Dialog title="Public recordings" width={760} {close}>
  <p class="quiet">
    Each is downloaded from the OpenTraj collection, checked, and imported with its published calibration. Credit its
    authors when you use it.
  </p>
  <ul>
    {#each catalogue.value ?? [] as { name, description, people, credit, terms } (name)}
      {@const isThere = project.ofKind('recording').some((item) => item.name === name)}
      <li class="row">
        <div class="grow">
          <p><b>{name}</b> · {description} · {people} people</p>
          <p class="quiet">{credit}. Terms: {terms}.</p>
        </div>
        <button
          aria-label="Import {name}"
          disabled={submission.busy || isThere}
          onclick={() => submission.run(() => take(name))}
        >
          {isThere ? 'Imported' : 'Import'}
        </button>
      </li>
    {/each}
  </ul>
  <Message tone="error" text={submission.error ?? catalogue.error} />
  <div class="row">
    <div class="grow"><JobProgress /></div>
    <button class="primary" onclick={() => close()}>Done</button>
  </div>
</Dialog>

<style>
  li {
    padding: 8px 0;
    border-top: 1px solid var(--border);
  }
  li button {
    width: 84px;
  }
</style>
