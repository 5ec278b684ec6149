<script lang="ts">
  import { selection } from '../state/selection.svelte.ts';
  import { status } from '../state/status.svelte.ts';
  import { WORKSPACES } from '../workspaces/workspaces.ts';
  import { layout } from './layout.svelte.ts';
  import ProjectConcern from './ProjectConcern.svelte';
  import ProjectTree from './ProjectTree.svelte';
  import TopBar from './TopBar.svelte';

  const Workspace = $derived(WORKSPACES[selection.workspace].component);
</script>

<div class="frame" style:--timeline="{layout.timelineHeight}px">
  <TopBar />
  <ProjectTree />
  <Workspace />
  <footer class="row quiet">
    <span class="grow clip">{status.hint}</span><span class="position">{status.position}</span>
  </footer>
</div>
<ProjectConcern />

<style>
  .frame {
    display: grid;
    grid-template:
      'top top top' 38px
      'tree stage inspector' minmax(0, 1fr)
      'timeline timeline inspector' auto
      'status status status' 24px
      / clamp(190px, 14vw, 340px) minmax(0, 1fr) clamp(300px, 21vw, 460px);
    height: 100%;
  }
  footer {
    grid-area: status;
    padding: 0 12px;
    border-top: 1px solid var(--border);
    font-size: 11.5px;
  }
  .position {
    white-space: pre;
  }
</style>
