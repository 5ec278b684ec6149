<script lang="ts">
  import type { Report } from '../../../../core/behaviour/classifier/classify.ts';
  import { reportSheets, sourceText } from '../../../../core/behaviour/classifier/report.ts';
  import type { Confusion } from '../../../../core/behaviour/classifier/validation.ts';
  import Dialog from '../../../controls/Dialog.svelte';
  import Message from '../../../controls/Message.svelte';
  import type { Closable } from '../../../state/dialogs.svelte.ts';
  import { project } from '../../../state/project.svelte.ts';
  import { theme } from '../../../state/theme.svelte.ts';
  import SheetSection from '../../debug/compare/SheetSection.svelte';

  let { report, againstTags, close }: Closable & { report: Report; againstTags?: Confusion } = $props();
  const colourOf = (behaviour: string): string =>
    project.behaviours.find(({ name }) => name === behaviour)?.colour ?? theme.colours.ghost;
</script>

<Dialog title="The classifier's report" width={1080} {close}>
  <Message tone="info" text={sourceText(report)} />
  {#each reportSheets(report, againstTags, colourOf) as sheet (sheet.title)}<SheetSection {sheet} />{/each}
</Dialog>
