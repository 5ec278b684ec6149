import { type Command, Option } from 'commander';
import { counted } from '../../../core/facts.ts';
import { BOX_FORMATS, type BoxFormatName } from '../../../core/formats/boxes/registry.ts';
import { InputError } from '../../../core/input-error.ts';
import { exportBoxes, exportOverlay, importBoxes, proposeTracks } from '../../actions/tracking.ts';
import { findItem } from '../../project/items.ts';
import { type CommonOptions, projectCommand, SET_OPTION } from '../arguments.ts';
import { printItem, tell } from '../output.ts';
import { withProject } from '../with-project.ts';

interface Options extends CommonOptions {
  import?: string;
  find?: boolean;
  accept?: boolean;
  export?: string;
  format: BoxFormatName;
  overlay?: string;
}

/** Seconds. */
const TRAIL = 3;

export function boxesCommand(program: Command): void {
  projectCommand(program, 'boxes', "import, find or export a video's tracks in pixels, in that order")
    .argument('<video>', 'a video')
    .option('--import <file>', 'add the tracks of a MOT or CVAT file')
    .option('--find', 'propose a track for everyone who is not tracked yet')
    .option('--accept', 'accept what --find proposes, without review')
    .option('--export <file>', 'write the accepted tracks')
    .addOption(new Option('--format <format>', 'of the export').choices(Object.keys(BOX_FORMATS)).default('mot'))
    .option('--overlay <file.mp4>', 'write the video with the tracks drawn on it')
    .option(...SET_OPTION)
    .action((path: string, video: string, options: Options) =>
      withProject(path, async (project, work) => {
        if (!(options.import || options.find || options.export || options.overlay))
          throw new InputError('Say what to do; give --import, --find, --export or --overlay.');
        if (options.import) tell(...(await importBoxes(project, work, { video, path: options.import })).notes);
        if (options.find)
          tell(
            `Found ${counted(await proposeTracks(project, work, { video, settings: options.set, accept: options.accept }), 'person', 'people')}.`,
          );
        if (options.export) await exportBoxes(project, work, { video, path: options.export, format: options.format });
        if (options.overlay)
          await exportOverlay(project, work, { video, path: options.overlay, trail: TRAIL, grid: false });
        printItem(options, findItem(project, video, ['video']));
      }),
    );
}
