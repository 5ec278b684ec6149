import { randomUUID } from 'node:crypto';
import { existsSync, statSync } from 'node:fs';
import { rename, rm, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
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

/** Writes beside the target and then renames, so that a failure leaves an older file whole. */
export async function writeWhole(path: string, content: Uint8Array | Iterable<string>): Promise<void> {
  refuseProjectPath(path);
  const data = content instanceof Uint8Array ? content : inBlocks(content);
  const draft = join(dirname(path), `.footfall-${randomUUID()}.part`);
  try {
    // A pipe or a device such as /dev/stdout must be written to, not replaced.
    if (existsSync(path) && !statSync(path).isFile()) return await writeFile(path, data);
    await writeFile(draft, data);
    await rename(draft, path);
  } catch (error) {
    await rm(draft, { force: true }).catch(() => undefined);
    throw fileFault('write', path, error);
  }
}
