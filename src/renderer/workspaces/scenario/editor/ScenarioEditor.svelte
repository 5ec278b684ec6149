<script lang="ts">
  import CirclePlay from '@lucide/svelte/icons/circle-play';
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import Magnet from '@lucide/svelte/icons/magnet';
  import { untrack } from 'svelte';
  import { populationLooks } from '../../../../core/drawing/scenario-run.ts';
  import type { Item } from '../../../../core/project/item.ts';
  import { hasAnyone } from '../../../../core/scenario/bodies.ts';
  import type { Problem } from '../../../../core/scenario/check.ts';
  import { unsuitedPopulations } from '../../../../core/simulation/suitability.ts';
  import { timeSpanOf } from '../../../../core/trajectories/recording.ts';
  import CommandButton from '../../../controls/CommandButton.svelte';
  import ItemSummary from '../../../controls/ItemSummary.svelte';
  import Menu from '../../../controls/Menu.svelte';
  import WorkspaceLayout from '../../../frame/WorkspaceLayout.svelte';
  import { display } from '../../../stage/display.svelte.ts';
  import DisplayToggles from '../../../stage/DisplayToggles.svelte';
  import { clock } from '../../../state/clock.svelte.ts';
  import { type Command, commands } from '../../../state/commands.svelte.ts';
  import { loadedRecording } from '../../../state/loaded.svelte.ts';
  import { project } from '../../../state/project.svelte.ts';
  import { theme } from '../../../state/theme.svelte.ts';
  import { trackLanes } from '../../../timeline/lanes.ts';
  import Timeline from '../../../timeline/Timeline.svelte';
  import { loadedPicture } from '../backdrop-picture.ts';
  import { crowdLanes, eventLanes, lightLanes } from '../crowd-lanes.ts';
  import { graphOf } from '../examples.ts';
  import { ghostsOf } from '../ghosts.ts';
  import FirstSteps from '../inspector/FirstSteps.svelte';
  import Problems from '../inspector/Problems.svelte';
  import ScenarioInspector from '../inspector/ScenarioInspector.svelte';
  import SelectionInspector from '../inspector/SelectionInspector.svelte';
  import RunForm from '../RunForm.svelte';
  import ToolOptions from '../tools/ToolOptions.svelte';
  import ToolRail from '../tools/ToolRail.svelte';
  import { TOOLS } from '../tools/tools.ts';
  import { drawing } from './drawing-options.svelte.ts';
  import { editCommands } from './edit-commands.svelte.ts';
  import { Editor } from './editor.svelte.ts';
  import EditorStage from './EditorStage.svelte';
  import { fileCommands } from './file-commands.ts';
  import { Preview } from './preview.svelte.ts';
  import PreviewStatus from './PreviewStatus.svelte';
  import { StoredScenario, type Version } from './stored-scenario.svelte.ts';
  import { Survey } from './survey.svelte.ts';

  let { item, opened }: { item: Item<'scenario'>; opened: Version } = $props();
  let stage = $state<EditorStage>();

  const stored = untrack(() => new StoredScenario(item.id, opened));
  const editor = new Editor(stored, () => stage?.fit());
  const { choices } = editor;
  const { scenario } = $derived(editor);
  const revision = $derived(stored.saved.revision);
  const version = $derived({ item: stored.id, revision });
  const hasPeople = $derived(hasAnyone(stored.saved.scenario));
  const unsuited = $derived(
    unsuitedPopulations(
      stored.saved.scenario,
      choices.model,
      (one) => graphOf(one, choices.graph)?.details.secondsByKind,
    ),
  );
  const hindrance = $derived.by(() => {
    if (!drawing.previews) return 'The preview is off.';
    if (!hasPeople) return 'A preview plays as soon as there are people.';
    if (unsuited.length > 0) return unsuited[0].sentence;
    return choices.graph ? undefined : 'A preview needs a graph of examples.';
  });
  const survey = new Survey(() => ({ ...version, seed: choices.seed }));
  const preview = new Preview(() => (hindrance ? undefined : { ...version, ...choices.request }));
  const picture = loadedPicture(() => scenario.backdrop);

  const recording = $derived(
    project.recordings.find(({ name }) => name === scenario.recorded?.recording) ?? project.inputOf(item, 'replay'),
  );
  const real = loadedRecording(() => recording);
  const ghosts = $derived(display.ghosts ? ghostsOf(real.value, scenario.recorded?.share, choices.seed) : []);
  // Between two previews the clock stays as it is, but before the first it would be that of the last item shown.
  let hasSetClock = false;
  $effect(() => {
    if (preview.span || (preview.outcome.loading && hasSetClock)) return;
    hasSetClock = true;
    clock.pause();
    clock.cover(real.value ? timeSpanOf(real.value.tracks) : { start: 0, end: scenario.duration ?? 0 });
  });
  const lanes = $derived(
    preview.span || preview.outcome.loading
      ? [
          ...eventLanes(scenario.events, clock.span),
          ...lightLanes(scenario, clock.span),
          ...crowdLanes(preview.tracks, populationLooks(scenario), preview.outcome.value?.stuck),
        ]
      : trackLanes(ghosts, theme.colours.ghost),
  );

  const entry = $derived(TOOLS[editor.tool]);
  const pencil = $derived(drawing.pencils[editor.tool] ?? entry.pencils?.[0] ?? 'line');
  const tool = $derived(entry.make(editor, pencil));
  $effect(() => {
    void tool;
    editor.snapped = undefined;
  });

  const table = editCommands(editor);
  const files = Object.values(fileCommands(editor, picture.retry));
  const togglePreview: Command = {
    group: 'Scenario',
    title: 'Play a preview after each edit',
    run: () => (drawing.previews = !drawing.previews),
  };
  const simulate: Command = {
    group: 'Scenario',
    title: 'Simulate and keep the run',
    keys: ['$mod+Enter'],
    enabled: () => hasPeople && Boolean(choices.graph),
    run: () => choices.simulate(item),
  };
  commands.use(() => [...Object.values(table), ...files, togglePreview, simulate]);

  function showProblem({ element, position }: Problem): void {
    editor.tool = 'select';
    editor.select(element === undefined ? [] : [element]);
    if (position) stage?.centreOn(position);
  }

  /** Enter leaves a field, so that the next key is a command again. Elsewhere a key goes to the tool first. */
  function onKey(event: KeyboardEvent): void {
    const { target, key } = event;
    if (document.querySelector('dialog[open]')) return;
    if (target instanceof HTMLInputElement && !['checkbox', 'range'].includes(target.type)) {
      if (key !== 'Enter') return;
      event.preventDefault();
      target.blur();
    } else if (!event.defaultPrevented && tool.key?.(event)) event.preventDefault();
  }
