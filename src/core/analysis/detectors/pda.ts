import { count } from '../../facts.ts';
import { InputError } from '../../input-error.ts';
import type { Parameters } from '../../parameters.ts';
import { mean } from '../../statistics.ts';
import { depthAmong } from '../pareto/depth.ts';
import { countDyads, drawDyads, dyadMaker } from '../pareto/dyads.ts';
import { paretoFronts } from '../pareto/fronts.ts';
import { kOfEachAxis, kParameter } from './connectivity.ts';
import type { Detector, Examples } from './detector.ts';

/** More would take many minutes: two criteria need one sort, but more need up to the square of the dyads. */
const MOST_DYADS = { ofTwoCriteria: 10_000_000, ofMore: 200_000 };

export const pdaParameters = {
  k: kParameter,
  randomised: {
    label: 'Randomised',
    default: true,
    advanced: true,
    help: 'Builds the fronts from a random sample of the dyads, instead of from all.',
  },
  dyads: {
    label: 'Dyads',
    unit: '',
    default: 4000,
    min: 100,
    max: MOST_DYADS.ofMore,
    whole: true,
    advanced: true,
    help: 'The size of that sample.',
  },
} satisfies Parameters;

/** The most that the length of its dyads adds to a segment's mean depth, to order those of equal depth. */
const TIE_BREAK = 1e-3;

/** A segment forms k dyads for each criterion, so with many criteria the search for k ends sooner. */
const DYADS_OF_A_SEGMENT = 48;

function kOfEachCriterion(examples: Examples, wished: number): number[] {
  const ks = kOfEachAxis(examples, wished);
  return wished ? ks : ks.map((k) => Math.min(k, Math.ceil(DYADS_OF_A_SEGMENT / ks.length)));
}

export const pda: Detector<typeof pdaParameters> = {
  label: 'Pareto depth',
  help: 'Needs no weights: a segment is strange when its differences from its neighbours lie on deep Pareto fronts.',
  parameters: pdaParameters,
  learn(lesson, settings, progress) {
    const all = countDyads(lesson);
    const used = settings.randomised ? Math.min(settings.dyads, all) : all;
    const ks = kOfEachCriterion(lesson, settings.k);
    if (used > (ks.length <= 2 ? MOST_DYADS.ofTwoCriteria : MOST_DYADS.ofMore)) {
      throw new InputError(
        `${count(all)} dyads of ${ks.length} measures are too many to sort; use randomised PDA, whole tracks or a smaller sample.`,
      );
    }
    const dyads = drawDyads(lesson, used);
    const fronts = paretoFronts(dyads, progress);
    const depthOf = depthAmong(dyads, fronts);
    const dyadsOf = dyadMaker(lesson, ks);
    return {
      verdict(point, person) {
        const { values, size } = dyadsOf(point, person);
        let depths = 0;
        for (let at = 0; at < values.length; at += size) depths += depthOf(values, at);
        const length = mean(values);
        return { strangeness: (depths * size) / values.length + (TIE_BREAK * length) / (1 + length) };
      },
      facts: [
        ['k', ks.join(', ')],
        ['Dyads', `${count(used)} of ${count(all)}`],
        ['Fronts', count(fronts.length)],
      ],
    };
  },
};
