import type { Calibration } from '../../core/calibration/calibration.ts';
import { metreGrid } from '../../core/calibration/visible-ground.ts';
import { OBSTACLE_COLOUR, paintMetreGrid } from '../../core/drawing/ground-overlay.ts';
import type { View } from '../../core/drawing/pen.ts';
import { paintPeople } from '../../core/drawing/people-overlay.ts';
import { paintObstacles } from '../../core/drawing/plan.ts';
import type { Obstacle } from '../../core/geometry/obstacle.ts';
import type { Progress } from '../../core/progress.ts';
import type { Person } from '../../core/tracking/person.ts';
import { trySolving } from '../../core/tracking/video-content.ts';
import { encodeVideo } from '../video/encode-video.ts';
import { footageOf, type VideoSource } from '../video/source.ts';
import { newCanvas } from './canvas.ts';

export interface OverlayRequest {
  source: VideoSource;
  path: string;
  people: Person[];
  obstacles: Obstacle[];
  /** Draws its metre grid. */
  calibration?: Calibration;
  /** Seconds. */
  trail: number;
}

/** Lines and labels are sized as if the picture were this many pixels high, so that they can be read in 4K too. */
const LAYOUT_HEIGHT = 720;

export async function writeOverlayVideo(
  { source, path, people, obstacles, calibration, trail }: OverlayRequest,
  progress: Progress,
): Promise<void> {
  const footage = footageOf(source);
  const { width, height, times } = footage;
  const fps = times.length > 1 ? (times.length - 1) / times[times.length - 1] : 1;
  const canvas = await newCanvas(width, height);
  const pen = canvas.getContext('2d');
  const zoom = Math.max(1, height / LAYOUT_HEIGHT);
  const view: View = {
    width: width / zoom,
    height: height / zoom,
    scale: 1 / zoom,
    offsetX: 0,
    offsetY: 0,
    yUp: false,
  };
  const { solved } = trySolving(calibration, footage);
  const grid = solved ? metreGrid(solved).lines : [];
  const image = pen.createImageData(width, height);
  const rgba = image.data.fill(255);

  async function* frames(): AsyncGenerator<Uint8Array> {
    let written = 0;
    for await (const { frame, picture } of footage.pictures(0, times.length - 1)) {
      progress(frame / times.length, 'Drawing frames');
      for (let from = 0, to = 0; from < picture.data.length; to++)
        for (let channel = 0; channel < 3; channel++) rgba[to++] = picture.data[from++];
      // Without a reset the canvas keeps every picture that was ever put on it.
      pen.reset();
      pen.putImageData(image, 0, 0);
      pen.scale(zoom, zoom);
      paintMetreGrid(pen, view, grid);
      paintObstacles(pen, view, obstacles, OBSTACLE_COLOUR);
      paintPeople(pen, view, people, frame, times, { trail });
      // The result has an even rate, so an uneven video's frames are held or dropped to stay on time.
      const due = frame + 1 < times.length ? Math.round(times[frame + 1] * fps) : written + 1;
      for (; written < due; written++) yield canvas.data();
    }
  }
  await encodeVideo(path, { width, height, fps }, frames());
}
