import { createWriteStream, mkdtempSync, rmSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join, parse } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { Hono } from 'hono';
import { InputError } from '../../core/input-error.ts';
import { fileFault } from '../files/file-fault.ts';
import { freePath } from '../files/user-folders.ts';
import { writeWhole } from '../files/write-file.ts';

let uploadFolder: string | undefined;

function uploads(): string {
  if (!uploadFolder) {
    const folder = (uploadFolder = mkdtempSync(join(tmpdir(), 'footfall-uploads-')));
    process.once('exit', () => rmSync(folder, { recursive: true, force: true }));
  }
  return uploadFolder;
}

function required(value: string | undefined, what: string): string {
  if (!value) throw new InputError(`The request lacks its ${what}.`);
  return value;
}

/** Raw bytes between the page and the disk. */
export function transferRoutes(): Hono {
  return (
    new Hono()
      // A browser gives a dropped file's content but not its path, so the content is given a path here.
      .post('/upload', async (context) => {
        const { name, ext } = parse(required(context.req.query('name'), 'name'));
        const path = freePath(mkdtempSync(join(uploads(), 'drop-')), name, ext.replace(/[^\w.]/g, ''));
        try {
          await pipeline(context.req.raw.body ?? [], createWriteStream(path));
        } catch (error) {
          await rm(path, { force: true });
          throw fileFault('write', path, error);
        }
        return context.json({ path });
      })
      // For pictures and tables that the page makes.
      .post('/save', async (context) => {
        const path = required(context.req.query('path'), 'path');
        await writeWhole(path, new Uint8Array(await context.req.arrayBuffer()));
        return context.json({ path });
      })
  );
}
