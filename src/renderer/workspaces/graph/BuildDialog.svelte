<script lang="ts">
  import Dialog from '../../controls/Dialog.svelte';
  import JobProgress from '../../frame/JobProgress.svelte';
  import type { Closable } from '../../state/dialogs.svelte.ts';
  import { project } from '../../state/project.svelte.ts';
  import BuildForm from './BuildForm.svelte';

  let { close }: Closable = $props();
</script>

<Dialog title="Build a graph" {close}>
  <BuildForm from={project.recordings.slice(0, 1).map(({ id }) => id)} onbuilt={close} />
  <JobProgress />
</Dialog>
