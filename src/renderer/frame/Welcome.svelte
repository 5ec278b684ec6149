<script lang="ts">
  import CarFront from '@lucide/svelte/icons/car-front';
  import FileUp from '@lucide/svelte/icons/file-up';
  import Globe from '@lucide/svelte/icons/globe';
  import Sparkles from '@lucide/svelte/icons/sparkles';
  import Video from '@lucide/svelte/icons/video';
  import icon from '../../../resources/icon.svg';
  import CommandButton from '../controls/CommandButton.svelte';
  import { call } from '../state/api.ts';
  import { runCommand } from '../state/commands.svelte.ts';
  import { jobs } from '../state/jobs.svelte.ts';
  import { attempt } from '../state/notices.svelte.ts';
  import { fileName, folderOf } from '../state/paths.ts';
  import { project } from '../state/project.svelte.ts';
  import { presetCommand } from '../workspaces/scenario/scenario-commands.ts';
  import { appCommands } from './app-commands.ts';
  import JobProgress from './JobProgress.svelte';

  const STARTS = [
    { command: appCommands.sample, icon: Sparkles, text: 'A synthetic street, with every step ready to look at' },
    { command: appCommands.openVideo, icon: Video, text: 'Track the people in it, by hand or assisted' },
    {
      command: appCommands.importTracks,
      icon: FileUp,
      text: 'Real people, or another simulator’s run, in most formats',
    },
    { command: appCommands.catalogue, icon: Globe, text: 'UCY, ETH and Stanford scenes, in one click' },
    { command: presetCommand, icon: CarFront, text: 'Crowds and traffic that are ready to simulate' },
  ];
</script>

<main class="stack">
  <header class="row">
    <img src={icon} alt="" width="48" height="48" />
    <div>
      <h1>Footfall</h1>
      <p class="quiet">Simulate crowds that move like real people, and see where a simulation looks wrong.</p>
    </div>
  </header>
  <div class="starts">
    {#each STARTS as { command, icon: Icon, text } (command.title)}
      <button disabled={jobs.running.length > 0} onclick={() => runCommand(command)}>
        <Icon size={20} />
        <b>{command.title.replace('…', '')}</b>
        <span class="quiet">{text}</span>
      </button>
    {/each}
  </div>
  <section class="stack" aria-label="Recent projects">
    <div class="row">
      <h2 class="caption">Recent projects</h2>
      <div class="row grow progress"><JobProgress /></div>
      <CommandButton command={appCommands.backups} text="Restore a backup…" look="plain" />
      <CommandButton command={appCommands.newProject} text="New project…" look="plain" />
      <CommandButton command={appCommands.openProject} text="Open a project…" look="plain" />
    </div>
    <ul>
      {#each project.app?.recent ?? [] as path (path)}
        <li>
          <button class="line" onclick={() => attempt(() => call('openProject', { path }))}>
            <b>{fileName(path).replace(/\.footfall$/i, '')}</b><span class="quiet clip">{folderOf(path)}</span>
          </button>
        </li>
      {:else}
        <li class="quiet">
          None yet. A project is one file, and every edit is saved as you make it. You can drop files anywhere.
        </li>
      {/each}
    </ul>
  </section>
</main>

<style>
  main {
    max-width: 960px;
    height: 100%;
    margin: 0 auto;
    padding: 11vh 24px 24px;
    gap: 28px;
    overflow-y: auto;
  }
  header {
    gap: 14px;
  }
  h1 {
    font-size: 24px;
    line-height: 1.2;
  }
  b {
    font-weight: 600;
  }
  .starts {
    display: grid;
    grid-auto-columns: 1fr;
    grid-auto-flow: column;
    gap: 12px;
  }
  .starts button {
    flex-direction: column;
    align-items: flex-start;
    justify-content: flex-start;
    padding: 16px;
    border-radius: 8px;
    text-align: left;
    white-space: normal;
  }
  .starts b {
    font-size: 14px;
  }
  .starts :global(svg) {
    color: var(--accent);
  }
  .progress {
    justify-content: center;
  }
</style>
