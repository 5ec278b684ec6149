import { type Command, Option } from 'commander';
import { trajectoryFormats } from '../../../core/formats/trajectories/formats.ts';
import { type Unit, UNITS } from '../../../core/formats/units.ts';
import { importRecording } from '../../actions/recordings.ts';
import { addingCommand, type NamingOptions, positiveNumber } from '../arguments.ts';
import { printItem, tell, warn } from '../output.ts';
import { withLazyProject } from '../with-project.ts';

interface Options extends NamingOptions {
  format?: string;
  fps?: number;
  unit?: Unit;
  scale?: number;
  homography?: string;
  groups?: string;
}

export function importCommand(program: Command): void {
  addingCommand(program, 'import', 'add a file of tracks as a recording, creating the project if needed')
    .argument('<file>', 'the tracks')
    .option('--format <format>', `${Object.keys(trajectoryFormats).join(', ')} (default: recognised from the content)`)
    .option('--fps <n>', 'frames a second, for a file that counts frames', positiveNumber)
    .addOption(new Option('--unit <unit>', 'the unit of the positions').choices(UNITS))
    .option('--scale <metres-per-pixel>', 'for positions in pixels', positiveNumber)
    .option('--homography <file>', "a 3×3 matrix from the file's (x, y, 1) to metres")
    .option('--groups <file>', 'ids of people who walk together, one group a line')
    .action(async (path: string, file: string, options: Options) => {
      const { as: name, replace, format, fps, unit, scale } = options;
      const request = {
        name,
        replace,
        path: file,
        format,
        fps,
        unit,
        scale,
        homographyPath: options.homography,
        groupsPath: options.groups,
      };
      const { item, notes, warnings } = await withLazyProject(path, { create: true }, (project, work) =>
        importRecording(project, work, request),
      );
      tell(...notes);
      warn(...warnings);
      printItem(options, item, { notes, warnings });
    });
}
