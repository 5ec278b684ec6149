<script lang="ts">
  import { countRuns, parseSeeds, parseVaried } from '../../../../core/analysis/batches/design.ts';
  import { parseFlowLine } from '../../../../core/analysis/compare/flow.ts';
  import { counted } from '../../../../core/facts.ts';
  import { messageOf } from '../../../../core/input-error.ts';
  import type { Item } from '../../../../core/project/item.ts';
  import { models } from '../../../../core/simulation/models.ts';
  import Field from '../../../controls/Field.svelte';
  import Form from '../../../controls/Form.svelte';
  import Message from '../../../controls/Message.svelte';
  import NameField from '../../../controls/NameField.svelte';
  import NumberField from '../../../controls/NumberField.svelte';
  import ParameterForm from '../../../controls/ParameterForm.svelte';
  import SelectField from '../../../controls/SelectField.svelte';
  import { call } from '../../../state/api.ts';
  import { edits } from '../../../state/edits.ts';
  import { jobs } from '../../../state/jobs.svelte.ts';
  import { project } from '../../../state/project.svelte.ts';
  import { selection } from '../../../state/selection.svelte.ts';
  import { RunChoices } from '../../scenario/run-choices.svelte.ts';
  import { batching } from './batching.svelte.ts';
  import VariedFields from './VariedFields.svelte';

  /** Never empty. */
  let { scenarios }: { scenarios: Item[] } = $props();

  const choices = new RunChoices(selection.item?.kind === 'run' ? selection.item : undefined);
  let scenarioId = $state(project.inputOf(selection.item, 'scenario')?.id);
  /** By scenario. Null is none. */
  let references = $state<Record<number, number | null | undefined>>({});
  let seeds = $state('1-5');
  let lineText = $state('');
  let vary = $state.raw<{ key: string; values: string }[]>([]);

  const optionsOf = (items: readonly Item[]): [number, string][] => items.map(({ id, name }) => [id, name]);
  const scenario = $derived(scenarios.find(({ id }) => id === scenarioId) ?? scenarios[scenarios.length - 1]);
  const reference = $derived.by(() => {
    const chosen = references[scenario.id];
    if (chosen === null) return null;
    return (
      (project.item(chosen) ?? project.inputOf(scenario, 'replay') ?? project.inputOf(scenario, 'lesson'))?.id ?? null
    );
  });
  const { parameters } = $derived(models[choices.model]);
  const fixed = $derived(
    Object.fromEntries(Object.entries(parameters).filter(([key]) => !vary.some((one) => one.key === key))),
  );
  const suggestedName = $derived(project.freeName('batch', `${scenario.name.replace(/ replay$/, '')} batch`));
  const size = $derived.by(() => {
    try {
      return { runs: countRuns({ seeds: parseSeeds(seeds), varied: parseVaried(parameters, vary) }) };
    } catch (error) {
      return { fault: messageOf(error) };
    }
  });

  function chooseModel(model: string): void {
    vary = [];
    Object.assign(choices, { model, settings: {} });
  }

  async function run(): Promise<void> {
    const line = lineText.trim() ? parseFlowLine(lineText) : undefined;
    const request = {
      ...choices.request,
      name: choices.name ?? suggestedName,
      scenario: scenario.id,
      seeds,
      vary,
      reference,
      line,
    };
    const batch = await jobs.finish(edits.inTurn(() => call('runBatch', request)));
    choices.name = undefined;
    batching.choose(batch);
  }
</script>

<Form action={size.runs ? `Start ${counted(size.runs, 'run')}` : 'Start'} {run} disabled={!size.runs}>
  <SelectField
    label="Scenario"
    options={optionsOf(scenarios)}
    bind:value={() => scenario.id, (id) => (scenarioId = id)}
  />
  <SelectField
    label="Examples"
    help="The graph for the populations that name none"
    options={optionsOf(project.ofKind('graph'))}
    bind:value={() => choices.graph?.id, (id) => (choices.graphId = id)}
  />
  <SelectField
    label="Model"
    options={Object.entries(models).map(([key, { label }]) => [key, label] as const)}
    bind:value={() => choices.model, chooseModel}
  />
  <SelectField
    label="Reference"
    help="Gives each run a distance and a detection, as in the Compare view"
    options={[[null, 'None'], ...optionsOf(project.recordings)]}
    bind:value={() => reference, (id) => (references[scenario.id] = id)}
  />
  <Field label="Seeds" help="Numbers and ranges, as 1-10 or 1, 4, 9"><input required bind:value={seeds} /></Field>
  <VariedFields {parameters} bind:vary />
  <details>
    <summary>In every run</summary>
    <div class="stack">
      <NumberField label="Run for" unit="s" min={0.1} placeholder="the scenario's" bind:value={choices.duration} />
      <Field
        label="Flow line"
        help="Its two ends. Left empty, it is the line drawn on the reference in the Compare view."
      >
        <input placeholder="x1, y1, x2, y2" bind:value={lineText} /><span class="quiet">m</span>
      </Field>
      <ParameterForm parameters={fixed} bind:settings={choices.settings} />
    </div>
  </details>
  <NameField bind:typed={choices.name} suggested={suggestedName} />
  <Message tone="warning" text={size.fault} />
</Form>
