import type { FileChoice } from '../../main/api/contract.ts';
import { call, request } from '../state/api.ts';
import { dialogs } from '../state/dialogs.svelte.ts';
import { notices } from '../state/notices.svelte.ts';
import { project } from '../state/project.svelte.ts';
import { fileName, folderOf, uploaded } from '../state/paths.ts';
import FileChooser from './FileChooser.svelte';

let lastFolder: string | undefined;

/** The system's dialog in the desktop window, and our own in a browser. Undefined if it was cancelled. */
export async function chooseFile(wish: Omit<FileChoice, 'folder'> & { folder?: string }): Promise<string | undefined> {
  const choice = { ...wish, folder: wish.folder ?? lastFolder ?? project.app?.folder ?? '.' };
  const path = project.app?.hasFileDialogs
    ? await call('chooseFile', choice)
    : await dialogs.open(FileChooser, { choice });
  if (path && !uploaded.has(path)) lastFolder = folderOf(path);
  return path;
}

/** Asks where to save a file, suggesting a name that is valid on every system. */
export function chooseSavePath(name: string): Promise<string | undefined> {
  return chooseFile({
    mode: 'save',
    title: 'Save as',
    name: name.replace(/[\\/:*?"<>|]/g, '-'),
    extension: name.split('.').at(-1),
    folder: project.app?.folder,
  });
}

/** Saves something that the page has made. */
export async function saveFile(name: string, content: () => BodyInit | Promise<BodyInit>): Promise<void> {
  const path = await chooseSavePath(name);
  if (!path) return;
  await request(`save?path=${encodeURIComponent(path)}`, { method: 'POST', body: await content() });
  notices.show(`Saved ${fileName(path)}.`);
}
