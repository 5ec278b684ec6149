import type { Command } from 'commander';
import { detectors } from '../../../core/analysis/detectors.ts';
import {
  explain,
  scoresCsv,
  scoreText,
  STRANGE,
  strangeShare,
  worstSegments,
} from '../../../core/analysis/findings.ts';
import { FEATURES } from '../../../core/analysis/segments.ts';
import { counted, percent } from '../../../core/facts.ts';
import { scoreRecording } from '../../actions/outliers.ts';
import { writeWhole } from '../../files/write-file.ts';
import { heatmapPng } from '../../pictures/heatmap-picture.ts';
import { type CommonOptions, projectCommand, SET_OPTION } from '../arguments.ts';
import { printResult, printText, tell, warn } from '../output.ts';
import { withProject } from '../with-project.ts';

interface Options extends CommonOptions {
  reference?: string;
  method: string;
  scores?: string;
  image?: string;
}

const LISTED = 10;

export function outliersCommand(program: Command): void {
  projectCommand(program, 'outliers', 'score every segment of a recording or run by how strange it is')
    .argument('<recording>', 'a recording or run')
    .option('--reference <recording>', "what is normal (default: the recording's other people)")
    .option('--method <method>', Object.keys(detectors).join(', '), 'knn')
    .option('--scores <file.csv>', 'write id,start,end,score,measure; - for standard output')
    .option('--image <file.png>', 'write the heatmap')
    .option(...SET_OPTION)
    .action(async (path: string, name: string, options: Options) => {
      const { reference, method, scores, image } = options;
      const request = { recording: name, reference, method, settings: options.set };
      const { heatmap, recording } = await withProject(path, (project, work) => scoreRecording(project, work, request));
      const { segments, unscored, warnings } = heatmap;
      warn(...warnings);
      if (unscored) tell(`${counted(unscored, 'person', 'people')} seen too briefly to be scored.`);
      if (image)
        await writeWhole(image, await heatmapPng(recording, heatmap, `${name} against ${reference ?? 'itself'}`));
      if (scores === '-') return printText(scoresCsv(heatmap));
      if (scores) await writeWhole(scores, scoresCsv(heatmap));

      const worst = worstSegments(heatmap)
        .slice(0, LISTED)
        .map((segment) => {
          const { id, start, end, score, feature } = segment;
          return { id, start, end, score, measure: FEATURES[feature].measure, why: explain(heatmap, segment) };
        });
      const share = strangeShare(heatmap);
      const lines = worst.map(
        ({ id, start, end, score, why }) =>
          `  ${scoreText(score)}  person ${id}, ${start.toFixed(1)} to ${end.toFixed(1)} s: ${why}`,
      );
      printResult(
        options,
        {
          recording: name,
          reference: reference ?? null,
          method,
          segments: segments.length,
          strangeShare: share,
          unscored,
          warnings,
          worst,
        },
        [
          `${percent(share)} of ${counted(segments.length, 'segment')} are stranger than ${STRANGE}% of the reference's. The strangest people:`,
          ...lines,
        ].join('\n'),
      );
    });
}
