import { readdir, stat } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import { fileFault } from './file-fault.ts';

export interface FolderListing {
  path: string;
  parent: string;
  entries: { name: string; path: string; isFolder: boolean; bytes: number }[];
}

/** For the file chooser of the browser mode, where a page cannot learn a file's path in any other way. */
export async function listFolder(given: string): Promise<FolderListing> {
  const path = resolve(given);
  const names = await readdir(path).catch((error) => Promise.reject(fileFault('read', path, error)));
  const found = await Promise.all(
    names
      .filter((name) => !name.startsWith('.'))
      .map(async (name) => {
        const stats = await stat(join(path, name)).catch(() => undefined);
        return stats ? [{ name, path: join(path, name), isFolder: stats.isDirectory(), bytes: stats.size }] : [];
      }),
  );
  const byName = new Intl.Collator('en', { numeric: true }).compare;
  const entries = found.flat().sort((a, b) => Number(b.isFolder) - Number(a.isFolder) || byName(a.name, b.name));
  return { path, parent: dirname(path), entries };
}

/** Turns what was typed in the chooser into a full path, and says what is there. */
export async function locatePath(folder: string, typed: string): Promise<{ path: string; found?: 'file' | 'folder' }> {
  const path = resolve(folder, typed);
  const stats = await stat(path).catch(() => undefined);
  return { path, found: stats && (stats.isDirectory() ? 'folder' : 'file') };
}
