import type { Command } from 'commander';
import { trajectoryFormats } from '../../../core/formats/trajectories/formats.ts';
import { exportRecording, loadRecording } from '../../actions/recordings.ts';
import { tracksText } from '../../files/write-tracks.ts';
import { type CommonOptions, positiveNumber, projectCommand } from '../arguments.ts';
import { printResult, printText, tell } from '../output.ts';
import { withProject } from '../with-project.ts';

export function exportCommand(program: Command): void {
  projectCommand(program, 'export', 'write a recording or run to a file')
    .argument('<recording>', 'a recording or run')
    .argument('<file>', 'where to write it; - for standard output')
    .option('--format <format>', Object.keys(trajectoryFormats).join(', '), 'csv')
    .option('--fps <n>', 'for a format that counts frames (default: 25)', positiveNumber)
    .action(
      (path: string, recording: string, file: string, options: CommonOptions & { format: string; fps?: number }) =>
        withProject(path, async (project, work) => {
          const { format, fps } = options;
          if (file === '-') {
            const { text, notes } = tracksText(loadRecording(project, recording).recording, { format, fps });
            tell(...notes);
            return printText(text);
          }
          const notes = await exportRecording(project, work, { recording, path: file, format, fps });
          tell(...notes);
          printResult(options, { recording, file, format, notes }, `Wrote ${file}`);
        }),
    );
}
