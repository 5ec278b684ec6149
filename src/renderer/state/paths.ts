import { request } from './api.ts';

export function fileName(path: string): string {
  return path.split(/[\\/]/).findLast(Boolean) ?? path;
}

export function folderOf(path: string): string {
  return path.slice(0, path.lastIndexOf(fileName(path)));
}

/** Paths of copies that last only as long as the app runs. */
export const uploaded = new Set<string>();

/** A name for what is in a file. Published data sets call every file the same, and name its folder instead. */
export function nameFromPath(path: string): string {
  const stem = fileName(path).replace(/(?<=.)\.[^.]*$/, '');
  return /^(annotations?|obsmat)$/i.test(stem) && !uploaded.has(path) ? fileName(folderOf(path)) : stem;
}

/** The desktop window knows a dropped file's path. A browser does not, and sends a copy. */
export async function pathOf(file: File): Promise<string> {
  const known = (window as { pathOfDroppedFile?: (file: File) => string }).pathOfDroppedFile?.(file);
  if (known) return known;
  const { path } = await (
    await request(`upload?name=${encodeURIComponent(file.name)}`, { method: 'POST', body: file })
  ).json();
  uploaded.add(path);
  return path;
}
