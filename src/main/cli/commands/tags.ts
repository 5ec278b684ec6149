import { type Command, Option } from 'commander';
import { agreementCsv, agreementOf } from '../../../core/behaviour/agreement.ts';
import { budgetCsv, timeBudget } from '../../../core/behaviour/budget.ts';
import { counted } from '../../../core/facts.ts';
import { tagsCsv } from '../../../core/formats/tags-csv.ts';
import { InputError } from '../../../core/input-error.ts';
import { importTags, loadBehaviours, loadPresence, loadTags } from '../../actions/tags.ts';
import { type CommonOptions, projectCommand } from '../arguments.ts';
import { printResult, tell, warn } from '../output.ts';
import { withProject } from '../with-project.ts';

interface Options extends CommonOptions {
  import?: string;
  replace?: boolean;
  in?: string;
  budget?: boolean;
  against?: string;
}

export function tagsCommand(program: Command): void {
  projectCommand(program, 'tags', 'print the tags of behaviour as CSV: id,start,end,behaviour')
    .argument('<recording>', 'a recording, video or run')
    .option('--import <file.csv>', 'first add the tags of this file')
    .option('--replace', 'with --import, remove the tags that are there')
    .option('--in <set>', 'a named set of tags, instead of the current one; --import creates it')
    .option('--budget', 'print the time spent on each behaviour instead')
    .addOption(new Option('--against <set>', "print Cohen's kappa with another set instead").conflicts('budget'))
    .action((path: string, recording: string, options: Options) =>
      withProject(path, (project) => {
        const { in: set, replace } = options;
        if (replace && !options.import) throw new InputError('--replace needs tags to put in; give --import FILE.csv.');
        if (options.import) {
          const { read, notes } = importTags(project, { recording, path: options.import, set, replace });
          warn(...notes);
          tell(`Read ${counted(read, 'tag')}.`);
        }
        const print = (summary: unknown, csv: string): void => printResult(options, summary, csv.trimEnd());
        const [tags, behaviours] = [loadTags(project, recording, set), loadBehaviours(project)];
        if (options.budget) {
          const budget = timeBudget(tags, behaviours, loadPresence(project, recording));
          return print(budget, budgetCsv(budget));
        }
        if (options.against !== undefined) {
          const others = loadTags(project, recording, options.against);
          const agreement = agreementOf(tags, others, behaviours, loadPresence(project, recording));
          return print(agreement, agreementCsv(agreement));
        }
        print({ tags: tags.map(({ person, ...rest }) => ({ id: person, ...rest })) }, tagsCsv(tags));
      }),
    );
}
