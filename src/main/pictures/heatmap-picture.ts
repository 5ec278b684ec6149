import { floorMap } from '../../core/analysis/floor-map.ts';
import type { Heatmap } from '../../core/analysis/outliers.ts';
import { floorPixels, floorRectangle, shareLook } from '../../core/drawing/heat-floor.ts';
import { paintColourScales, paintHeatmap, scoreScale } from '../../core/drawing/heat.ts';
import { fitView, writeText } from '../../core/drawing/pen.ts';
import { paintGrid, paintObstacles, paintScaleBar } from '../../core/drawing/plan.ts';
import { boundsOf, type Recording } from '../../core/trajectories/recording.ts';
import { newCanvas, PAPER } from './canvas.ts';

const SIZE = { width: 960, height: 640, yUp: true };
/** Picture pixels for each pixel of the layout, to stay sharp in print. */
const SHARPNESS = 2;

interface HeatmapLook {
  title: string;
  /** What the segments were judged against. */
  peers: string;
  threshold: number;
  /** Paints the smooth map under the paths. */
  floor?: boolean;
}

export async function heatmapPng(
  { tracks, obstacles }: Recording,
  { segments }: Heatmap,
  { title, peers, threshold, floor }: HeatmapLook,
): Promise<Uint8Array> {
  const canvas = await newCanvas(SIZE.width * SHARPNESS, SIZE.height * SHARPNESS);
  const pen = canvas.getContext('2d');
  const view = fitView(boundsOf(tracks), SIZE, 60);
  pen.scale(SHARPNESS, SHARPNESS);
  pen.fillStyle = PAPER.background;
  pen.fillRect(0, 0, view.width, view.height);
  paintGrid(pen, view, PAPER);
  const scales = [scoreScale(peers)];
  if (floor) {
    const [map, look] = [floorMap(tracks, segments, threshold, boundsOf(tracks)), shareLook(threshold)];
    const image = await newCanvas(map.columns, map.rows);
    const pixels = pen.createImageData(map.columns, map.rows);
    pixels.data.set(floorPixels(map, look));
    image.getContext('2d').putImageData(pixels, 0, 0);
    pen.drawImage(image, ...floorRectangle(view, map));
    scales.push(look);
  }
  paintObstacles(pen, view, obstacles, PAPER.obstacle);
  paintHeatmap(pen, view, tracks, segments, threshold);
  paintScaleBar(pen, view, PAPER);
  paintColourScales(pen, view, PAPER, scales);
  writeText(pen, title, { x: 16, y: 24 }, PAPER.text);
  return canvas.encode('png');
}
