<script lang="ts">
  import { untrack } from 'svelte';
  import Message from '../controls/Message.svelte';
  import { commands } from '../state/commands.svelte.ts';
  import { dialogs } from '../state/dialogs.svelte.ts';
  import { edits } from '../state/edits.ts';
  import { attempt } from '../state/notices.svelte.ts';
  import { project } from '../state/project.svelte.ts';
  import { selection } from '../state/selection.svelte.ts';
  import { theme } from '../state/theme.svelte.ts';
  import { appCommands } from './app-commands.ts';
  import { openDropped } from './dropped-files.ts';
  import { useNativeMenu } from './native-menu.svelte.ts';
  import Notices from './Notices.svelte';
  import ProjectFrame from './ProjectFrame.svelte';
  import Welcome from './Welcome.svelte';

  let isDropping = $state(false);

  $effect(() => project.connect());
  // Reading the colours is what applies the theme to the page.
  $effect(() => void theme.colours);
  $effect.pre(() => {
    void project.path;
    untrack(() => selection.reset());
  });
  commands.use(() => Object.values(appCommands));
  useNativeMenu();

  function onbeforeunload(event: Event): void {
    edits.finishBegun();
    if (edits.pending > 0) event.preventDefault();
  }

  function ondragover(event: DragEvent): void {
    isDropping = event.dataTransfer?.types.includes('Files') ?? false;
    if (isDropping) event.preventDefault();
  }

  function ondrop(event: DragEvent): void {
    if (!isDropping) return;
    event.preventDefault();
    isDropping = false;
    void attempt(() => openDropped([...(event.dataTransfer?.files ?? [])]));
  }

  /** A control that was used with the mouse gives the keyboard back, so that Space plays and does not press it again. */
  function releaseFocus({ type, detail }: Event & { detail?: number }): void {
    const control = document.activeElement;
    if (!(control instanceof HTMLElement) || control.closest('dialog, [popover], [data-keeps-focus]')) return;
    const wasUsed =
      type === 'click'
        ? detail && control.matches('button, summary, [type=checkbox], [type=range]')
        : control.matches('select:hover');
    if (wasUsed) control.blur();
  }

  /** Escape, and Enter where it submits nothing, leave a field, so that the keys are commands again. */
  function onkeydown(event: KeyboardEvent): void {
    const { target, key } = event;
    const isField = target instanceof HTMLInputElement && !target.closest('dialog');
    if (isField && (key === 'Escape' || (key === 'Enter' && !target.form))) target.blur();
    else commands.handleKey(event);
  }
</script>

<svelte:head><title>{project.open ? `${project.open.name} – Footfall` : 'Footfall'}</title></svelte:head>
<svelte:window
  {onkeydown}
  onclick={releaseFocus}
  onchange={releaseFocus}
  {ondragover}
  {ondrop}
  {onbeforeunload}
  ondragleave={({ relatedTarget }) => (isDropping &&= relatedTarget !== null)}
/>

{#if project.open}
  {#key project.path}<ProjectFrame />{/key}
{:else if project.app}
  <Welcome />
{/if}
{#each dialogs.stack as open (open)}<open.component {...open.props} />{/each}
<Notices />
{#if !project.connected}
  <div class="lost">
    <Message
      tone="error"
      text="Footfall is no longer running. Your confirmed edits are saved; start it again and open the address that it prints."
    />
  </div>
{/if}
{#if isDropping}<div class="drop">Drop to open</div>{/if}

<style>
  .lost {
    position: fixed;
    top: 44px;
    left: 50%;
    translate: -50%;
    box-shadow: var(--shadow);
  }
  .drop {
    position: fixed;
    inset: 8px;
    display: grid;
    place-items: center;
    border: 2px dashed var(--accent);
    border-radius: 12px;
    background: color-mix(in srgb, var(--accent-wash) 85%, transparent);
    color: var(--accent);
    font-size: 20px;
    pointer-events: none;
  }
</style>
