// On Windows, and wherever hosts are mounted on demand, merely looking at a path can be a network request.
import { lstat, readlink } from 'node:fs/promises';
import { join, parse, resolve, sep } from 'node:path';

/** \\host\share and Windows' device paths, then the automounters of macOS and Linux. */
const NETWORK_PLACES = [/^\\\\(\?\\UNC\\)?[^\\]+\\?[^\\]*/i, /^\/(net|afs|smb|cifs|Network\/Servers)\/[^/]+/i];
const MOST_LINKS = 40;

const chosenPlaces = new Set<string | undefined>();

/** The share or host that an absolute path is on, if it is on one. */
export function networkPlaceOf(path: string): string | undefined {
  return NETWORK_PLACES.map((place) => place.exec(path)?.[0].toLowerCase()).find(Boolean);
}

/** The user has chosen this path, so its share may be looked at until the app ends. */
export function allowPlaceOf(path: string): void {
  chosenPlaces.add(networkPlaceOf(path));
}

/** Whether the path leads, also by links, to no share but those that the user chose. It looks at no other. */
export async function staysInAllowedPlaces(path: string, linksLeft = MOST_LINKS): Promise<boolean> {
  const place = networkPlaceOf(path);
  if (place) return chosenPlaces.has(place);
  let reached = parse(path).root;
  const names = path.slice(reached.length).split(sep);
  for (const [depth, name] of names.entries()) {
    const next = join(reached, name);
    const entry = await lstat(next).catch(() => undefined);
    if (!entry) return true;
    if (entry.isSymbolicLink()) {
      const target = resolve(reached, await readlink(next), ...names.slice(depth + 1));
      return linksLeft > 0 && staysInAllowedPlaces(target, linksLeft - 1);
    }
    reached = next;
  }
  return true;
}
