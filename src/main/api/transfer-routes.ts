import { Hono } from 'hono';
import { InputError } from '../../core/input-error.ts';
import { storeUpload } from '../files/uploads.ts';
import { writeWhole } from '../files/write-file.ts';
import { FrameSuperseded } from '../video/frame-cache.ts';
import type { Session } from './session.ts';

function required(value: string | undefined, what: string): string {
  if (!value) throw new InputError(`The request lacks its ${what}.`);
  return value;
}

/** Raw bytes between the page and the disk. */
export function transferRoutes(session: Session): Hono {
  return new Hono()
    .post('/upload', async ({ req, json }) =>
      json({ path: await storeUpload(required(req.query('name'), 'name'), req.raw.body ?? []) }),
    )
    .post('/save', async ({ req, json }) => {
      const path = required(req.query('path'), 'path');
      await writeWhole(path, new Uint8Array(await req.arrayBuffer()));
      return json({ path });
    })
    .get('/frames/:video{\\d+}/:frame{\\d+}', async ({ req, body }) => {
      try {
        const jpeg = await session.viewers.jpeg(
          session.project,
          Number(req.param('video')),
          Number(req.param('frame')),
        );
        return body(new Uint8Array(jpeg), 200, { 'Content-Type': 'image/jpeg' });
      } catch (error) {
        if (error instanceof FrameSuperseded) return body(null, 204);
        throw error;
      }
    });
}
