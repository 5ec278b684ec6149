import type { Command } from 'commander';
import { exportFormats } from '../../../core/formats/trajectories/formats.ts';
import { animationExporters } from '../../actions/animations.ts';
import { exportRecording, loadRecording } from '../../actions/recordings.ts';
import { tracksContent } from '../../files/write-tracks.ts';
import { animationFormatOf, type AnimationOptions, exportAnimation, seconds } from '../animation-export.ts';
import { positiveNumber, projectCommand, SET_OPTION } from '../arguments.ts';
import { printPieces, printResult, tell } from '../output.ts';
import { withProject } from '../with-project.ts';

export function exportCommand(program: Command): void {
  projectCommand(program, 'export', 'write a recording or run to a file')
    .argument('<recording>', 'a recording or run')
    .argument('<file>', 'where to write it; - for standard output')
    .option(
      '--format <format>',
      `${Object.keys({ ...exportFormats, ...animationExporters }).join(', ')} (default: csv; pedpy is juelich)`,
    )
    .option('--fps <n>', 'for a format that counts frames (default: 25)', positiveNumber)
    .option('--from <seconds>', 'for a video or an animation: when it starts', seconds)
    .option('--until <seconds>', 'and when it ends', seconds)
    .option(...SET_OPTION)
    .action((path: string, recording: string, file: string, options: AnimationOptions) =>
      withProject(path, async (project, work) => {
        const animated = animationFormatOf(file, options);
        if (animated) return exportAnimation(project, work, { recording, file, format: animated }, options);
        const { format = 'csv', fps } = options;
        if (file === '-') {
          const { pieces, notes } = tracksContent(loadRecording(project, recording).recording, { format, fps });
          tell(...notes);
          return printPieces(pieces);
        }
        const notes = await exportRecording(project, work, { recording, path: file, format, fps });
        tell(...notes);
        printResult(options, { recording, file, format, notes }, `Wrote ${file}`);
      }),
    );
}
