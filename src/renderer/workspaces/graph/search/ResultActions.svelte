<script lang="ts">
  import { counted } from '../../../../core/facts.ts';
  import { decimal } from '../../../../core/formats/lines.ts';
  import { csvCell, csvLines } from '../../../../core/formats/spreadsheet.ts';
  import type { Found } from '../../../../core/graph/explore/search.ts';
  import type { GraphSettings } from '../../../../core/graph/parameters.ts';
  import CommandButton from '../../../controls/CommandButton.svelte';
  import Form from '../../../controls/Form.svelte';
  import NameField from '../../../controls/NameField.svelte';
  import Section from '../../../controls/Section.svelte';
  import SelectField from '../../../controls/SelectField.svelte';
  import { saveFile } from '../../../dialogs/files.ts';
  import { call } from '../../../state/api.ts';
  import { type Command, commands } from '../../../state/commands.svelte.ts';
  import { edits } from '../../../state/edits.ts';
  import { jobs } from '../../../state/jobs.svelte.ts';
  import { notices } from '../../../state/notices.svelte.ts';
  import { project } from '../../../state/project.svelte.ts';
  import { selection } from '../../../state/selection.svelte.ts';
  import { exploring } from '../exploring.svelte.ts';

  /** `behaviour` is given when the ticked results are exactly its tags. */
  let { ticked, settings, behaviour }: { ticked: Found[]; settings: GraphSettings; behaviour?: string } = $props();
  let wish = $state<string>();
  let name = $state<string>();
  const tag = $derived((project.behaviours.find((one) => one.name === wish) ?? project.behaviours.at(0))?.name);
  const suggested = $derived(project.freeName('graph', `${behaviour ?? 'Found moments'} graph`));
  const moments = $derived(counted(ticked.length, 'moment'));

  async function tagThem(): Promise<void> {
    if (tag === undefined) return;
    const [request, done] = [{ episodes: ticked, behaviour: tag }, `Tagged ${moments} as ${tag}.`];
    await edits.inTurn(() => call('tagEpisodes', request));
    notices.show(done);
  }

  async function build(): Promise<void> {
    const recordings = [...new Set(ticked.map(({ recording }) => recording))];
    const kept = behaviour === undefined ? { episodes: ticked } : { behaviours: [behaviour] };
    const graph = await jobs.finish(call('buildGraph', { name: name ?? suggested, recordings, settings, ...kept }));
    await selection.showNew(graph, 'graph');
    exploring.view = 'Nodes';
  }

  function csv(): string {
    const rows = ticked.map((one) => [
      ...[project.item(one.recording)?.name ?? '', one.person, one.behaviour ?? ''].map(csvCell),
      ...[one.start, one.end, one.time, one.distance].map((value) => (value === undefined ? '' : decimal(value, 4))),
    ]);
    return csvLines([['recording', 'person', 'behaviour', 'start', 'end', 'time', 'distance'], ...rows]);
  }

  const save: Command = {
    group: 'Graph',
    title: 'Save the ticked results as CSV…',
    enabled: () => ticked.length > 0,
    run: () => saveFile('Found moments.csv', csv),
  };
  commands.use(() => [save]);
</script>

{#if tag !== undefined}
  <Section title="Tag the ticked">
    <Form action="Tag {moments}" run={tagThem} disabled={ticked.length === 0} secondary>
      <SelectField
        label="Tag as"
        options={project.behaviours.map((one) => [one.name, one.name] as const)}
        bind:value={() => tag, (next) => (wish = next)}
      />
    </Form>
  </Section>
{/if}
<Section title="Next step: build a graph">
  <Form action="Build from {moments}" run={build} disabled={ticked.length === 0}>
    <p class="quiet">Each is kept with {settings.margin} s before and after it.</p>
    <NameField bind:typed={name} {suggested} />
  </Form>
  <CommandButton command={save} text="Save as CSV…" look="plain" />
</Section>
