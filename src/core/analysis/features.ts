import { parseNumber } from '../formats/lines.ts';
import { InputError, registered } from '../input-error.ts';
import { measures } from './measures.ts';
import { operators } from './operators.ts';

/** What an operator is applied to. `suffix` follows the feature's name, and `wording` its phrase. */
export const scopes = {
  local: { label: 'segment', suffix: '', wording: '', help: "The segment's own values." },
  global: {
    label: 'whole track',
    suffix: ' of the whole track',
    wording: ' over the whole track',
    help: 'The values of the whole track that the segment is part of.',
  },
  relative: {
    label: 'segment against track',
    suffix: ' against own usual',
    wording: '',
    help: "The segment's values less the median of the whole track: a change from the person's own habit.",
  },
};

export type Scope = keyof typeof scopes;

/** One number that describes a segment. The thesis calls it a metric, or a criterion. */
export interface Feature {
  measure: string;
  operator: string;
  scope: Scope;
  /** Its share in a scalarisation, before the shares are brought to a sum of 1. */
  weight: number;
}

export const MEASURE_SETS: Record<string, { label: string; help: string; features: string }> = {
  general: {
    label: 'General',
    help: 'Pace, sudden changes, detours and near misses: a first look at any run.',
    features:
      'speed:mean,speed:sd,acceleration:mean,turning:mean,angular-acceleration,swerve:max,swerve:mean,swerve:sd,hesitation,dash,shiver,spacing',
  },
  jerky: {
    label: 'Jerky motion',
    help: 'Jumps, shivers, sharp turns and sudden stops.',
    features:
      'acceleration:max,acceleration:mean,speed:sd,turning:max,angular-acceleration,hesitation,dash,swerve,shiver',
  },
  collisions: {
    label: 'Collisions',
    help: 'People who touch, or come too close too fast.',
    features: 'spacing:min,contacts:max,contacts:mean,nearest-velocity:max',
  },
  social: {
    label: 'Social',
    help: 'How people keep with, pass and follow those around them.',
    features:
      'spacing:mean,neighbours,nearest-count,nearest-speed,nearest-direction,nearest-angle,neighbourhood-speed,neighbourhood-velocity',
  },
  groups: {
    label: 'Groups',
    help: 'Companions who crowd, drift apart or lose step, and how near everyone comes to others.',
    features: 'companion-distance:mean,companion-distance:sd,companion-velocity,spacing:mean,nearest-angle',
  },
  everything: {
    label: 'Everything',
    help: 'Every measure, each with its usual operator.',
    features: Object.keys(measures).join(','),
  },
};

export const DEFAULT_SET = 'general';

/** Reads a list of sets and features, with commas between them. A feature is measure[:operator][@scope][=weight]. */
export function parseFeatures(text: string): Feature[] {
  const features = text
    .split(',')
    .map((part) => part.trim().toLowerCase())
    .filter(Boolean)
    .flatMap((part) => (Object.hasOwn(MEASURE_SETS, part) ? MEASURE_SETS[part].features.split(',') : part))
    .map(parseFeature);
  if (features.length === 0)
    throw new InputError(`No measure is chosen; choose one, or a set from ${Object.keys(MEASURE_SETS).join(', ')}.`);
  return [...new Map(features.map((feature) => [featureText({ ...feature, weight: 1 }), feature])).values()];
}

function parseFeature(text: string): Feature {
  const [, measure = text, named, scope = 'local', weightText = '1'] =
    /^([^:@=]*)(?::([^@=]*))?(?:@([^=]*))?(?:=(.*))?$/.exec(text) ?? [];
  registered<unknown>({ ...MEASURE_SETS, ...measures }, measure, 'set or measure');
  const usual = registered(measures, measure, 'measure').operator;
  const operator = named ?? usual;
  registered(operators, operator, 'operator');
  registered(scopes, scope, 'scope');
  const weight = parseNumber(weightText);
  if (!(weight > 0 && Number.isFinite(weight)))
    throw new InputError(`The weight of ${measure} cannot be "${weightText}"; give a number above 0.`);
  return { measure, operator, scope: scope as Scope, weight };
}

/** As `parseFeatures` reads it. */
export function featureText({ measure, operator, scope, weight }: Feature): string {
  return `${measure}:${operator}${scope === 'local' ? '' : `@${scope}`}${weight === 1 ? '' : `=${weight}`}`;
}

/** "highest angular speed". */
export function featureName({ measure, operator, scope }: Feature): string {
  return `${operators[operator].label} ${measures[measure].label.toLowerCase()}${scopes[scope].suffix}`;
}
