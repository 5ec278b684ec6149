import type { Command } from 'commander';
import { counted } from '../../../core/facts.ts';
import { groupsText } from '../../../core/formats/groups-file.ts';
import { InputError } from '../../../core/input-error.ts';
import { findGroups, importGroups, loadGroups } from '../../actions/groups.ts';
import { loadRecording } from '../../actions/recordings.ts';
import { type CommonOptions, projectCommand, SET_OPTION } from '../arguments.ts';
import { printResult, printText, tell, warn } from '../output.ts';
import { withProject } from '../with-project.ts';

interface Options extends CommonOptions {
  import?: string;
  detect?: boolean;
}

export function groupsCommand(program: Command): void {
  projectCommand(program, 'groups', 'print who walks with whom: one group a line, as ids')
    .argument('<recording>', 'a recording, video or run')
    .option('--import <file>', 'use the groups of this file from now on')
    .option('--detect', 'use detected groups from now on, even if some were listed; --set does so too')
    .option(...SET_OPTION)
    .action((path: string, recording: string, options: Options) =>
      withProject(path, async (project, work) => {
        const detects = options.detect || options.set;
        if (detects && options.import)
          throw new InputError('Groups are either read or detected; give --import without --detect and --set.');
        if (options.import) warn(...importGroups(project, recording, options.import));
        if (detects) await findGroups(project, work, { recording, settings: options.set });
        const { groups, source, settings, corrected } = loadGroups(project, recording);
        // This says why a video has no tracks to detect groups in.
        if (source === 'none' && groups.length === 0) loadRecording(project, recording);
        if (options.json) return printResult(options, { source, settings, corrected, groups }, '');
        await printText([groupsText(groups)]);
        const corrections = corrected.length
          ? `, with ${counted(corrected.length, 'person', 'people')} placed by hand`
          : '';
        tell(`${counted(groups.length, 'group')}${source === 'none' ? '' : `, as ${source}`}${corrections}.`);
      }),
    );
}
