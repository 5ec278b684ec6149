import { type Command, InvalidArgumentError } from 'commander';
import { DEFAULT_METHOD, detectors } from '../../../core/analysis/detectors.ts';
import { DEFAULT_SET, featureText, MEASURE_SETS, scopes } from '../../../core/analysis/features.ts';
import {
  explain,
  peersOf,
  scoresCsv,
  scoreText,
  shareText,
  STRANGE,
  strangeShare,
  valueText,
  worstSegments,
} from '../../../core/analysis/findings.ts';
import { type Mark, markOn } from '../../../core/analysis/marks.ts';
import { measures } from '../../../core/analysis/measures.ts';
import { operators } from '../../../core/analysis/operators.ts';
import type { Heatmap } from '../../../core/analysis/outliers.ts';
import type { Suggestion } from '../../../core/analysis/suggestions.ts';
import { counted, type Fact } from '../../../core/facts.ts';
import { decimal, parseNumber } from '../../../core/formats/lines.ts';
import { RECORDING_KINDS } from '../../../core/project/item.ts';
import type { Recording } from '../../../core/trajectories/recording.ts';
import { readMarks, scoreRecording, suggestMeasures } from '../../actions/outliers.ts';
import { writeWhole } from '../../files/write-file.ts';
import type { Work } from '../../jobs/work.ts';
import { heatmapPng } from '../../pictures/heatmap-picture.ts';
import { findItem } from '../../project/items.ts';
import type { Project } from '../../project/project.ts';
import { type CommonOptions, projectCommand, SET_OPTION, wholeNumberFrom } from '../arguments.ts';
import { factLines, printResult, printText, tell, warn } from '../output.ts';
import { withProject } from '../with-project.ts';

interface Options extends CommonOptions {
  reference?: string;
  reverse?: boolean;
  method: string;
  measures: string;
  threshold: number;
  failAbove?: number;
  top: number;
  scores?: string;
  image?: string;
  floorMap?: boolean;
}

interface Outcome {
  heatmap: Heatmap;
  recording: Recording;
  suggestions?: Suggestion[];
  marks: Mark[];
}

const SUGGESTED = 'suggested';
/** Tells a run that is too strange from a command that went wrong, which exits with 1. */
const OVER_THE_LIMIT = 2;

function percentage(text: string): number {
  const value = parseNumber(text.replace(/%$/, ''));
  if (!(value >= 0 && value <= 100)) throw new InvalidArgumentError('Give a percentage from 0 to 100.');
  return value;
}

function measureHelp(): string {
  const lines = (registry: Record<string, { help: string; unit?: string }>): string =>
    factLines(
      Object.entries(registry).map(([name, { unit, help }]): Fact => [name, unit ? `${help} (${unit})` : help]),
    );
  return [
    `\nSets:\n${lines({ ...MEASURE_SETS, [SUGGESTED]: { help: 'The measures that best tell the two recordings apart.' } })}`,
    `Measures:\n${lines(measures)}`,
    `Operators: ${Object.keys(operators).join(', ')}`,
    `Scopes:\n${lines(scopes)}`,
  ].join('\n\n');
}

