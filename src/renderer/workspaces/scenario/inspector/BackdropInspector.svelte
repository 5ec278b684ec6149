<script lang="ts">
  import type { Backdrop } from '../../../../core/scenario/format.ts';
  import CommandButton from '../../../controls/CommandButton.svelte';
  import Message from '../../../controls/Message.svelte';
  import Section from '../../../controls/Section.svelte';
  import type { Loaded } from '../../../state/loaded.svelte.ts';
  import type { Editor } from '../editor/editor.svelte.ts';
  import { fileCommands } from '../editor/file-commands.ts';
  import { toolCommand } from '../tools/tools.ts';
  import Amount from './fields/Amount.svelte';
  import { editablePart } from './fields/editable.ts';
  import PointFields from './fields/PointFields.svelte';

  let { editor, picture }: { editor: Editor; picture: Loaded<ImageBitmap> } = $props();

  const files = $derived(fileCommands(editor, picture.retry));
  const backdrop = $derived(editor.scenario.backdrop && editablePart(editor.scenario.backdrop, set));

  function set(next: Backdrop | undefined): void {
    editor.change(next ? 'edit the backdrop' : 'remove the backdrop', (scenario) => ({ ...scenario, backdrop: next }));
  }
</script>

<Section title="Backdrop">
  <Message tone="warning" text={picture.error} />
  {#if backdrop}
    {#if picture.value}
      <Amount
        label="Picture width"
        unit="m"
        factor={picture.value.width}
        min={0.1}
        required
        bind:value={backdrop.metresPerPixel}
      />
    {/if}
    <PointFields label="Top left" bind:value={backdrop.origin} />
    <Amount label="Angle" unit="°" factor={180 / Math.PI} required bind:value={backdrop.angle} />
    <Amount label="Opacity" unit="%" factor={100} min={0} max={100} required bind:value={backdrop.opacity} />
    <div class="row wrap">
      {#each [['scaleBackdrop', 'Scale'], ['moveBackdrop', 'Move']] as const as [tool, text] (tool)}
        <CommandButton command={toolCommand(editor, tool)} {text} look="plain" pressed={editor.tool === tool} />
      {/each}
      <CommandButton command={files.picture} text="Change…" look="plain" />
      <button onclick={() => set(undefined)}>Remove</button>
    </div>
  {:else}
    <div class="row wrap">
      <CommandButton command={files.picture} text="A picture…" look="plain" />
      <CommandButton command={files.videoFrame} text="A video frame…" look="plain" />
    </div>
  {/if}
</Section>
