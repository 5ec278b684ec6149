import { join } from 'node:path';
import type { BrowserWindow, Dialog } from 'electron';
import type { FileChoice } from '../api/session.ts';

/** Undefined if it was cancelled. */
export async function chooseFile(
  dialog: Dialog,
  window: BrowserWindow,
  choice: FileChoice,
): Promise<string | undefined> {
  const { mode, title, folder, name = '', extension } = choice;
  const options = {
    title,
    defaultPath: join(folder, name),
    filters: extension ? [{ name: `.${extension}`, extensions: [extension] }] : [],
  };
  if (mode === 'save') {
    const { filePath } = await dialog.showSaveDialog(window, {
      ...options,
      properties: ['createDirectory', 'showOverwriteConfirmation'],
    });
    return filePath || undefined;
  }
  const { filePaths } = await dialog.showOpenDialog(window, {
    ...options,
    properties: [mode === 'folder' ? 'openDirectory' : 'openFile'],
  });
  return filePaths[0];
}
