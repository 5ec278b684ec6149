<script lang="ts">
  import Camera from '@lucide/svelte/icons/camera';
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import Keyboard from '@lucide/svelte/icons/keyboard';
  import Redo from '@lucide/svelte/icons/redo-2';
  import Search from '@lucide/svelte/icons/search';
  import Undo from '@lucide/svelte/icons/undo-2';
  import icon from '../../../resources/icon.svg';
  import CommandButton from '../controls/CommandButton.svelte';
  import Menu from '../controls/Menu.svelte';
  import { shownPictureCommand } from '../stage/picture-command.ts';
  import { type Command, commands, keysText } from '../state/commands.svelte.ts';
  import { project } from '../state/project.svelte.ts';
  import { selection, WORKSPACE_NAMES } from '../state/selection.svelte.ts';
  import { WORKSPACES } from '../workspaces/workspaces.ts';
  import { appCommands } from './app-commands.ts';
  import JobProgress from './JobProgress.svelte';

  const tabs = WORKSPACE_NAMES.map((name, index) => {
    const { label } = WORKSPACES[name];
    const command: Command = {
      group: 'Workspaces',
      title: `Go to ${label}`,
      keys: [`Alt+Digit${index + 1}`],
      run: () => selection.enter(name),
    };
    return { name, label, command };
  });
  commands.use(() => tabs.map(({ command }) => command));

  const menu = Object.values(appCommands).filter(({ group }) => group === 'Project');
  const picture = $derived(shownPictureCommand());
  const titled = (direction: 'undo' | 'redo'): Command => ({
    ...appCommands[direction],
    title: `${appCommands[direction].title} ${project.open?.[direction] ?? ''}`.trim(),
  });
</script>

<header>
  <div class="row project" title={project.path}>
    <Menu label="Project menu" entries={menu}>
      <img src={icon} alt="" width="18" height="18" />
      <h1 class="clip">{project.open?.name}</h1>
      <ChevronDown size={14} />
    </Menu>
  </div>
  <div class="row rest">
    <nav class="row" aria-label="Workspaces">
      {#each tabs as { name, label, command } (name)}<CommandButton
          {command}
          text={label}
          pressed={selection.workspace === name}
        />{/each}
    </nav>
    <span class="grow"></span>
    <JobProgress />
    <CommandButton command={titled('undo')} icon={Undo} />
    <CommandButton command={titled('redo')} icon={Redo} />
    {#if picture}<CommandButton command={picture} icon={Camera} />{/if}
    <CommandButton command={appCommands.keys} icon={Keyboard} />
    <CommandButton command={appCommands.palette} icon={Search} text={keysText(appCommands.palette)} look="plain" />
  </div>
</header>

<style>
  header {
    grid-area: top;
    display: grid;
    grid-template-columns: subgrid;
    border-bottom: 1px solid var(--border);
  }
  .project {
    padding: 0 6px;
  }
  .rest {
    grid-column: span 2;
    padding: 0 8px 0 6px;
  }
  h1 {
    font-size: inherit;
    font-weight: 600;
  }
  nav {
    flex: none;
    gap: 2px;
  }
  nav :global(button) {
    padding: 0 14px;
    font-weight: 550;
  }
</style>
