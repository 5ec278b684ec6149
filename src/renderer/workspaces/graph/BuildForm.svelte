<script lang="ts">
  import { untrack } from 'svelte';
  import { graphParameters } from '../../../core/graph/parameters.ts';
  import type { Settings } from '../../../core/parameters.ts';
  import Check from '../../controls/Check.svelte';
  import Form from '../../controls/Form.svelte';
  import NameField from '../../controls/NameField.svelte';
  import ParameterForm from '../../controls/ParameterForm.svelte';
  import { call } from '../../state/api.ts';
  import { jobs } from '../../state/jobs.svelte.ts';
  import { project } from '../../state/project.svelte.ts';
  import { selection } from '../../state/selection.svelte.ts';

  interface Props {
    /** The recordings and settings that the form starts with. */
    from: number[];
    startSettings?: Settings;
    secondary?: boolean;
    onbuilt?: () => void;
  }

  let { from, startSettings = {}, secondary, onbuilt }: Props = $props();
  let ticked = $state.raw(untrack(() => from));
  let settings = $state.raw(untrack(() => startSettings));
  let name = $state<string>();

  const chosen = $derived(project.recordings.filter(({ id }) => ticked.includes(id)));
  const suggestedName = $derived(
    project.freeName(
      'graph',
      `${chosen
        .map((item) => item.name)
        .join(' + ')
        .slice(0, 80)} graph`.trim(),
    ),
  );

  async function build(): Promise<void> {
    const graph = await jobs.finish(
      call('buildGraph', { name: name ?? suggestedName, recordings: chosen.map(({ id }) => id), settings }),
    );
    await selection.showNew(graph, 'graph');
    onbuilt?.();
  }
</script>

<Form action="Build graph" run={build} disabled={chosen.length === 0} {secondary}>
  <p class="quiet">Simulated people will take their steps from these recordings:</p>
  <div class="stack sources" role="group" aria-label="Examples">
    {#each project.recordings as { id, name: label } (id)}
      <Check
        {label}
        bind:checked={
          () => ticked.includes(id), (on) => (ticked = on ? [...ticked, id] : ticked.filter((other) => other !== id))
        }
      />
    {/each}
  </div>
  <NameField bind:typed={name} suggested={suggestedName} />
  <ParameterForm parameters={graphParameters} bind:settings />
</Form>

<style>
  .sources {
    gap: 6px;
    max-height: 150px;
    overflow-y: auto;
  }
</style>
