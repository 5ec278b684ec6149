import { type Command, Option } from 'commander';
import type { Calibration } from '../../../core/calibration/calibration.ts';
import { readGroundPoints } from '../../../core/calibration/ground-points-file.ts';
import { solveCalibration } from '../../../core/calibration/solve.ts';
import { readHomography } from '../../../core/formats/homography-file.ts';
import { InputError } from '../../../core/input-error.ts';
import { editVideo } from '../../actions/videos.ts';
import { parseFile } from '../../files/read-text.ts';
import { readEntry } from '../../project/entries.ts';
import { findItem } from '../../project/items.ts';
import { type CommonOptions, projectCommand } from '../arguments.ts';
import { printResult } from '../output.ts';
import { withProject } from '../with-project.ts';

interface Options extends CommonOptions {
  points?: string;
  fitLens?: boolean;
  homography?: string;
  rowFirst?: boolean;
}

function calibrationFrom({ points, fitLens, homography, rowFirst }: Options): Calibration {
  if (points)
    return {
      method: 'points',
      points: parseFile(points, (text) => readGroundPoints(text)),
      lens: fitLens ? 'fit' : undefined,
    };
  if (homography) return { method: 'matrix', matrix: parseFile(homography, readHomography), rowFirst };
  throw new InputError('Say how the picture lies on the ground; give --points FILE or --homography FILE.');
}

export function calibrateCommand(program: Command): void {
  projectCommand(program, 'calibrate', 'calibrate a video, after which it can stand as a recording')
    .argument('<video>', 'a video')
    .addOption(
      new Option('--points <file.csv>', 'u,v,x,y: pixels and their metres').conflicts(['homography', 'rowFirst']),
    )
    .addOption(new Option('--fit-lens', 'also fit lens distortion, from six points or more').conflicts('homography'))
    .option('--homography <file>', 'a 3×3 matrix from (column, row, 1) to metres')
    .option('--row-first', 'that matrix takes (row, column, 1), as those of the ETH recordings do')
    .action((path: string, video: string, options: Options) =>
      withProject(path, (project) => {
        const { id, details } = findItem(project, video, ['video']);
        // What is marked on people is no part of the ground's geometry, and stays.
        const calibration = {
          ...calibrationFrom(options),
          head: readEntry<Calibration>(project, id, 'calibration')?.head,
        };
        const { points, meanError } = solveCalibration(calibration, details);
        editVideo(project, { video, label: 'calibrate', change: { calibration } });
        printResult(
          options,
          { video, points, meanError },
          `Calibrated "${video}"${meanError ? `; the points are off by ${meanError.metres.toFixed(3)} m on average` : ''}.`,
        );
      }),
    );
}
