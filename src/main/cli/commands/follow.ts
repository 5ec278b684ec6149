import { type Command, InvalidArgumentError } from 'commander';
import { decimal, parseNumber } from '../../../core/formats/lines.ts';
import { resolveSettings } from '../../../core/parameters.ts';
import { checkFrame } from '../../../core/tracking/person-schema.ts';
import type { Box } from '../../../core/tracking/picture.ts';
import { followParameters } from '../../../core/vision/follow.ts';
import { videoSource } from '../../actions/videos.ts';
import { type CommonOptions, projectCommand, SET_OPTION, wholeNumberFrom } from '../arguments.ts';
import { printResult, tell } from '../output.ts';
import { withProject } from '../with-project.ts';

function parseBox(text: string): Box {
  const numbers = text.split(',').map((part) => parseNumber(part.trim()));
  const [x, y, width, height] = numbers;
  if (numbers.length === 4 && numbers.every(Number.isFinite) && width > 0 && height > 0) return { x, y, width, height };
  throw new InvalidArgumentError('Give X,Y,W,H in pixels, with a width and height above 0.');
}

export function followCommand(program: Command): void {
  projectCommand(program, 'follow', 'follow one person, and print frame,x,y,width,height,confidence')
    .argument('<video>', 'a video')
    .requiredOption('--frame <n>', 'where to start, counting from 0', wholeNumberFrom(0))
    .requiredOption('--box <x,y,w,h>', 'the person in that frame; x,y is the top left corner', parseBox)
    .option('--until <n>', 'the last frame; an earlier one follows backward (default: the end)', wholeNumberFrom(0))
    .option(...SET_OPTION)
    .action((path: string, video: string, options: CommonOptions & { frame: number; box: Box; until?: number }) =>
      withProject(path, async (project, work) => {
        const settings = resolveSettings(followParameters, options.set);
        const source = await videoSource(project, video);
        const frames = source.index.times.length;
        const { frame, box, until = frames - 1 } = options;
        checkFrame(frame, frames);
        const { sightings, stop } = await work.run('trackLeg', {
          source,
          leg: { from: { frame, box }, until },
          settings,
        });
        const rows = sightings.map((seen) => ({
          frame: seen.frame,
          x: seen.box.x,
          y: seen.box.y,
          width: seen.box.width,
          height: seen.box.height,
          confidence: seen.confidence,
        }));
        const lines = rows.map((row) =>
          Object.values(row)
            .map((value) => decimal(value, 3))
            .join(','),
        );
        printResult(options, { video, rows, stop }, ['frame,x,y,width,height,confidence', ...lines].join('\n'));
        if (stop && stop.reason !== 'reached') tell(stop.message);
      }),
    );
}
