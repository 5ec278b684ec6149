<script lang="ts">
  import Dialog from '../controls/Dialog.svelte';
  import { commands, keysText } from '../state/commands.svelte.ts';
  import type { Closable } from '../state/dialogs.svelte.ts';

  let { close }: Closable = $props();
  const groups = $derived(
    Map.groupBy(
      commands.all.filter(({ keys }) => keys),
      ({ group }) => group,
    ),
  );
</script>

<Dialog title="Keys" width={960} {close}>
  <div class="columns">
    {#each groups as [group, alike] (group)}
      <section>
        <h3 class="caption">{group}</h3>
        {#each alike as command (command)}<p class="row">
            <span class="grow">{command.title}</span><kbd>{keysText(command)}</kbd>
          </p>{/each}
      </section>
    {/each}
  </div>
  <p class="quiet">
    On the stage, the wheel zooms and the middle button pans. On the timeline, Ctrl with the wheel zooms and Shift with
    the wheel pans.
  </p>
</Dialog>

<style>
  .columns {
    columns: 3;
    column-gap: 28px;
  }
  section {
    margin-bottom: 12px;
    break-inside: avoid;
  }
  .row {
    padding: 1px 0;
  }
</style>
