<script lang="ts">
  import CommandButton from '../controls/CommandButton.svelte';
  import Empty from '../controls/Empty.svelte';
  import { appCommands } from './app-commands.ts';

  let { text }: { text: string } = $props();
</script>

<Empty title="Start with a recording" {text}>
  <CommandButton command={appCommands.importTracks} text="Import tracks…" look="primary" />
  <CommandButton command={appCommands.catalogue} text="Public recordings…" look="plain" />
</Empty>
