<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { chooseFile } from '../dialogs/files.ts';
  import { fileName } from '../state/paths.ts';
  import { attempt } from '../state/notices.svelte.ts';
  import Field from './Field.svelte';

  interface Props {
    label: string;
    path: string | undefined;
    help?: string;
    /** A likely file, offered but not taken unasked. */
    nearby?: string;
  }

  let { label, path = $bindable(), help, nearby }: Props = $props();

  const choose = (): Promise<void> =>
    attempt(async () => (path = (await chooseFile({ mode: 'open', title: `${label} file` })) ?? path));
</script>

<Field {label} {help}>
  <button type="button" class="grow" aria-label="Choose the {label.toLowerCase()} file" title={path} onclick={choose}>
    <span class="clip">{path ? fileName(path) : 'Choose…'}</span>
  </button>
  {#if path}
    <button
      type="button"
      class="flat"
      aria-label="Remove the {label.toLowerCase()} file"
      onclick={() => (path = undefined)}
    >
      <X size={14} />
    </button>
  {:else if nearby}
    <button type="button" title={nearby} onclick={() => (path = nearby)}>Use {fileName(nearby)}</button>
  {/if}
</Field>
