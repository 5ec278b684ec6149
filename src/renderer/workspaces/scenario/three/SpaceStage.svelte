<script lang="ts">
  import { untrack } from 'svelte';
  import { MOUSE } from 'three';
  import { OrbitControls } from 'three/addons/controls/OrbitControls.js';
  import { counted } from '../../../../core/facts.ts';
  import type { Staging } from '../../../../core/figures/staging.ts';
  import { vehicleOf } from '../../../../core/figures/vehicles.ts';
  import { distance, type Point } from '../../../../core/geometry/point.ts';
  import { messageOf } from '../../../../core/input-error.ts';
  import type { Item } from '../../../../core/project/item.ts';
  import { positionAt } from '../../../../core/trajectories/recording.ts';
  import Empty from '../../../controls/Empty.svelte';
  import Message from '../../../controls/Message.svelte';
  import { pictureCommand } from '../../../stage/picture-command.ts';
  import { CLICK_REACH } from '../../../stage/pick-person.ts';
  import { clock } from '../../../state/clock.svelte.ts';
  import { type Command, commands } from '../../../state/commands.svelte.ts';
  import { selection } from '../../../state/selection.svelte.ts';
  import { status } from '../../../state/status.svelte.ts';
  import { theme } from '../../../state/theme.svelte.ts';
  import { CrowdScene, type Shot } from './crowd-scene.ts';
  import { runView } from './run-view.svelte.ts';
  import StageCaption from './StageCaption.svelte';

  let { run, staging }: { run: Item; staging: Staging } = $props();

  let [width, height] = $state([0, 0]);
  let scene = $state.raw<CrowdScene>();
  let controls = $state.raw<OrbitControls>();
  let fault = $state<string>();
  let present = $state(0);
  let pressed: Point | undefined;

  const person = $derived(staging.troupes.flatMap(({ tracks }) => tracks).find(({ id }) => id === selection.person));
  const hasVehicles = $derived(staging.troupes.some(({ tracks }) => tracks.some(vehicleOf)));
  const time = $derived(staging.windows?.timeShown() ?? clock.time);
  const isLooking = $derived(Boolean(runView.throughEyes && person && positionAt(person, time)));
  const shot: Shot = $derived({
    time,
    palette: theme.palette,
    orbit: runView.orbitOf(run),
    eyes: isLooking ? person?.id : undefined,
    marked: person && { id: person.id, colour: theme.colours.highlight },
  });

  function mount(container: HTMLElement): (() => void) | undefined {
    let made: CrowdScene;
    try {
      made = new CrowdScene(staging);
    } catch (error) {
      fault = messageOf(error);
      return undefined;
    }
    container.append(made.canvas);
    const orbiting = new OrbitControls(made.orbitCamera, made.canvas);
    orbiting.mouseButtons = { LEFT: MOUSE.ROTATE, MIDDLE: MOUSE.PAN, RIGHT: MOUSE.PAN };
    Object.assign(orbiting, {
      maxPolarAngle: 0.495 * Math.PI,
      minDistance: 1,
      screenSpacePanning: false,
      zoomToCursor: true,
    });
    orbiting.addEventListener('change', () =>
      runView.setOrbit(run, { position: made.orbitCamera.position.toArray(), target: orbiting.target.toArray() }),
    );
    // The graphics card may drop the context, as on waking from sleep.
    made.canvas.addEventListener('webglcontextrestored', () => made.draw(shot));
    [scene, controls] = [made, orbiting];
    return () => {
      orbiting.dispose();
      made.canvas.remove();
      made.dispose();
    };
  }

  $effect(() => {
    if (!scene || !width || !height) return;
    scene.resize(width * devicePixelRatio, height * devicePixelRatio);
    untrack(draw);
  });
  $effect(draw);
  $effect(() => {
    if (fault) return;
    status.hint = isLooking
      ? 'Space plays. Click someone to look through their eyes. E goes back to the orbit.'
      : 'Drag to orbit, right or middle drag to pan, wheel to zoom, F to fit. Click someone and press E for their eyes.';
    return () => (status.hint = '');
  });

  function draw(): void {
    if (!scene || !controls) return;
    const orbit = shot.orbit ?? scene.wholeOrbit();
    controls.enabled = !isLooking;
    controls.target.set(...orbit.target);
    present = scene.draw({ ...shot, orbit });
  }

  function pick({ offsetX: x, offsetY: y, button }: PointerEvent): void {
    if (button !== 0 || !pressed || distance(pressed, { x, y }) > CLICK_REACH) return;
    const id = scene?.personAt({ x: x / height, y: y / height }, CLICK_REACH / height);
    if (id !== undefined || !isLooking) selection.person = id;
  }

  /** WebGL keeps a picture only until it is shown, so it is drawn again here. */
  function picture(): Promise<Blob | string> {
    draw();
    return new Promise((resolve) => scene?.canvas.toBlob((blob) => resolve(blob ?? '')));
  }

  const own: Command[] = [
    { group: 'Stage', title: 'Fit to the stage', keys: ['f'], run: () => runView.setOrbit(run, undefined) },
    pictureCommand(() => run.name, picture),
  ];
  commands.use(() => (fault ? [] : own));
</script>

{#if fault}
  <Empty title="3D cannot be shown" text={fault}>
    <button onclick={() => (runView.name = 'plan')}>Back to the plan</button>
  </Empty>
{:else}
  <div
    class="space"
    role="application"
    aria-label="3D view"
    bind:clientWidth={width}
    bind:clientHeight={height}
    onpointerdown={({ offsetX: x, offsetY: y }) => (pressed = { x, y })}
    onpointerup={pick}
    {@attach mount}
  ></div>
  <StageCaption
    text="{isLooking ? `Through the eyes of ${person?.id} · ` : ''}{hasVehicles
      ? counted(present, 'agent')
      : counted(present, 'person', 'people')} present"
  >
    {#if runView.throughEyes && !isLooking}
      <Message
        tone="info"
        text="{person ? `${person.id} is not here at this time. ` : ''}Click someone to look through their eyes."
      />
    {/if}
  </StageCaption>
{/if}

<style>
  .space {
    position: relative;
    flex: 1;
    min-width: 0;
    overflow: hidden;
  }
  .space :global(canvas) {
    position: absolute;
    width: 100%;
    height: 100%;
  }
</style>
