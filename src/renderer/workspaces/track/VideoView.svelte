<script lang="ts">
  import BrickWall from '@lucide/svelte/icons/brick-wall';
  import Crosshair from '@lucide/svelte/icons/crosshair';
  import Grid from '@lucide/svelte/icons/grid-3x3';
  import MapIcon from '@lucide/svelte/icons/map';
  import Ruler from '@lucide/svelte/icons/ruler';
  import ScanFace from '@lucide/svelte/icons/scan-search';
  import ZoomIn from '@lucide/svelte/icons/zoom-in';
  import { untrack } from 'svelte';
  import { metreGrid } from '../../../core/calibration/visible-ground.ts';
  import { OBSTACLE_COLOUR, paintMetreGrid } from '../../../core/drawing/ground-overlay.ts';
  import { toScreen } from '../../../core/drawing/pen.ts';
  import { paintPeople } from '../../../core/drawing/people-overlay.ts';
  import { paintObstacles } from '../../../core/drawing/plan.ts';
  import type { Item } from '../../../core/project/item.ts';
  import CommandButton from '../../controls/CommandButton.svelte';
  import Legend from '../../controls/Legend.svelte';
  import WorkspaceLayout from '../../frame/WorkspaceLayout.svelte';
  import { trailSeconds } from '../../stage/display.svelte.ts';
  import DisplayToggles from '../../stage/DisplayToggles.svelte';
  import Stage from '../../stage/Stage.svelte';
  import type { Painter, Pointer, Tool } from '../../stage/tool.ts';
  import { clock } from '../../state/clock.svelte.ts';
  import { type Command, commands } from '../../state/commands.svelte.ts';
  import { selection } from '../../state/selection.svelte.ts';
  import { theme } from '../../state/theme.svelte.ts';
  import Timeline from '../../timeline/Timeline.svelte';
  import { openVideo, paintFrame } from '../../video/open-video.svelte.ts';
  import { Assistant } from './assistant.svelte.ts';
  import { paintCrosshair, paintMagnifier } from './magnifier.ts';
  import { crosshairCommands, movingCommands } from './moving-commands.ts';
  import CalibrationPanel from './panels/CalibrationPanel.svelte';
  import MissingVideo from './panels/MissingVideo.svelte';
  import ObstaclePanel from './panels/ObstaclePanel.svelte';
  import PeoplePanel from './panels/PeoplePanel.svelte';
  import VideoPanel from './panels/VideoPanel.svelte';
  import { personLane, UNSURE_COLOUR } from './person-lanes.ts';
  import { calibrateTool } from './tools/calibrate-tool.ts';
  import { CalibrationDraft } from './tools/calibration-draft.svelte.ts';
  import { followTool } from './tools/follow-tool.svelte.ts';
  import { markTool } from './tools/mark-tool.ts';
  import { ObstacleTool } from './tools/obstacle-tool.svelte.ts';
  import type { TrackTool } from './tools/track-tool.ts';
  import TopView from './TopView.svelte';
  import { habits, Tracking } from './tracking.svelte.ts';

  let { item }: { item: Item<'video'> } = $props();

  const { video, frames } = openVideo(
    () => item,
    () => clock.frame,
  );
  const tracking = new Tracking(video, frames);
  const assistant = new Assistant(tracking);
  const draft = new CalibrationDraft(video);
  const obstacleTool = new ObstacleTool(tracking);
  let stage = $state<Stage>();
  const pixel = (): number => 1 / (stage?.viewport.view.scale ?? 1);

  const TOOLS = {
    follow: { text: 'Follow', key: 'a', icon: ScanFace, tool: followTool(tracking, assistant, pixel) },
    mark: { text: 'Mark', key: 'm', icon: Crosshair, tool: markTool(tracking, assistant, pixel) },
    calibrate: { text: 'Calibrate', key: 'c', icon: Ruler, tool: calibrateTool(tracking, draft) },
    obstacles: { text: 'Obstacles', key: 'o', icon: BrickWall, tool: obstacleTool },
  };
  type ToolName = keyof typeof TOOLS;
  let toolName = $state<ToolName>('follow');
  const active: TrackTool = $derived(TOOLS[toolName].tool);
  const isCalibrating = $derived(toolName === 'calibrate');
  const isTracking = $derived(toolName === 'follow' || toolName === 'mark');

  const group = 'Track';
  const choosers = (Object.keys(TOOLS) as ToolName[]).map((name) => {
    const command: Command = {
      group,
      title: `${TOOLS[name].text} tool`,
      keys: [TOOLS[name].key],
      run: () => (toolName = name),
    };
    return { name, command, ...TOOLS[name] };
  });
  const toggles = (
    [
      ['magnifier', 'Show the magnifier', 'z', ZoomIn],
      ['grid', 'Show the metre grid', 'Shift+C', Grid],
      ['topView', 'Show the top view', 'p', MapIcon],
    ] as const
  ).map(([name, title, key, icon]) => {
    const enabled = (): boolean => name === 'magnifier' || (video.solved !== undefined && !isCalibrating);
    return { name, icon, command: { group, title, keys: [key], enabled, run: () => (habits[name] = !habits[name]) } };
  });
  const own: Command[] = [
    ...[...choosers, ...toggles].map(({ command }) => command),
    {
      group,
      title: 'Stop following',
      keys: ['Escape'],
      enabled: () => assistant.isRunning,
      run: () => assistant.stop(),
    },
    {
      group,
      title: 'Cancel the obstacle',
      keys: ['Escape'],
      enabled: () => obstacleTool.corners.length > 0,
      run: () => (obstacleTool.corners = []),
    },
    ...movingCommands(tracking),
    ...crosshairCommands(tracking, () => active, pixel),
  ];
  commands.use(() => own);

  const isLoaded = $derived(video.times.length > 0);
  $effect.pre(() => {
    const { times } = video;
    if (times.length === 0) return;
    untrack(() => {
      // Another frame rate changes every time, and the user should stay on their frame.
      const frame = clock.frames?.length === times.length ? clock.frame : undefined;
      clock.cover({ start: 0, end: times[times.length - 1] }, times);
      if (frame !== undefined) clock.seekFrame(frame);
    });
  });

  const people = $derived(
    video.people.map((person) => (tracking.draft?.id === person.id ? tracking.draft : assistant.withProgress(person))),
  );
  const gridLines = $derived(video.solved && (habits.grid || isCalibrating) ? metreGrid(video.solved).lines : []);

  const scene: Painter = (pen, view) => {
    paintFrame(pen, view, frames.shown);
    paintMetreGrid(pen, view, gridLines);
    paintObstacles(pen, view, obstacleTool.obstacles, OBSTACLE_COLOUR);
    if (frames.shown && !isCalibrating)
      paintPeople(pen, view, people, frames.shown.frame, video.times, {
        trail: trailSeconds(),
        selected: selection.person,
      });
  };
  const overlay: Painter = (pen, view) => {
    const { cursor } = tracking;
    active.paint?.(pen, view);
    if (cursor?.byKeyboard) paintCrosshair(pen, toScreen(view, cursor));
    if (!cursor || !habits.magnifier || clock.playing) return;
    paintMagnifier(pen, view, cursor, (_, enlarged) => {
      scene(pen, enlarged);
      active.paint?.(pen, enlarged);
    });
  };

  const isInPicture = ({ x, y }: Pointer): boolean =>
    x >= 0 && y >= 0 && x <= video.size.width && y <= video.size.height;
  const tool: Tool = $derived({
    hint: active.hint,
    cursor: active.cursor,
    click: (pointer) => (isInPicture(pointer) ? active.click?.(pointer) : (selection.person = undefined)),
    drag: active.drag,
    hover: (pointer) => (tracking.cursor = pointer && { x: pointer.x, y: pointer.y, byKeyboard: false }),
  });

  function describe(pointer: Pointer): string {
    const ground = video.solved?.floorToGround(pointer);
    return `${pointer.x.toFixed(0)}, ${pointer.y.toFixed(0)} px${ground ? `   x ${ground.x.toFixed(2)} m   y ${ground.y.toFixed(2)} m` : ''}`;
  }
