import { type Command, Option } from 'commander';
import { type Kind, KINDS } from '../../../core/project/item.ts';
import { findItem, listItems } from '../../project/items.ts';
import { type CommonOptions, projectCommand } from '../arguments.ts';
import { itemSummary, itemText, printItem, printResult } from '../output.ts';
import { withProject } from '../with-project.ts';

export function infoCommand(program: Command): void {
  projectCommand(program, 'info', 'describe everything in a project, or one item')
    .argument('[name]', 'an item')
    .addOption(new Option('--kind <kind>', 'only this kind, where a name is used twice').choices(KINDS))
    .action((path: string, name: string | undefined, options: CommonOptions & { kind?: Kind }) =>
      withProject(path, (project) => {
        const kinds = options.kind ? [options.kind] : KINDS;
        if (name !== undefined) return printItem(options, findItem(project, name, kinds));
        const items = listItems(project).filter(({ kind }) => kinds.includes(kind));
        printResult(
          options,
          { project: project.path, items: items.map(itemSummary) },
          items.map(itemText).join('\n') || 'The project is empty.',
        );
      }),
    );
}
