import { lstat, readdir, realpath, stat } from 'node:fs/promises';
import { basename, dirname, join, relative, resolve, sep } from 'node:path';
import { fingerprintOf, fingerprintPrefix } from './fingerprint.ts';
import { allowPlaceOf, staysInAllowedPlaces } from './network-places.ts';
import { isImageName } from './numbered-images.ts';

export { fingerprintOf };

export interface VideoReference {
  projectFolder: string;
  relativePath: string;
  fingerprint: string;
}

// The search gives up rather than crawl a disk.
const DEPTH = 3;
const MAX_FOLDERS = 1000;
const MAX_FILES = 10_000;

/** As a project stores it: the same on every system. */
export function relativeLocation(projectFolder: string, path: string): string {
  return relative(projectFolder, path).replaceAll(sep, '/');
}

/** The folder of `path` must be known to be in an allowed place. */
async function matches(path: string, fingerprint: string): Promise<boolean> {
  try {
    let entry = await lstat(path);
    if (entry.isSymbolicLink()) {
      if (!(await staysInAllowedPlaces(path))) return false;
      entry = await stat(path);
    }
    if (!entry.isDirectory() && !fingerprint.startsWith(fingerprintPrefix('file', entry.size))) return false;
    return (await fingerprintOf(path)) === fingerprint;
  } catch {
    return false;
  }
}

/** Each folder below `roots` once, the shallow ones first, with the names of its files. Links are not descended. */
async function* foldersBelow(roots: string[]): AsyncGenerator<{ folder: string; files: string[] }> {
  const queue = roots.map((folder) => ({ folder, depth: 0 }));
  const seen = new Set<string>();
  for (const { folder, depth } of queue) {
    if (seen.has(folder) || !(await staysInAllowedPlaces(folder))) continue;
    seen.add(folder);
    const entries = (await readdir(folder, { withFileTypes: true }).catch(() => [])).filter(
      ({ name }) => !name.startsWith('.') && name !== 'node_modules',
    );
    yield { folder, files: entries.filter((entry) => !entry.isDirectory()).map(({ name }) => name) };
    for (const entry of entries) {
      if (entry.isDirectory() && depth < DEPTH && queue.length < MAX_FOLDERS) {
        queue.push({ folder: join(folder, entry.name), depth: depth + 1 });
      }
    }
  }
}

async function search(roots: string[], oldName: string, fingerprint: string): Promise<string | undefined> {
  const wantsFolder = fingerprint.startsWith('folder');
  let filesLeft = MAX_FILES;
  for await (const { folder, files } of foldersBelow(roots)) {
    if (wantsFolder) {
      if (files.some(isImageName) && (await matches(folder, fingerprint))) return folder;
      continue;
    }
    for (const name of files) {
      const isCandidate = name === oldName || (!isImageName(name) && filesLeft-- > 0);
      if (isCandidate && (await matches(join(folder, name), fingerprint))) return join(folder, name);
    }
  }
  return undefined;
}

/** Where the video is now: at its stated place, or under any name near that place or the project. No other host is asked. */
export async function locateVideo({
  projectFolder,
  relativePath,
  fingerprint,
}: VideoReference): Promise<string | undefined> {
  for (const home of [resolve(projectFolder), await realpath(projectFolder).catch(() => '')]) allowPlaceOf(home);
  const stated = resolve(projectFolder, relativePath);
  if ((await staysInAllowedPlaces(stated)) && (await matches(stated, fingerprint))) return stated;
  const homes = [dirname(stated), resolve(projectFolder)];
  // Separately, so that a crowded parent cannot use up the search before the likelier places are done.
  return (
    (await search(homes, basename(stated), fingerprint)) ??
    (await search(
      homes.map((home) => dirname(home)),
      basename(stated),
      fingerprint,
    ))
  );
}