</script>

{#snippet timeline()}
  <Timeline lanes={people.map((person) => personLane(person, video.times, theme.colours.text))}>
    <Legend
      entries={[
        { label: 'Your keyframe', colour: theme.colours.text },
        { label: 'Tracker unsure', colour: UNSURE_COLOUR },
      ]}
    />
  </Timeline>
{/snippet}

<WorkspaceLayout timeline={isLoaded ? timeline : undefined}>
  {#snippet tools()}
    {#each choosers as { name, command, icon, text } (name)}<CommandButton
        {command}
        {icon}
        {text}
        pressed={toolName === name}
      />{/each}
    <span class="grow"></span>
    <DisplayToggles offered={['trails']} />
    {#each toggles as { name, command, icon } (name)}<CommandButton {command} {icon} pressed={habits[name]} />{/each}
  {/snippet}

  {#if frames.error}
    <MissingVideo {item} {frames} />
  {:else if isLoaded}
    <div class="picture" data-frame={frames.shown?.frame}>
      <Stage
        bind:this={stage}
        isVideo
        scene="pixels {video.id}"
        bounds={{ minX: 0, minY: 0, maxX: video.size.width, maxY: video.size.height }}
        moving={scene}
        {overlay}
        handles={active.handles}
        {tool}
        {describe}
      />
      {#if frames.shown?.frame !== clock.frame && !clock.playing}<span class="loading">
          Loading frame {clock.frame}…
        </span>{/if}
    </div>
    {#if isCalibrating || (habits.topView && video.solved)}<TopView {tracking} />{/if}
  {/if}

  {#snippet inspector()}
    {#if isLoaded}
      {#if isTracking}
        <PeoplePanel {tracking} {assistant} byHand={toolName === 'mark'} />
      {:else if isCalibrating}
        <CalibrationPanel {video} {draft} />
      {:else}
        <ObstaclePanel {video} tool={obstacleTool} />
      {/if}
      <VideoPanel {item} {tracking} oncalibrate={isCalibrating ? undefined : () => (toolName = 'calibrate')} />
    {/if}
  {/snippet}
</WorkspaceLayout>

<style>
  .picture {
    position: relative;
    flex: 1;
    min-width: 0;
  }
  .loading {
    position: absolute;
    top: 8px;
    left: 8px;
    padding: 2px 8px;
    border-radius: var(--radius);
    background: var(--raised);
    animation: appear 0s 0.12s both;
  }
  @keyframes appear {
    from {
      visibility: hidden;
    }
  }
</style>
