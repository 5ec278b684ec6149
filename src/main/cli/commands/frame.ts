import type { Command } from 'commander';
import { videoSource } from '../../actions/videos.ts';
import { writeWhole } from '../../files/write-file.ts';
import { framePng } from '../../video/frame-png.ts';
import { frameTimes } from '../../video/index-video.ts';
import { type CommonOptions, projectCommand, wholeNumberFrom } from '../arguments.ts';
import { printResult } from '../output.ts';
import { withProject } from '../with-project.ts';

export function frameCommand(program: Command): void {
  projectCommand(program, 'frame', 'save one frame of a video, upright and at full size')
    .argument('<video>', 'a video')
    .argument('<n>', 'counts from 0', wholeNumberFrom(0))
    .argument('<file.png>', 'where to write it')
    .action(async (projectPath: string, video: string, frame: number, file: string, options: CommonOptions) => {
      const { path, index, fps } = await withProject(projectPath, (project) => videoSource(project, video));
      await writeWhole(file, await framePng(path, index, frame));
      const time = frameTimes(index, fps)[frame];
      printResult(
        options,
        { video, frame, time, width: index.width, height: index.height, file },
        `Wrote frame ${frame}, at ${time.toFixed(3)} s, to ${file}`,
      );
    });
}
