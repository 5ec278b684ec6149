<script lang="ts">
  import type { Report } from '../../../../core/behaviour/classifier/classify.ts';
  import { scoreRows } from '../../../../core/behaviour/classifier/report.ts';
  import type { Confusion } from '../../../../core/behaviour/classifier/validation.ts';
  import CommandButton from '../../../controls/CommandButton.svelte';
  import Facts from '../../../controls/Facts.svelte';
  import { type Command, commands } from '../../../state/commands.svelte.ts';
  import { dialogs } from '../../../state/dialogs.svelte.ts';
  import ReportDialog from './ReportDialog.svelte';

  let { report, againstTags }: { report: Report; againstTags?: Confusion } = $props();

  const open: Command = {
    group: 'Suggestions',
    title: "Show the classifier's report…",
    run: () => dialogs.open(ReportDialog, { report, againstTags }),
  };
  commands.use(() => [open]);
</script>

<p class="quiet">F1 on people kept apart from training; 1 is perfect.</p>
<Facts facts={scoreRows(report, report.confusion).map(({ behaviour, f1 }) => [behaviour, f1.toFixed(2)])} />
<CommandButton command={open} text="Confusion and features…" look="plain" />
