<script lang="ts">
  import type { Settings } from '../../../../core/parameters.ts';
  import type { Item } from '../../../../core/project/item.ts';
  import { type Fit, fitFacts } from '../../../../core/simulation/fit.ts';
  import CommandButton from '../../../controls/CommandButton.svelte';
  import Facts from '../../../controls/Facts.svelte';
  import Message from '../../../controls/Message.svelte';
  import SelectField from '../../../controls/SelectField.svelte';
  import { call } from '../../../state/api.ts';
  import { type Command, commands } from '../../../state/commands.svelte.ts';
  import { jobs } from '../../../state/jobs.svelte.ts';
  import { project } from '../../../state/project.svelte.ts';
  import { Submission } from '../../../state/submission.svelte.ts';

  interface Props {
    model: string;
    settings: Settings;
    /** Its recording is the one that is offered first. */
    graph: Item | undefined;
    /** Whose settings they are, for the command's title. */
    owner: string;
  }

  let { model, settings = $bindable(), graph, owner }: Props = $props();

  const submission = new Submission();
  // A fit that outlived its form would fill in the settings of whatever is shown by then.
  const leaving = new AbortController();
  $effect(() => () => leaving.abort());

  let chosen = $state<number>();
  let fit = $state.raw<Fit>();
  const wishes = $derived([chosen, project.inputOf(graph, 'example')?.id, project.recordings.at(0)?.id]);
  const recording = $derived(wishes.find((wish) => project.recordings.some(({ id }) => id === wish)));
  const isInForce = $derived(Object.entries(fit?.settings ?? {}).every(([key, value]) => settings[key] === value));

  const command: Command = {
    group: 'Scenario',
    get title() {
      return `Fit the settings of ${owner} to a recording`;
    },
    enabled: () => recording !== undefined && !submission.busy,
    run: () =>
      submission.run(async () => {
        const request = { model, settings, recording: recording as number };
        fit = await jobs.finish(call('fitModel', request), { signal: leaving.signal });
        settings = fit.settings;
      }),
  };
  commands.use(() => [command]);
</script>

{#if recording !== undefined}
  <SelectField
    label="Fit to"
    help="The recording whose people the model is to foretell"
    options={project.recordings.map(({ id, name }) => [id, name] as const)}
    bind:value={() => recording, (id) => ((chosen = id), (fit = undefined))}
  />
  <CommandButton {command} text={submission.busy ? 'Fitting…' : 'Fit the settings'} look="plain" />
  <Message tone="error" text={submission.error} />
  {#if fit && isInForce}
    <div
      role="status"
      {@attach (result) => result.scrollIntoView({ block: 'nearest' })}
      title="The mean distance between a real person and the model in their place"
    >
      <Facts facts={fitFacts(fit)} />
    </div>
    {#if fit.errorAfter >= fit.errorBefore}
      <Message tone="warning" text="The fit does no better on people whom it has not seen. Try a longer recording." />
    {/if}
  {/if}
{/if}
