import { PassThrough } from 'node:stream';
import { Hono } from 'hono';
import type { Reel } from '../../core/figures/export-parameters.ts';
import { InputError } from '../../core/input-error.ts';
import type { Work } from '../jobs/work.ts';
import { encodeVideo } from '../video/encode-video.ts';

// Only the page has WebGL, so it draws the frames of a 3D video and posts them to a job that encodes them.

/** Milliseconds without a frame after which the page is taken to be closed. */
const PATIENCE = 60_000;

/** By a key that the page chose. */
const films = new Map<string, { inlet: PassThrough; frameBytes: number }>();

export async function filmFromPage(
  { signal, progress }: Work,
  { key, path, reel }: { key: string; path: string; reel: Omit<Reel, 'start' | 'step'> },
): Promise<void> {
  const inlet = new PassThrough({ objectMode: true, highWaterMark: 1, signal });
  // The reader below meets any error, but it may not have begun yet.
  inlet.on('error', () => undefined);
  const giveUp = (): unknown =>
    inlet.destroy(new InputError('The page stopped drawing the video; keep it open, and export again.'));
  const timer = setTimeout(giveUp, PATIENCE);
  films.set(key, { inlet, frameBytes: reel.width * reel.height * 4 });

  async function* frames(): AsyncGenerator<Uint8Array> {
    let count = 0;
    for await (const frame of inlet) {
      timer.refresh();
      yield frame;
      progress(++count / reel.frames, 'Drawing frames');
      if (count === reel.frames) return;
    }
  }
  try {
    await encodeVideo(path, reel, frames());
  } finally {
    clearTimeout(timer);
    films.delete(key);
    inlet.destroy();
  }
}

/** A frame is answered once there is room for it, which holds the page to the encoder's pace. */
export function pageFilmRoutes(): Hono {
  return new Hono().post('/films/:key', async ({ req, json }) => {
    const frame = new Uint8Array(await req.arrayBuffer());
    const film = films.get(req.param('key'));
    if (!film || film.inlet.destroyed) return json({ isWanted: false });
    const { inlet, frameBytes } = film;
    if (frame.length !== frameBytes) throw new InputError(`A frame has ${frame.length} bytes; send ${frameBytes}.`);
    await new Promise<void>((resolve) => {
      const settle = (): void => (inlet.off('close', settle), resolve());
      inlet.once('close', settle).write(frame, settle);
    });
    return json({ isWanted: true });
  });
}
