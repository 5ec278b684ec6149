<script lang="ts">
  import ArrowUp from '@lucide/svelte/icons/arrow-up';
  import File from '@lucide/svelte/icons/file';
  import Folder from '@lucide/svelte/icons/folder';
  import House from '@lucide/svelte/icons/house';
  import { untrack } from 'svelte';
  import { count } from '../../core/facts.ts';
  import { InputError } from '../../core/input-error.ts';
  import type { FileChoice } from '../../main/api/contract.ts';
  import Dialog from '../controls/Dialog.svelte';
  import Message from '../controls/Message.svelte';
  import { call } from '../state/api.ts';
  import type { Closable } from '../state/dialogs.svelte.ts';
  import { loaded } from '../state/loaded.svelte.ts';
  import { fileName, pathOf } from '../state/paths.ts';
  import { project } from '../state/project.svelte.ts';
  import { Submission } from '../state/submission.svelte.ts';

  let { choice, close }: { choice: FileChoice } & Closable<string> = $props();
  const { mode, title, extension, ...start } = untrack(() => choice);

  /** A folder of video frames can hold many thousands. */
  const MOST_LISTED = 1000;
  let folder = $state(start.folder);
  let typed = $state(start.name ?? '');
  /** The existing file that a second press would replace. */
  let doomed = $state<string>();
  let upload = $state<HTMLInputElement>();
  const submission = new Submission();
  const listing = loaded(
    () => folder,
    (path) => call('listFolder', { path }),
  );
  const entries = $derived(
    listing.value?.entries.filter(
      ({ name, isFolder }) => isFolder || !extension || name.toLowerCase().endsWith(`.${extension}`),
    ) ?? [],
  );

  async function accept(): Promise<void> {
    let { path, found } = await call('locatePath', { folder, typed });
    if (found === 'folder') {
      if (mode === 'folder') return close(path);
      [folder, typed] = [path, start.name ?? ''];
      return;
    }
    if (mode === 'save') {
      if (extension && !fileName(path).includes('.'))
        ({ path, found } = await call('locatePath', { folder, typed: `${typed}.${extension}` }));
      if (found && doomed !== path) doomed = path;
      else close(path);
    } else if (found && mode === 'open') close(path);
    else throw new InputError(`There is no ${mode === 'open' ? 'file' : 'folder'} at ${path}; check the path.`);
  }

  function submit(event: Event): void {
    event.preventDefault();
    void submission.run(accept);
  }

  function takeUpload(): void {
    const file = upload?.files?.[0];
    if (file) void submission.run(async () => close(await pathOf(file)));
  }
</script>

<Dialog {title} width={620} {close}>
  <div class="row">
    <button
      aria-label="Parent folder"
      disabled={!listing.value}
      onclick={() => (folder = listing.value?.parent ?? folder)}
    >
      <ArrowUp size={14} />
    </button>
    <button aria-label="Home folder" onclick={() => (folder = project.app?.home ?? folder)}><House size={14} /></button>
    <span class="grow clip quiet" title={folder}>{listing.value?.path ?? folder}</span>
  </div>
  <ul aria-label="Files">
    {#each entries.slice(0, MOST_LISTED) as { name, path, isFolder, bytes } (path)}
      <li>
        <button
          class="line"
          aria-current={typed === name}
          disabled={mode === 'folder' && !isFolder}
          onclick={() => (isFolder ? (folder = path) : (typed = name))}
          ondblclick={isFolder ? undefined : submit}
        >
          {#if isFolder}<Folder size={14} />{:else}<File size={14} />{/if}
          <span class="grow clip">{name}</span>
          {#if !isFolder}<span class="quiet">{count(Math.ceil(bytes / 1000))} kB</span>{/if}
        </button>
      </li>
    {:else}
      <li class="quiet note">
        {listing.loading ? 'Reading…' : (listing.error ?? `No ${extension ? `.${extension} ` : ''}files here.`)}
      </li>
    {/each}
    {#if entries.length > MOST_LISTED}<li class="quiet note">
        And {count(entries.length - MOST_LISTED)} more; type a name below.
      </li>{/if}
  </ul>
  <Message tone="error" text={submission.error} />
  <Message tone="warning" text={doomed && `${fileName(doomed)} already exists.`} />
  <form class="row" onsubmit={submit}>
    <input
      data-first
      aria-label="Name or path"
      placeholder="A name, or a whole path"
      bind:value={typed}
      oninput={() => (doomed = undefined)}
    />
    {#if mode === 'open' && extension !== 'footfall'}
      <input bind:this={upload} type="file" hidden onchange={takeUpload} />
      <button
        type="button"
        title="Use the browser's own dialog, which hands over a copy"
        onclick={() => upload?.click()}
      >
        Browse…
      </button>
    {/if}
    <button class="primary" disabled={submission.busy || (!typed && mode !== 'folder')}>
      {doomed ? 'Replace' : { open: 'Open', save: 'Save', folder: 'Choose folder' }[mode]}
    </button>
  </form>
</Dialog>

<style>
  ul {
    height: 300px;
    padding: 4px;
    overflow-y: auto;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--raised);
  }
  .note {
    padding: 8px;
  }
</style>
