<script lang="ts">
  import { type Agent, TOP_SPEED } from '../../../../../core/scenario/format.ts';
  import CommandButton from '../../../../controls/CommandButton.svelte';
  import Field from '../../../../controls/Field.svelte';
  import { editCommands } from '../../editor/edit-commands.svelte.ts';
  import type { Editor } from '../../editor/editor.svelte.ts';
  import Amount from '../fields/Amount.svelte';
  import PointFields from '../fields/PointFields.svelte';
  import PopulationField from '../fields/PopulationField.svelte';

  let { editor, element: agent }: { editor: Editor; element: Agent } = $props();
</script>

<PopulationField {editor} id={agent.population} />
<Amount label="Enters at" unit="s" required bind:value={agent.time} />
<Amount
  label="Start delay"
  help="How long they stand before setting off"
  unit="s"
  min={0}
  placeholder="none"
  bind:value={agent.delay}
/>
<Amount label="Speed" unit="m/s" min={0.05} max={TOP_SPEED} placeholder="the population's" bind:value={agent.speed} />
<Field label="Party" help="Agents with the same label are companions, and share a goal and a pace">
  <input
    maxlength="200"
    placeholder="walks alone"
    value={agent.party ?? ''}
    onchange={({ currentTarget }) => (agent.party = currentTarget.value.trim() || undefined)}
  />
</Field>
{#if editor.selection.length > 1}
  <CommandButton command={editCommands(editor).companions} text="Make companions" look="plain" />
{:else}
  <PointFields label="Position" bind:value={agent.position} />
  {#if agent.goal}
    {@const goal = agent.goal}
    <PointFields label="Goal" bind:value={() => goal, (next) => (agent.goal = next)} />
    <button onclick={() => (agent.goal = undefined)}>Take routes in place of the goal</button>
  {/if}
{/if}
<details>
  <summary>Velocity on entering</summary>
  <div class="stack"><PointFields label="Velocity" unit="m/s" bind:value={agent.velocity} /></div>
</details>
