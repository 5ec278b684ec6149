import { detectors } from './analysis/detectors.ts';
import { compareParameters } from './analysis/compare/parameters.ts';
import { outlierParameters } from './analysis/outlier-parameters.ts';
import { groupParameters } from './behaviour/groups/detect.ts';
import { classifierParameters } from './behaviour/classifier/parameters.ts';
import { animationParameters, planFilmParameters } from './figures/export-parameters.ts';
import { graphParameters } from './graph/parameters.ts';
import { allowedValues, type Parameters } from './parameters.ts';
import { learningParameters } from './scenario/learning/parameters.ts';
import { models } from './simulation/models.ts';
import { findParameters } from './vision/find-people.ts';
import { followParameters } from './vision/follow.ts';

/** By the command that takes them. */
export const declaredParameters: Record<string, Parameters> = {
  follow: followParameters,
  'boxes --find': findParameters,
  groups: groupParameters,
  classify: classifierParameters,
  build: graphParameters,
  'scenario --learn': learningParameters,
  ...Object.fromEntries(Object.entries(models).map(([name, model]) => [`simulate --model ${name}`, model.parameters])),
  outliers: outlierParameters,
  ...Object.fromEntries(
    Object.entries(detectors).map(([name, { parameters }]) => [`outliers --method ${name}`, parameters]),
  ),
  compare: compareParameters,
  'export --format mp4': planFilmParameters,
  'export --format gltf': animationParameters,
};

/** Markdown. It is docs/parameters.md, and a test keeps the two the same. */
export function parameterReference(): string {
  const sections = Object.entries(declaredParameters).map(([command, parameters]) =>
    [
      `## ${command}\n`,
      '| Key | Default | Allowed | Meaning |',
      '|---|---|---|---|',
      ...Object.entries(parameters).map(
        ([key, one]) => `| \`${key}\` | ${one.default} | ${allowedValues(one)} | ${one.help} |`,
      ),
    ].join('\n'),
  );
  return [
    '# Parameters',
    'Set these in the inspector, or with `--set key=value`. `footfall parameters` prints this page.',
    ...sections,
  ].join('\n\n');
}
