import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const folders: string[] = [];
process.once('exit', () => folders.forEach((folder) => rmSync(folder, { recursive: true, force: true })));

/** A new empty folder, removed when the process ends. */
export function scratchFolder(): string {
  folders.push(mkdtempSync(join(process.env.FOOTFALL_TEST_SCRATCH ?? tmpdir(), 'footfall-')));
  return folders[folders.length - 1];
}
