<script lang="ts">
  import type { LucideIcon } from '@lucide/svelte';
  import Layers from '@lucide/svelte/icons/layers';
  import Map from '@lucide/svelte/icons/map';
  import Network from '@lucide/svelte/icons/network';
  import Plus from '@lucide/svelte/icons/plus';
  import Route from '@lucide/svelte/icons/route';
  import Users from '@lucide/svelte/icons/users';
  import Video from '@lucide/svelte/icons/video';
  import { type Kind, KINDS } from '../../core/project/item.ts';
  import Menu from '../controls/Menu.svelte';
  import { type Command, commands } from '../state/commands.svelte.ts';
  import { project } from '../state/project.svelte.ts';
  import { newBatchCommand } from '../workspaces/debug/batches/batching.svelte.ts';
  import { newGraphCommand } from '../workspaces/graph/graph-commands.ts';
  import { newScenarioCommands } from '../workspaces/scenario/scenario-commands.ts';
  import { appCommands } from './app-commands.ts';
  import TreeItem from './TreeItem.svelte';

  const BRANCHES: Record<Kind, { title: string; icon: LucideIcon; adders: Command[] }> = {
    video: { title: 'Videos', icon: Video, adders: [appCommands.openVideo, appCommands.openImages] },
    recording: { title: 'Recordings', icon: Route, adders: [appCommands.importTracks, appCommands.catalogue] },
    graph: { title: 'Graphs', icon: Network, adders: [newGraphCommand] },
    scenario: { title: 'Scenarios', icon: Map, adders: newScenarioCommands },
    run: { title: 'Runs', icon: Users, adders: [] },
    batch: { title: 'Batches', icon: Layers, adders: [newBatchCommand] },
  };
  commands.use(() => [newGraphCommand, ...newScenarioCommands, newBatchCommand]);
</script>

<nav aria-label="Project">
  {#each KINDS as kind (kind)}
    {@const { title, icon, adders } = BRANCHES[kind]}
    <div class="row heading">
      <h2 class="caption grow">{title}</h2>
      {#if adders.length}<Menu label="Add a {kind}" entries={adders}><Plus size={14} /></Menu>{/if}
    </div>
    <ul aria-label={title}>
      {#each project.ofKind(kind) as item (item.id)}<TreeItem {item} {icon} />{/each}
    </ul>
  {/each}
</nav>

<style>
  nav {
    grid-area: tree;
    padding: 4px 6px;
    overflow-y: auto;
    border-right: 1px solid var(--border);
  }
  .heading {
    min-height: var(--control-height);
    padding-left: 8px;
    color: var(--quiet);
  }
  ul {
    margin-bottom: 6px;
  }
</style>
