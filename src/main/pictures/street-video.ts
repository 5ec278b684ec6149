import { paintStreet, STREET_FILM } from '../../core/drawing/street-scene.ts';
import type { Progress } from '../../core/progress.ts';
import type { TimeSpan, Track } from '../../core/trajectories/recording.ts';
import { encodeVideo } from '../video/encode-video.ts';
import { newCanvas } from './canvas.ts';

/** Films a part of the synthetic street. */
export async function writeStreetVideo(
  { path, tracks, span }: { path: string; tracks: Track[]; span: TimeSpan },
  progress: Progress,
): Promise<void> {
  const canvas = await newCanvas(STREET_FILM.width, STREET_FILM.height);
  const pen = canvas.getContext('2d');
  const count = Math.round((span.end - span.start) * STREET_FILM.fps);
  function* frames(): Generator<Uint8Array> {
    for (let frame = 0; frame < count; frame++) {
      progress(frame / count, 'Filming the street');
      paintStreet(pen, tracks, span.start + frame / STREET_FILM.fps);
      yield canvas.data();
    }
  }
  await encodeVideo(path, STREET_FILM, frames());
}
