import { existsSync } from 'node:fs';
import { z } from 'zod';
import { InputError } from '../../../core/input-error.ts';
import { KINDS } from '../../../core/project/item.ts';
import { rename } from '../../actions/rename.ts';
import { createSample } from '../../actions/sample.ts';
import { forgetHistory, travel } from '../../project/history.ts';
import { deleteItem, findItem } from '../../project/items.ts';
import { filePath, itemId, procedure } from '../procedure.ts';

export const projectProcedures = {
  state: procedure({}, (session) => session.state()),
  openProject: procedure({ path: filePath }, (session, { path }) => session.open(path)),
  createProject: procedure({ path: filePath }, (session, { path }) => {
    if (existsSync(path))
      throw new InputError(
        `${path} already exists, and a project is never overwritten; choose a new name, or open it.`,
      );
    session.open(path, { create: true });
  }),
  createSample: procedure({}, (session) =>
    session.jobs.start('Making the sample', async (work) => {
      const path = session.newProjectPath('Sample (synthetic)');
      await createSample(path, work);
      session.open(path);
    }),
  ),
  closeProject: procedure({}, (session) => session.closeProject()),
  compactProject: procedure({}, ({ project }) => forgetHistory(project)),
  renameItem: procedure({ item: itemId, name: z.string() }, ({ project }, { item, name }) =>
    rename(project, item, name),
  ),
  deleteItem: procedure({ item: itemId }, ({ project }, { item }) =>
    deleteItem(project, findItem(project, item, KINDS)),
  ),
  travel: procedure({ direction: z.enum(['undo', 'redo']) }, ({ project }, { direction }) =>
    travel(project, direction),
  ),
  jobResult: procedure({ job: z.int() }, ({ jobs }, { job }) => jobs.result(job)),
  cancelJob: procedure({ job: z.int() }, ({ jobs }, { job }) => jobs.cancel(job)),
};
