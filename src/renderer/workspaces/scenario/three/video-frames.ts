import type { Size } from '../../../../core/calibration/lens.ts';
import { paintFigures, type SeenFigure } from '../../../../core/drawing/figures-over-video.ts';
import type { View } from '../../../../core/drawing/pen.ts';
import { countUpTo } from '../../../../core/statistics.ts';
import { SAME_TIME } from '../../../../core/trajectories/recording.ts';

/** Before and after the video, its first and last frames stand in as a backdrop. */
export function frameAt(times: Float64Array, time: number): number {
  return Math.max(0, countUpTo(times, time + SAME_TIME) - 1);
}

/** Cuts the figures off at the edge of the picture, as the camera would. */
export function paintOverVideo(
  pen: CanvasRenderingContext2D,
  view: View,
  { size }: { size: Size },
  figures: readonly SeenFigure[],
  marked?: { id: string; colour: string },
): void {
  pen.save();
  pen.beginPath();
  pen.rect(view.offsetX, view.offsetY, view.scale * size.width, view.scale * size.height);
  pen.clip();
  paintFigures(pen, view, figures, marked);
  pen.restore();
}
