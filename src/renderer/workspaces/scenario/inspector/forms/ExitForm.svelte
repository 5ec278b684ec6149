<script lang="ts">
  import type { Exit } from '../../../../../core/scenario/format.ts';
  import Check from '../../../../controls/Check.svelte';
  import type { Editor } from '../../editor/editor.svelte.ts';

  let { editor, element: exit }: { editor: Editor; element: Exit } = $props();
</script>

<Check label="Closed" help="Nobody makes for a closed exit" bind:checked={exit.closed} />
{#each editor.scenario.events as { id, name } (id)}
  <Check
    label="Closed during {name}"
    bind:checked={
      () => exit.closedDuring.includes(id),
      (on) => (exit.closedDuring = on ? [...exit.closedDuring, id] : exit.closedDuring.filter((other) => other !== id))
    }
  />
{/each}
