<script lang="ts">
  import type { Item } from '../../../../core/project/item.ts';
  import { models } from '../../../../core/simulation/models.ts';
  import CommandButton from '../../../controls/CommandButton.svelte';
  import Message from '../../../controls/Message.svelte';
  import { call } from '../../../state/api.ts';
  import { type Command, commands } from '../../../state/commands.svelte.ts';
  import { edits } from '../../../state/edits.ts';
  import { jobs } from '../../../state/jobs.svelte.ts';
  import { notices } from '../../../state/notices.svelte.ts';
  import { project } from '../../../state/project.svelte.ts';
  import { selection } from '../../../state/selection.svelte.ts';
  import { Submission } from '../../../state/submission.svelte.ts';
  import { comparing } from '../../debug/compare/comparing.svelte.ts';
  import { compared } from '../../debug/compared.svelte.ts';
  import { debugging } from '../../debug/debugging.svelte.ts';
  import { placeInApp } from '../play-when-made.ts';
  import type { RunChoices } from '../run-choices.svelte.ts';

  let { scenario, choices, disabled }: { scenario: Item; choices: RunChoices; disabled?: boolean } = $props();

  const submission = new Submission();

  async function compare(): Promise<void> {
    const startedAt = placeInApp();
    // The model comes first, because lists and column heads cut a long name short at its end.
    const nameOf = (model: string): string =>
      project.freeName('run', `${model} on ${scenario.name.replace(/ replay$/, '').slice(0, 60)}`);
    const names = Object.fromEntries(Object.keys(models).map((model) => [model, nameOf(model)]));
    const request = { ...choices.request, scenario: scenario.id, names };
    const { runs, leftOut } = await jobs.finish(edits.inTurn(() => call('runEveryModel', request)));
    for (const sentence of leftOut) notices.show(sentence, 'warning');
    if (placeInApp() !== startedAt) return notices.show('A run of each model is ready, under Runs.');
    await project.refresh();
    debugging.view = 'Compare';
    comparing.page = 'Overview';
    compared.replace(runs.map(({ id }) => id));
    selection.show(runs[0], 'debug');
  }

  const command: Command = {
    group: 'Scenario',
    title: 'Compare the models: run each, and open them side by side',
    enabled: () => !disabled && !submission.busy,
    run: () => submission.run(compare),
  };
  commands.use(() => [command]);
</script>

<CommandButton {command} text={submission.busy ? 'Running each model…' : 'Compare the models'} look="plain" />
<Message tone="error" text={submission.error} />
