import { untrack } from 'svelte';
import { screenX, screenY, type View } from '../../core/drawing/pen.ts';
import type { Item } from '../../core/project/item.ts';
import { attempt } from '../state/notices.svelte.ts';
import { Frames, type ShownFrame } from './frames.svelte.ts';
import { VideoDocument } from './video-document.svelte.ts';

/**
 * A video's document and pictures, kept in step with the project and with `frame`. Call it while a component is set up,
 * in a component that is made anew for another video.
 */
export function openVideo(
  item: () => Item<'video'>,
  frame: (times: Float64Array) => number,
): { video: VideoDocument; frames: Frames } {
  const { id, details } = untrack(item);
  const video = new VideoDocument(id, details);
  const frames = new Frames(id, details);
  const revision = $derived(item().revision);
  $effect(() => {
    const current = revision;
    untrack(() => attempt(() => video.sync(current)));
  });
  const wanted = $derived(video.times.length > 0 ? Math.min(frame(video.times), details.frames - 1) : undefined);
  $effect(() => {
    const current = wanted;
    if (current !== undefined) untrack(() => frames.want(current));
  });
  $effect(() => () => frames.close());
  return { video, frames };
}

/** For a stage whose world is the video's pixels. */
export function paintFrame(pen: CanvasRenderingContext2D, view: View, shown: ShownFrame | undefined): void {
  if (!shown) return;
  const { bitmap } = shown;
  // Far in, single pixels help to place a mark.
  pen.imageSmoothingEnabled = view.scale < 6;
  pen.drawImage(bitmap, screenX(view, 0), screenY(view, 0), bitmap.width * view.scale, bitmap.height * view.scale);
}
