import type { Heatmap } from '../../core/analysis/outliers.ts';
import { paintHeatLegend, paintHeatmap } from '../../core/drawing/heat.ts';
import { fitView, writeText } from '../../core/drawing/pen.ts';
import { paintGrid, paintObstacles, paintScaleBar } from '../../core/drawing/plan.ts';
import { boundsOf, type Recording } from '../../core/trajectories/recording.ts';
import { newCanvas, PAPER } from './canvas.ts';

const SIZE = { width: 960, height: 640, yUp: true };
/** Picture pixels for each pixel of the layout, to stay sharp in print. */
const SHARPNESS = 2;

export async function heatmapPng(
  { tracks, obstacles }: Recording,
  heatmap: Heatmap,
  title: string,
): Promise<Uint8Array> {
  const canvas = await newCanvas(SIZE.width * SHARPNESS, SIZE.height * SHARPNESS);
  const pen = canvas.getContext('2d');
  const view = fitView(boundsOf(tracks), SIZE, 60);
  pen.scale(SHARPNESS, SHARPNESS);
  pen.fillStyle = PAPER.background;
  pen.fillRect(0, 0, view.width, view.height);
  paintGrid(pen, view, PAPER);
  paintObstacles(pen, view, obstacles, PAPER.obstacle);
  paintHeatmap(pen, view, tracks, heatmap);
  paintScaleBar(pen, view, PAPER);
  paintHeatLegend(pen, view, PAPER);
  writeText(pen, title, { x: 16, y: 24 }, PAPER.text);
  return canvas.encode('png');
}
