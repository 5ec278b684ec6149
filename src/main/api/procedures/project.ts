import { z } from 'zod';
import { InputError } from '../../../core/input-error.ts';
import { KINDS } from '../../../core/project/item.ts';
import { rename } from '../../actions/rename.ts';
import { createSample } from '../../actions/sample.ts';
import { listBackups, restoreBackup } from '../../project/backups.ts';
import { copyProject, refuseTakenPath } from '../../project/copies.ts';
import { forgetHistory, travel } from '../../project/history.ts';
import { deleteItem, findItem } from '../../project/items.ts';
import { filePath, itemId, procedure } from '../procedure.ts';

export const projectProcedures = {
  state: procedure({}, (session) => session.state()),
  openProject: procedure({ path: filePath }, (session, { path }) => session.open(path)),
  createProject: procedure({ path: filePath }, (session, { path }) => {
    refuseTakenPath(path);
    session.open(path, { create: true });
  }),
  saveProjectAs: procedure({ path: filePath }, (session, { path }) => {
    copyProject(session.project, path);
    session.open(path);
  }),
  backups: procedure({}, ({ host: { folders } }) => ({ folder: folders.backups, list: listBackups(folders.backups) })),
  restoreBackup: procedure({ path: filePath }, (session, { path }) => {
    const { backups, projects } = session.host.folders;
    const backup = listBackups(backups).find((one) => one.path === path);
    if (!backup) throw new InputError('That backup is no longer there; choose another.');
    const restored = restoreBackup(backup, projects);
    session.open(restored);
    return restored;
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
