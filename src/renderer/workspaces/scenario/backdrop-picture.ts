import { toScreen, type View, withOpacity } from '../../../core/drawing/pen.ts';
import { InputError } from '../../../core/input-error.ts';
import type { Backdrop } from '../../../core/scenario/format.ts';
import { call } from '../../state/api.ts';
import { type Loaded, loaded } from '../../state/loaded.svelte.ts';

/** The picture of a scenario's backdrop. Call it while a component is being set up. */
export function loadedPicture(backdrop: () => Backdrop | undefined): Loaded<ImageBitmap> {
  return loaded(
    () => backdrop()?.image,
    async (image) =>
      createImageBitmap(new Blob([new Uint8Array(await call('backdropPicture', { image }))])).catch(() => {
        throw new InputError("The backdrop's picture is damaged; save it anew and choose it again.");
      }),
  );
}

export function paintBackdrop(
  pen: CanvasRenderingContext2D,
  view: View,
  backdrop: Backdrop | undefined,
  picture: ImageBitmap | undefined,
): void {
  if (!backdrop || !picture) return;
  const { x, y } = toScreen(view, backdrop.origin);
  const scale = backdrop.metresPerPixel * view.scale;
  pen.save();
  pen.translate(x, y);
  pen.rotate(-backdrop.angle);
  pen.scale(scale, scale);
  withOpacity(pen, backdrop.opacity, () => pen.drawImage(picture, 0, 0));
  pen.restore();
}
