<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import type { Snippet } from 'svelte';

  let {
    title,
    width = 460,
    close,
    children,
  }: { title: string; width?: number; close: () => void; children: Snippet } = $props();

  function show(dialog: HTMLDialogElement): () => void {
    dialog.showModal();
    (dialog.querySelector<HTMLElement>('[data-first]') ?? dialog).focus();
    return () => dialog.close();
  }
</script>

<dialog {@attach show} aria-label={title} tabindex="-1" style:width="{width}px" onclose={() => close()}>
  <header class="row">
    <h2 class="grow clip">{title}</h2>
    <button class="flat" aria-label="Close" onclick={() => close()}><X size={15} /></button>
  </header>
  <div class="stack">{@render children()}</div>
</dialog>

<style>
  dialog {
    max-width: 94vw;
    max-height: 88vh;
    margin-top: 8vh;
    padding: 0;
    border: 1px solid var(--border);
    border-radius: 10px;
    outline: 0;
    background: var(--panel);
    box-shadow: var(--shadow);
    color: inherit;
  }
  dialog::backdrop {
    background: rgb(10 12 16 / 0.45);
  }
  header {
    padding: 10px 10px 0 16px;
  }
  h2 {
    font-size: 14px;
    font-weight: 600;
  }
  div {
    padding: 10px 16px 16px;
  }
</style>
