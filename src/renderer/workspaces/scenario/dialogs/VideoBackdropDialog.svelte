<script lang="ts">
  import { solveCalibration } from '../../../../core/calibration/solve.ts';
  import type { Bounds } from '../../../../core/geometry/point.ts';
  import { InputError } from '../../../../core/input-error.ts';
  import Dialog from '../../../controls/Dialog.svelte';
  import Form from '../../../controls/Form.svelte';
  import Message from '../../../controls/Message.svelte';
  import NumberField from '../../../controls/NumberField.svelte';
  import SelectField from '../../../controls/SelectField.svelte';
  import { call, request } from '../../../state/api.ts';
  import type { Closable } from '../../../state/dialogs.svelte.ts';
  import { loaded } from '../../../state/loaded.svelte.ts';
  import { pathOf } from '../../../state/paths.ts';
  import { project } from '../../../state/project.svelte.ts';
  import { topViewOf } from '../../../video/top-view.ts';

  /** Pixels. */
  const LONGEST_SIDE = 1600;

  /** Gives a picture file, and the ground that it covers. */
  let { close }: Closable<{ path: string; bounds: Bounds }> = $props();

  const videos = project.ofKind('video').filter(({ details }) => details.calibrated);
  let video = $state.raw(videos[0]);
  let frame = $state<number | undefined>(0);

  const top = loaded(() => ({ id: video.id, at: Math.min(frame ?? 0, video.details.frames - 1) }), topView);

  async function topView({ id, at }: { id: number; at: number }): Promise<ReturnType<typeof topViewOf>> {
    const size = video.details;
    const { calibration } = (await call('videoChanges', { video: id, stamps: {} })).change;
    if (!calibration) throw new InputError('That video has no calibration; calibrate it in the Track workspace.');
    const picture = await createImageBitmap(await (await request(`frames/${id}/${at}`)).blob());
    return topViewOf(picture, solveCalibration(calibration, size), LONGEST_SIDE);
  }

  function show(target: HTMLCanvasElement): void {
    const { width = 1, height = 1 } = top.value?.picture ?? {};
    Object.assign(target, { width, height });
    if (top.value) target.getContext('2d')?.drawImage(top.value.picture, 0, 0);
  }

  async function use(): Promise<void> {
    if (!top.value) return;
    const { picture, bounds } = top.value;
    const content = await picture.convertToBlob({ type: 'image/webp', quality: 0.9 });
    close({ path: await pathOf(new File([content], 'top-view.webp')), bounds });
  }
</script>

<Dialog title="Backdrop from a video" width={520} {close}>
  <Form action="Use as the backdrop" disabled={!top.value} run={use}>
    <div role="img" aria-label="The frame, seen from above"><canvas {@attach show}></canvas></div>
    <SelectField label="Video" options={videos.map((item) => [item, item.name] as const)} bind:value={video} />
    <NumberField label="Frame" min={0} max={video.details.frames - 1} whole required bind:value={frame} />
    <Message tone="error" text={top.error} />
  </Form>
</Dialog>

<style>
  canvas {
    display: block;
    width: 100%;
    height: 280px;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--stage);
    object-fit: contain;
  }
</style>