export function outliersCommand(program: Command): void {
  projectCommand(program, 'outliers', 'score every segment of a recording or run by how strange it is')
    .argument('<recording>', 'a recording or run')
    .option('--reference <recording>', "what is normal (default: the recording's other people)")
    .option('--reverse', "score the reference's people instead, to show what the recording lacks")
    .option('--method <method>', Object.keys(detectors).join(', '), DEFAULT_METHOD)
    .option('--measures <list>', 'sets or measure[:operator][@scope][=weight], with commas between', DEFAULT_SET)
    .option('--threshold <score>', 'a segment above this score counts as strange', percentage, STRANGE)
    .option('--fail-above <percent>', `exit with ${OVER_THE_LIMIT} if more of the segments are strange`, percentage)
    .option('--top <people>', 'how many of the strangest to list', wholeNumberFrom(0), 10)
    .option('--scores <file.csv>', 'write id,start,end,score,measure; - for standard output')
    .option('--image <file.png>', 'write the heatmap')
    .option('--floor-map', 'paint a smooth map under the paths of the image')
    .option(...SET_OPTION)
    .addHelpText('after', measureHelp)
    .action(async (path: string, name: string, options: Options) => {
      const outcome = await withProject(path, (project, work) => judge(project, work, name, options));
      const { heatmap, recording } = outcome;
      const { reference = 'itself', reverse, threshold, scores, image, failAbove } = options;
      warn(...heatmap.warnings);
      if (heatmap.unscored) tell(`${counted(heatmap.unscored, 'person', 'people')} seen too briefly to be scored.`);
      const share = 100 * strangeShare(heatmap.segments, threshold);
      const passed = failAbove === undefined ? undefined : share <= failAbove;
      if (image) {
        const title = reverse ? `What ${name} lacks of ${reference}` : `${name} against ${reference}`;
        const look = { title, peers: peersOf(heatmap, reverse), threshold, floor: options.floorMap };
        await writeWhole(image, await heatmapPng(recording, heatmap, look));
      }
      if (scores === '-') await printText(scoresCsv(heatmap));
      else {
        if (scores) await writeWhole(scores, scoresCsv(heatmap));
        printSummary(name, options, outcome, passed);
      }
      if (passed !== false) return;
      tell(
        `footfall: ${decimal(share, 3)}% of the segments score above ${threshold}, which is over the limit of ${failAbove}%; look at the strangest in the Debug workspace.`,
      );
      process.exitCode = OVER_THE_LIMIT;
    });
}

async function judge(project: Project, work: Work, name: string, options: Options): Promise<Outcome> {
  const { reference, reverse, method, set: settings } = options;
  const request = { recording: name, reference, method, settings };
  const suggestions = options.measures === SUGGESTED ? await suggestMeasures(project, work, request) : undefined;
  const chosen = suggestions?.map(({ feature }) => featureText(feature)).join(',') ?? options.measures;
  const scored = await scoreRecording(project, work, { ...request, reverse, measures: chosen });
  const shown = reverse && reference ? findItem(project, reference, RECORDING_KINDS).id : undefined;
  return { ...scored, suggestions, marks: readMarks(project, name).filter((mark) => mark.reference === shown) };
}

function printSummary(
  name: string,
  options: Options,
  { heatmap, suggestions, marks }: Outcome,
  passed?: boolean,
): void {
  const { segments, axes, examples, facts, unscored, warnings } = heatmap;
  const { reference = null, reverse = false, method, threshold, top } = options;
  const peers = peersOf(heatmap, reverse);
  const worst = worstSegments(segments)
    .slice(0, top)
    .map((segment) => {
      const { id, start, end, score, p, feature } = segment;
      const like = examples[segment.nearest];
      const [why, nearest] = [explain(heatmap, segment, peers), { id: like.id, start: like.start, end: like.end }];
      return {
        id,
        start,
        end,
        score,
        p,
        measure: axes[feature].measure,
        why,
        nearest,
        mark: markOn(marks, segment)?.verdict,
      };
    });
  const findingLines = worst.map(({ id, start, end, score, p, why, mark }) => {
    const asides = `${p === undefined ? '' : ` (p = ${decimal(p, 4)})`}${mark ? ` [marked ${mark}]` : ''}`;
    return `  ${scoreText(score)}  person ${id}, ${start.toFixed(1)} to ${end.toFixed(1)} s${asides}: ${why}`;
  });
  const suggestionFacts = suggestions?.map(({ feature, mean, referenceMean }): Fact => [
    featureText(feature),
    `${valueText(mean, feature)} here, ${valueText(referenceMean, feature)} in the reference`,
  ]);
  printResult(
    options,
    {
      recording: name,
      reference,
      reverse,
      method,
      measures: axes.map(featureText),
      detector: Object.fromEntries(facts),
      segments: segments.length,
      threshold,
      strangeShare: strangeShare(segments, threshold),
      passed,
      unscored,
      warnings,
      suggestions,
      worst,
      marks,
    },
    [
      ...(suggestionFacts ? ['The measures that differ most:', factLines(suggestionFacts)] : []),
      `${shareText(segments, threshold, peers)}${worst.length ? ' The strangest people:' : ''}`,
      ...findingLines,
    ].join('\n'),
  );
}
