<script lang="ts">
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import Circle from '@lucide/svelte/icons/circle';
  import CommandButton from '../../../controls/CommandButton.svelte';
  import Section from '../../../controls/Section.svelte';
  import type { Editor } from '../editor/editor.svelte.ts';
  import { toolCommand, type ToolName } from '../tools/tools.ts';

  let { editor }: { editor: Editor } = $props();

  const { floor, obstacles, sources, fills, agents, exits, routes, recorded, roads, inflows } = $derived(
    editor.scenario,
  );
  const hasPeople = $derived(sources.length + fills.length + agents.length > 0 || Boolean(recorded));
  const hasAim = $derived(exits.length + routes.length > 0 || agents.some(({ goal }) => goal) || Boolean(recorded));
  const steps: [ToolName, string, boolean][] = $derived(
    roads.length > 0 && !hasPeople
      ? [
          ['road', 'Draw the roads', true],
          ['inflow', 'Click where vehicles come in', false],
        ]
      : [
          ['floor', 'Draw the floor', floor.length + obstacles.length > 0],
          ['source', 'Draw where people come in', hasPeople],
          ['exit', 'Draw where they leave', hasAim],
          ['route', 'Join the two with a route', routes.length > 0],
        ],
  );
</script>

{#if hasPeople ? !hasAim : inflows.length === 0}
  <Section title="First steps">
    <ol>
      {#each steps as [tool, text, isDone] (tool)}
        <li>
          <CommandButton
            command={toolCommand(editor, tool)}
            icon={isDone ? CircleCheck : Circle}
            {text}
            pressed={editor.tool === tool}
          />
        </li>
      {/each}
    </ol>
  </Section>
{/if}
