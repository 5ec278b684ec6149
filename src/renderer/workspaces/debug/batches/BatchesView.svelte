<script lang="ts">
  import Empty from '../../../controls/Empty.svelte';
  import ItemSummary from '../../../controls/ItemSummary.svelte';
  import Pending from '../../../controls/Pending.svelte';
  import Section from '../../../controls/Section.svelte';
  import WorkspaceLayout from '../../../frame/WorkspaceLayout.svelte';
  import { call } from '../../../state/api.ts';
  import { loaded, versionOf } from '../../../state/loaded.svelte.ts';
  import { project } from '../../../state/project.svelte.ts';
  import ViewSwitch from '../ViewSwitch.svelte';
  import BatchForm from './BatchForm.svelte';
  import { batching } from './batching.svelte.ts';
  import BatchResults from './BatchResults.svelte';

  const { item } = $derived(batching);
  const scenarios = $derived(project.ofKind('scenario'));
  const canRun = $derived(scenarios.length > 0 && project.ofKind('graph').length > 0);
  const loading = loaded(
    () => versionOf(item),
    ({ id }) => call('batch', { item: id }),
  );
</script>

{#snippet tools()}<ViewSwitch />{/snippet}

<WorkspaceLayout {tools}>
  {#if !item}
    <Empty
      title="One run is one throw of the dice"
      text="A batch repeats a scenario over seeds and a grid of parameters, on all cores, and gives each figure's mean and spread. {canRun
        ? 'Set one up in the inspector.'
        : 'First build a graph and make a scenario.'}"
    />
  {:else if loading.value}
    {#key item.id}<BatchResults {item} batch={loading.value} />{/key}
  {:else}
    <Pending of={loading} />
  {/if}

  {#snippet inspector()}
    {#if item}<ItemSummary {item} />{/if}
    {#if canRun}<Section title="New batch"><BatchForm {scenarios} /></Section>{/if}
  {/snippet}
</WorkspaceLayout>
