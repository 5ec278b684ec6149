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
};
