<script lang="ts">
  import { CALIBRATION_METHODS, type HeadMarking, type MethodName } from '../../../../core/calibration/calibration.ts';
  import type { Distortion } from '../../../../core/calibration/lens.ts';
  import { metreGrid } from '../../../../core/calibration/visible-ground.ts';
  import type { Fact } from '../../../../core/facts.ts';
  import Check from '../../../controls/Check.svelte';
  import Facts from '../../../controls/Facts.svelte';
  import Message from '../../../controls/Message.svelte';
  import NumberField from '../../../controls/NumberField.svelte';
  import Section from '../../../controls/Section.svelte';
  import SelectField from '../../../controls/SelectField.svelte';
  import { chooseFile } from '../../../dialogs/files.ts';
  import { call } from '../../../state/api.ts';
  import { Submission } from '../../../state/submission.svelte.ts';
  import type { VideoDocument } from '../../../video/video-document.svelte.ts';
  import { type CalibrationDraft, METHOD_FORMS } from '../tools/calibration-draft.svelte.ts';
  import GroundPoints from './GroundPoints.svelte';

  let { video, draft }: { video: VideoDocument; draft: CalibrationDraft } = $props();
  const { method, marks, width, length, matrix, rowFirst, lens, head } = $derived(draft.entered);
  const solved = $derived(draft.isSaved ? video.solved : undefined);
  const METHODS = Object.entries(CALIBRATION_METHODS).map(([name, { label }]) => [name as MethodName, label] as const);
  /** Metres. */
  const USUAL_HEIGHT = 1.75;
  const loading = new Submission();

  async function loadPoints(): Promise<void> {
    const path = await chooseFile({ mode: 'open', title: 'Ground points: a CSV file of u,v,x,y' });
    if (path)
      draft.change({
        marks: (await call('readGroundPoints', { path })).map(({ pixel, ground }) => ({ pixel, ...ground })),
      });
  }

  async function loadMatrix(): Promise<void> {
    const path = await chooseFile({ mode: 'open', title: 'Homography: three lines of three numbers' });
    if (path) draft.change({ matrix: await call('readHomography', { path }) });
  }

  const facts = $derived.by((): Fact[] => {
    if (!solved) return [];
    const { meanError, distortion, camera, points } = solved;
    const error =
      points.length > 4 && meanError
        ? `${meanError.metres.toFixed(3)} m, ${meanError.pixels.toFixed(1)} px`
        : 'unknown; check the grid by eye';
    return [
      ['Mean error', error],
      ['Grid', `${metreGrid(solved).spacing} m`],
      ...(camera ? [['Camera height', `${camera.height.toFixed(1)} m`] as Fact] : []),
      ...(lens === 'fit' && distortion ? [['Fitted k1', distortion.k1.toFixed(4)] as Fact] : []),
    ];
  });

  const lensChoice = $derived(typeof lens === 'object' ? 'given' : lens);
  const chooseLens = (choice?: 'fit' | 'given'): void =>
    draft.change({ lens: choice === 'given' ? (solved?.distortion ?? { k1: 0 }) : choice });
  const changeLens = (change: Partial<Distortion>): void =>
    draft.change({ lens: { ...(lens as Distortion), ...change } });
  const changeHead = (change: Partial<HeadMarking>): void =>
    draft.change({ head: { personHeight: USUAL_HEIGHT, ...head, ...change } });

  function placeCamera(axis: 'x' | 'y', value: number | undefined): void {
    const { x, y } = head?.cameraPosition ?? solved?.camera ?? { x: 0, y: 0 };
    changeHead({ cameraPosition: value === undefined ? undefined : { x, y, [axis]: value } });
  }
</script>

<Section title="Calibration">
  <SelectField
    label="Method"
    help={CALIBRATION_METHODS[method].help}
    options={METHODS}
    bind:value={() => method, (next) => draft.switchTo(next)}
  />
  {#if !solved}<p class="quiet">{METHOD_FORMS[method].hint}</p>{/if}
  {#if method === 'points'}
    <GroundPoints {draft} {solved} />
    <button onclick={() => loading.run(loadPoints)}>Load points from CSV…</button>
  {:else if method === 'matrix'}
    <button onclick={() => loading.run(loadMatrix)}>{matrix ? 'Load another matrix…' : 'Load the matrix…'}</button>
    <Check
      label="It takes (row, column), as ETH's do"
      bind:checked={() => Boolean(rowFirst), (value) => draft.change({ rowFirst: value })}
    />
  {:else}
    {#if method === 'rectangle'}<NumberField
        label="From 1 to 2"
        unit="m"
        min={0.001}
        required
        bind:value={() => width, (value) => draft.change({ width: value })}
      />{/if}
    <NumberField
      label={method === 'rectangle' ? 'From 2 to 3' : 'Length'}
      unit="m"
      min={0.001}
      required
      bind:value={() => length, (value) => draft.change({ length: value })}
    />
    <button disabled={marks.length === 0} onclick={() => draft.change({ marks: [] })}>
      Clear the {marks.length} of {METHOD_FORMS[method].marks} marks
    </button>
  {/if}
  <Message tone="error" text={loading.error} />
  <Message tone="warning" text={draft.isSaved ? video.calibrationProblem : undefined} />
  <Message
    tone="info"
    text={!draft.isSaved && video.solved ? 'The earlier calibration holds until this one is complete.' : undefined}
  />
  {#if solved}<Facts {facts} />{/if}
</Section>
<Section title="Lens and marking">
  <SelectField
    label="Distortion"
    options={[
      [undefined, 'None'],
      ...(method === 'points' ? [['fit', 'Fit it to the points'] as const] : []),
      ['given', 'Known coefficients'],
    ]}
    bind:value={() => lensChoice, chooseLens}
  />
  {#if typeof lens === 'object'}
    <NumberField label="k1" min={-100} max={100} bind:value={() => lens.k1, (k1) => changeLens({ k1: k1 ?? 0 })} />
    <NumberField
      label="k2"
      min={-100}
      max={100}
      placeholder="0"
      bind:value={() => lens.k2, (k2) => changeLens({ k2 })}
    />
    <NumberField
      label="Focal length"
      unit="px"
      min={1}
      placeholder="half the diagonal"
      bind:value={() => lens.focalLength, (focalLength) => changeLens({ focalLength })}
    />
  {/if}
  <SelectField
    label="People are marked at"
    options={[
      [false, 'The feet'],
      [true, 'The top of the head'],
    ]}
    bind:value={() => head !== undefined, (atHead) => (atHead ? changeHead({}) : draft.change({ head: undefined }))}
  />
  {#if head}
    <NumberField
      label="Person height"
      unit="m"
      min={0.1}
      bind:value={() => head.personHeight, (value) => changeHead({ personHeight: value ?? USUAL_HEIGHT })}
    />
    <NumberField
      label="Camera height"
      unit="m"
      min={0.1}
      placeholder="estimated"
      bind:value={() => head.cameraHeight, (cameraHeight) => changeHead({ cameraHeight })}
    />
    {#each ['x', 'y'] as const as axis (axis)}
      <NumberField
        label="Camera {axis}"
        unit="m"
        placeholder="estimated"
        bind:value={() => head.cameraPosition?.[axis], (value) => placeCamera(axis, value)}
      />
    {/each}
  {/if}
</Section>
