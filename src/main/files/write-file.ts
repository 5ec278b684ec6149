import { existsSync, statSync } from 'node:fs';
import { mkdtemp, rename, rm, writeFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { InputError } from '../../core/input-error.ts';
import { fileFault } from './file-fault.ts';

/** Joins small pieces, because each write is a system call. */
export function* inBlocks(pieces: Iterable<string>): Generator<string> {
  let block = '';
  for (const piece of pieces) {
    block += piece;
    if (block.length < 1 << 18) continue;
    yield block;
    block = '';
  }
  if (block) yield block;
}

export function refuseProjectPath(path: string): void {
  if (/\.footfall$/i.test(path)) throw new InputError(`${path} is the name of a project file; export to another name.`);
}

/**
 * Has `write` make a draft in a folder beside `path`, and then moves it there, so that a failure leaves an older file
 * whole. A cancelled worker is ended at once and cannot clear up, so call this round a task, and not only inside it.
 */
export async function throughDraft<T>(path: string, write: (draft: string) => Promise<T>): Promise<T> {
  refuseProjectPath(path);
  let folder: string | undefined;
  try {
    // A pipe or a device such as /dev/stdout must be written to, not replaced.
    if (existsSync(path) && !statSync(path).isFile()) return await write(path);
    folder = await mkdtemp(join(dirname(path), '.footfall-'));
    const draft = join(folder, basename(path));
    const result = await write(draft);
    await rename(draft, path);
    return result;
  } catch (error) {
    throw fileFault('write', path, error);
  } finally {
    if (folder) await rm(folder, { recursive: true, force: true, maxRetries: 5 });
  }
}

export function writeWhole(path: string, content: Uint8Array | Iterable<string>): Promise<void> {
  return throughDraft(path, (draft) => writeFile(draft, content instanceof Uint8Array ? content : inBlocks(content)));
}
