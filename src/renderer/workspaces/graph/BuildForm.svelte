<script lang="ts">
  import { untrack } from 'svelte';
  import { count } from '../../../core/facts.ts';
  import { graphParameters } from '../../../core/graph/parameters.ts';
  import type { Settings } from '../../../core/parameters.ts';
  import Check from '../../controls/Check.svelte';
  import Fold from '../../controls/Fold.svelte';
  import Form from '../../controls/Form.svelte';
  import NameField from '../../controls/NameField.svelte';
  import ParameterForm from '../../controls/ParameterForm.svelte';
  import { call } from '../../state/api.ts';
  import { jobs } from '../../state/jobs.svelte.ts';
  import { project } from '../../state/project.svelte.ts';
  import { selection } from '../../state/selection.svelte.ts';
  import { loadedTags } from './tagged.ts';

  interface Props {
    /** The recordings and settings that the form starts with. */
    from: number[];
    startSettings?: Settings;
    startBehaviours?: string[];
    secondary?: boolean;
    onbuilt?: () => void;
  }

  let { from, startSettings = {}, startBehaviours = [], secondary, onbuilt }: Props = $props();
  let ticked = $state.raw(untrack(() => from));
  let settings = $state.raw(untrack(() => startSettings));
  let wanted = $state.raw(untrack(() => startBehaviours));
  let name = $state<string>();

  const chosen = $derived(project.recordings.filter(({ id }) => ticked.includes(id)));
  const tags = loadedTags(() => chosen);
  /** The behaviours that these recordings are tagged with, and any other that is ticked. */
  const offered = $derived(
    project.behaviours
      .map(({ name: behaviour }) => {
        const own = tags.value?.filter((tag) => tag.behaviour === behaviour) ?? [];
        return { behaviour, seconds: own.reduce((sum, { start, end }) => sum + end - start, 0) };
      })
      .filter(({ behaviour, seconds }) => seconds > 0 || wanted.includes(behaviour)),
  );
  const behaviours = $derived(offered.map(({ behaviour }) => behaviour).filter((one) => wanted.includes(one)));
  const suggestedName = $derived(
    project.freeName(
      'graph',
      `${(behaviours.length ? behaviours : chosen.map((item) => item.name)).join(' + ').slice(0, 80)} graph`.trim(),
    ),
  );

  async function build(): Promise<void> {
    const graph = await jobs.finish(
      call('buildGraph', { name: name ?? suggestedName, recordings: chosen.map(({ id }) => id), behaviours, settings }),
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
  {#if offered.length > 0}
    <Fold title="Behaviours: {behaviours.join(', ') || 'all moments'}" inUse={startBehaviours.length > 0}>
      <div class="stack sources" role="group" aria-label="Behaviours">
        {#each offered as { behaviour, seconds } (behaviour)}
          <Check
            label="{behaviour} ({count(Math.round(seconds))} s)"
            help="Keeps only the ticked behaviours, with a lead-in and a lead-out. Everybody is still seen."
            bind:checked={
              () => wanted.includes(behaviour),
              (on) => (wanted = on ? [...wanted, behaviour] : wanted.filter((other) => other !== behaviour))
            }
          />
        {/each}
      </div>
    </Fold>
  {/if}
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
