import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { z } from 'zod';
import { listFolder, locatePath } from '../../files/list-folder.ts';
import { filePath, procedure } from '../procedure.ts';

export const fileProcedures = {
  chooseFile: procedure(
    {
      mode: z.enum(['open', 'folder', 'save']),
      title: z.string(),
      folder: filePath,
      name: z.string().optional(),
      extension: z.string().optional(),
    },
    ({ host }, choice) => host.chooseFile?.(choice),
  ),
  listFolder: procedure({ path: filePath }, (_, { path }) => listFolder(path)),
  locatePath: procedure({ folder: filePath, typed: z.string() }, (_, { folder, typed }) => locatePath(folder, typed)),
  /** Published recordings keep these beside the tracks or one folder up. They are offered, never used unasked. */
  companionFiles: procedure({ path: filePath }, (_, { path }) => {
    const find = (name: string, folders: string[]): string | undefined =>
      folders.map((folder) => join(folder, name)).find((file) => existsSync(file));
    return {
      homography: find('H.txt', [dirname(path), dirname(dirname(path))]),
      groups: find('groups.txt', [dirname(path)]),
    };
  }),
};