</script>

<svelte:document onkeydowncapture={onKey} />

<WorkspaceLayout>
  {#snippet tools()}
    <ToolOptions {editor} {pencil} />
    <span class="grow"></span>
    <CommandButton command={table.snap} icon={Magnet} pressed={drawing.snaps} />
    <CommandButton command={togglePreview} icon={CirclePlay} pressed={drawing.previews} />
    <DisplayToggles offered={recording ? ['trails', 'ghosts'] : ['trails']} />
    <hr />
    <Menu label="Import and export" entries={files}><FolderOpen size={15} />File</Menu>
  {/snippet}

  <ToolRail {editor} />
  <EditorStage
    bind:this={stage}
    {editor}
    {tool}
    scene={(project.inputOf(item, 'replay') ?? item).id}
    {preview}
    {survey}
    picture={picture.value}
    {ghosts}
  />

  {#snippet inspector()}
    <div class="inspector">
      <div class="properties">
        {#if editor.selection.length}
          {#key [...editor.selected].join()}<SelectionInspector {editor} />{/key}
        {:else}
          <ItemSummary {item} brief />
          <ScenarioInspector {editor} {picture} />
        {/if}
      </div>
      <div class="next">
        <FirstSteps {editor} />
        {#if hasPeople}<Problems
            problems={survey.problems && [...survey.problems, ...unsuited]}
            onchoose={showProblem}
          />{/if}
        <section class="stack" aria-label="Next step: simulate">
          <RunForm scenario={item} {choices} disabled={!hasPeople} />
        </section>
      </div>
    </div>
  {/snippet}

  {#snippet timeline()}<Timeline {lanes}><PreviewStatus {preview} {hindrance} /></Timeline>{/snippet}
</WorkspaceLayout>

<style>
  .inspector {
    display: flex;
    flex-direction: column;
    height: 100%;
  }
  .properties {
    flex: 1;
    min-height: 0;
    overflow-y: auto;
  }
  .next {
    margin-top: -1px;
    border-top: 1px solid var(--border);
  }
  section {
    padding: 8px 12px 12px;
  }
</style>
