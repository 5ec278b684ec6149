<script lang="ts">
  import { counted } from '../../core/facts.ts';
  import Dialog from '../controls/Dialog.svelte';
  import Message from '../controls/Message.svelte';
  import { call } from '../state/api.ts';
  import type { Closable } from '../state/dialogs.svelte.ts';
  import { edits } from '../state/edits.ts';
  import { loaded } from '../state/loaded.svelte.ts';
  import { notices } from '../state/notices.svelte.ts';
  import { fileName, folderOf } from '../state/paths.ts';
  import { project } from '../state/project.svelte.ts';
  import { Submission } from '../state/submission.svelte.ts';

  let { close }: Closable = $props();
  const backups = loaded(
    () => ({}),
    (request) => call('backups', request),
  );
  const submission = new Submission();
  const byProject = $derived(
    [...Map.groupBy(backups.value?.list ?? [], ({ origin }) => origin)].sort(
      ([a], [b]) => Number(b === project.path) - Number(a === project.path),
    ),
  );
  const dates = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'medium' });

  async function restore(path: string): Promise<void> {
    const restored = await edits.leaving(() => call('restoreBackup', { path }));
    notices.show(`Restored as ${restored}.`);
    close();
  }
</script>

<Dialog title="Restore a backup" width={720} {close}>
  <p class="quiet">A backup is restored as a new project beside the old one, which is not changed.</p>
  <div class="stack list">
    {#each byProject as [origin, list] (origin)}
      <section aria-label={fileName(origin)}>
        <h3 class="row" title={origin}>
          {fileName(origin).replace(/\.footfall$/i, '')}<span class="quiet clip">{folderOf(origin)}</span>
        </h3>
        <ul>
          {#each list as { path, time, items, bytes, lastEdit } (path)}
            <li>
              <span>{dates.format(time)}</span>
              <span class="quiet">{counted(items, 'item')}, {Math.max(0.1, bytes / 1e6).toFixed(1)} MB</span>
              <span class="quiet clip" title={lastEdit}>{lastEdit ? `Last edit: ${lastEdit}` : ''}</span>
              <button
                aria-label="Restore the backup of {dates.format(time)}"
                disabled={submission.busy}
                onclick={() => submission.run(() => restore(path))}
              >
                Restore
              </button>
            </li>
          {/each}
        </ul>
      </section>
    {:else}
      {#if backups.value}
        <p>There are none yet. One is made every ten minutes while you edit a project, and when you close it.</p>
      {/if}
    {/each}
  </div>
  <Message tone="error" text={submission.error ?? backups.error} />
  {#if backups.value}<p class="quiet folder">Backups are kept in {backups.value.folder}</p>{/if}
</Dialog>

<style>
  .list {
    max-height: 56vh;
    gap: 14px;
    overflow-y: auto;
  }
  h3 {
    padding-bottom: 4px;
    font-size: inherit;
    font-weight: 600;
    white-space: nowrap;
  }
  h3 span {
    font-weight: normal;
  }
  li {
    display: grid;
    grid-template-columns: 180px 130px minmax(0, 1fr) auto;
    align-items: center;
    gap: 8px;
    padding: 4px 0;
    border-top: 1px solid var(--border);
  }
  .folder {
    overflow-wrap: anywhere;
  }
</style>
