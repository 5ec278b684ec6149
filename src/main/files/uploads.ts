import { createWriteStream, mkdtempSync, rmSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join, parse, sep } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { fileFault } from './file-fault.ts';
import { freePath } from './user-folders.ts';

let folder: string | undefined;

/** A browser gives a dropped file's content but not its path. This gives the content a path, until the app ends. */
export async function storeUpload(
  fileName: string,
  content: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
): Promise<string> {
  if (!folder) {
    const made = (folder = mkdtempSync(join(tmpdir(), 'footfall-uploads-')));
    process.once('exit', () => rmSync(made, { recursive: true, force: true }));
  }
  const { name, ext } = parse(fileName);
  const path = freePath(mkdtempSync(join(folder, 'drop-')), name, ext.replace(/[^\w.]/g, ''));
  try {
    await pipeline(content, createWriteStream(path));
  } catch (error) {
    await rm(path, { force: true });
    throw fileFault('write', path, error);
  }
  return path;
}

export function isUpload(path: string): boolean {
  return folder !== undefined && path.startsWith(folder + sep);
}
