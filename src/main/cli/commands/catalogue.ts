import type { Command } from 'commander';
import { InputError } from '../../../core/input-error.ts';
import { catalogue, catalogueEntry, importFromCatalogue } from '../../actions/catalogue.ts';
import { userFolders } from '../../files/user-folders.ts';
import { type NamingOptions, subcommand } from '../arguments.ts';
import { printItem, printResult } from '../output.ts';
import { withLazyProject } from '../with-project.ts';

export function catalogueCommand(program: Command): void {
  subcommand(program, 'catalogue', 'list the public recordings, or import one')
    .argument('[project]', 'a .footfall file, created if needed')
    .argument('[recording]', 'a name from the list')
    .option('--as <name>', 'its name in the project (default: the same)')
    .option('--replace', 'replace a recording of that name')
    .action(async (path: string | undefined, name: string | undefined, options: Partial<NamingOptions>) => {
      if (path === undefined) {
        return printResult(
          options,
          catalogue,
          catalogue.map((entry) => `${entry.name.padEnd(12)} ${entry.description}. ${entry.credit}.`).join('\n'),
        );
      }
      if (name === undefined)
        throw new InputError('Name the recording to import after the project; "footfall catalogue" lists them.');
      const request = {
        entry: catalogueEntry(name),
        name: options.as ?? name,
        replace: options.replace,
        cacheFolder: userFolders().cache,
      };
      const { item } = await withLazyProject(path, { create: true }, (project, work) =>
        importFromCatalogue(project, work, request),
      );
      printItem(options, item);
    });
}
