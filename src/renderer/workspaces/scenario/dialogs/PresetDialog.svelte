<script lang="ts">
  import { messageOf } from '../../../../core/input-error.ts';
  import type { Scenario } from '../../../../core/scenario/format.ts';
  import { presets, presetScenario } from '../../../../core/scenario/presets.ts';
  import Check from '../../../controls/Check.svelte';
  import Dialog from '../../../controls/Dialog.svelte';
  import Field from '../../../controls/Field.svelte';
  import Form from '../../../controls/Form.svelte';
  import Message from '../../../controls/Message.svelte';
  import NameField from '../../../controls/NameField.svelte';
  import NumberField from '../../../controls/NumberField.svelte';
  import type { Closable } from '../../../state/dialogs.svelte.ts';
  import { project } from '../../../state/project.svelte.ts';
  import { hasVehicles, makeExamples, suits } from '../examples.ts';
  import { addScenario } from '../new-scenario.ts';
  import PlanThumbnail from './PlanThumbnail.svelte';

  /** The dialog draws the preset at every keystroke. The command line takes more. */
  const MOST_AGENTS = 10_000;

  let { close }: Closable = $props();
  let chosen = $state('crossing');
  let agents = $state<number>();
  let text = $state<string>();
  let name = $state<string>();
  let addsExamples = $state(true);

  const preset = $derived(presets[chosen]);
  const suggestedName = $derived(project.freeName('scenario', preset.label));
  const { scenario, fault } = $derived.by((): { scenario?: Scenario; fault?: string } => {
    try {
      return { scenario: presetScenario(chosen, { agents, text: preset.text === undefined ? undefined : text }) };
    } catch (error) {
      return { fault: messageOf(error) };
    }
  });

  // The paper's presets choose their own model, and are meant to play at once.
  const lacksExamples = $derived(
    Boolean(
      scenario?.populations.some(({ model }) => model) &&
      !project.ofKind('graph').some((graph) => suits(graph, scenario)),
    ),
  );

  async function create(): Promise<void> {
    if (!scenario) return;
    const [made, withExamples] = [scenario, lacksExamples && addsExamples];
    await addScenario(name ?? suggestedName, made);
    if (withExamples) await makeExamples(hasVehicles(made));
    close();
  }
</script>

<Dialog title="Start from a preset" width={720} {close}>
  <div class="columns">
    <ul aria-label="Presets">
      {#each Object.entries(presets) as [key, { label }] (key)}
        <li><button class="line" aria-current={key === chosen} onclick={() => (chosen = key)}>{label}</button></li>
      {/each}
    </ul>
    <Form action="Create scenario" disabled={!scenario} run={create}>
      <PlanThumbnail {scenario} />
      <p class="quiet">{preset.help}</p>
      <NumberField
        label="Agents"
        unit={scenario && hasVehicles(scenario) ? 'in all' : 'people'}
        min={1}
        max={MOST_AGENTS}
        whole
        live
        placeholder={String(preset.agents)}
        bind:value={agents}
      />
      {#if preset.text !== undefined}
        <Field label="Text">
          <input maxlength="40" bind:value={() => text ?? preset.text, (typed) => (text = typed)} />
        </Field>
      {/if}
      <NameField bind:typed={name} suggested={suggestedName} />
      {#if lacksExamples}<Check
          label="Add synthetic examples for it"
          help="A made-up recording and a graph of it, which are labelled as synthetic"
          bind:checked={addsExamples}
        />{/if}
      <Message tone="error" text={fault} />
    </Form>
  </div>
</Dialog>

<style>
  .columns {
    display: grid;
    grid-template-columns: 200px minmax(0, 1fr);
    gap: 12px;
  }
</style>
