import type { Command } from 'commander';
import { counted } from '../../../core/facts.ts';
import { InputError } from '../../../core/input-error.ts';
import { userFolders } from '../../files/user-folders.ts';
import { type Backup, backUp, listBackups, restoreBackup } from '../../project/backups.ts';
import { type CommonOptions, projectCommand, wholeNumberFrom } from '../arguments.ts';
import { printResult } from '../output.ts';
import { withProject } from '../with-project.ts';

function backupText({ time, items, lastEdit, path }: Backup, place: number): string {
  const content = `${counted(items, 'item')}${lastEdit ? `, last edit: ${lastEdit}` : ''}`;
  return `${place + 1}. ${new Date(time).toLocaleString('en-GB')}, ${content}\n   ${path}`;
}

export function backupsCommand(program: Command): void {
  projectCommand(program, 'backups', "list a project's backups, newest first, even if it is damaged or gone")
    .option('--make', 'make one first, unless nothing has changed since the last')
    .option('--restore <n>', 'make a new project of backup N, beside the old one', wholeNumberFrom(1))
    .action(async (path: string, options: CommonOptions & { make?: boolean; restore?: number }) => {
      const folders = userFolders();
      const chosen = options.restore && listBackups(folders.backups, path)[options.restore - 1];
      if (options.restore && !chosen)
        throw new InputError(`${path} has no backup ${options.restore}; leave out --restore to list them.`);
      const restored = chosen && restoreBackup(chosen, folders.projects);
      if (options.make) await withProject(path, (project) => backUp(project, folders.backups));
      if (restored) return printResult(options, { restored }, restored);
      const backups = listBackups(folders.backups, path);
      const summaries = backups.map(({ path, time, bytes, items, lastEdit }) => ({
        path,
        time: new Date(time).toISOString(),
        bytes,
        items,
        lastEdit,
      }));
      const text = backups.map(backupText).join('\n') || 'There are no backups of this project; --make makes one.';
      printResult(options, { backups: summaries }, text);
    });
}
