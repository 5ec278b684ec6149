import type { Command } from 'commander';
import { addVideo } from '../../actions/videos.ts';
import { addingCommand, type NamingOptions, positiveNumber } from '../arguments.ts';
import { printItem, warn } from '../output.ts';
import { withLazyProject } from '../with-project.ts';

export function videoCommand(program: Command): void {
  addingCommand(program, 'video', 'add a video or a folder of numbered images, creating the project if needed')
    .argument('<file>', 'it stays where it is; the project refers to it')
    .option('--fps <n>', "the rate at which it was filmed (default: the file's)", positiveNumber)
    .action(async (path: string, file: string, options: NamingOptions & { fps?: number }) => {
      const request = { name: options.as, replace: options.replace, path: file, fps: options.fps };
      const video = await withLazyProject(path, { create: true }, (project, work) => addVideo(project, work, request));
      warn(...video.details.warnings);
      printItem(options, video);
    });
}
