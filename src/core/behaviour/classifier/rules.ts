import { FEATURES } from './features.ts';
import type { Model } from './model.ts';

interface Condition {
  /** The label of one of `FEATURES`. */
  feature: string;
  is: 'under' | 'over';
  limit: number;
  /** This far from the limit, in the feature's unit, the condition is about three quarters sure. */
  doubt: number;
}

const standing: Condition = { feature: 'Speed, mean', is: 'under', limit: 0.35, doubt: 0.08 };
const besideSomeone: Condition = { feature: 'Nearest person, mean', is: 'under', limit: 1.4, doubt: 0.15 };
/** Someone who stops or sets off is slow on average, but no wanderer. */
const steady: Condition = { feature: 'Speed, deviation', is: 'under', limit: 0.4, doubt: 0.05 };

/** The first whose conditions all hold names the behaviour. They are common sense, and fitted to nothing. */
const RULES: { behaviour: string; when: Condition[] }[] = [
  { behaviour: 'Meet and Talk', when: [standing, besideSomeone] },
  { behaviour: 'Wait', when: [standing] },
  {
    behaviour: 'Group',
    when: [besideSomeone, { feature: 'Walked together', is: 'over', limit: 4, doubt: 1 }],
  },
  { behaviour: 'Walk Fast', when: [{ feature: 'Speed, mean', is: 'over', limit: 1.55, doubt: 0.08 }] },
  { behaviour: 'Wander', when: [{ feature: 'Speed, mean', is: 'under', limit: 0.95, doubt: 0.08 }, steady] },
  { behaviour: 'Walk', when: [] },
];

const columnOf = (feature: string): number => FEATURES.findIndex(({ label }) => label === feature);

function sureness({ feature, is, limit, doubt }: Condition, values: readonly number[]): number {
  const beyond = (values[columnOf(feature)] - limit) * (is === 'over' ? 1 : -1);
  return 1 / (1 + Math.exp(-beyond / doubt));
}

/** Its shares say how clearly the conditions hold, not how often the rules are right. */
export const RULE_MODEL: Model = {
  classes: RULES.map(({ behaviour }) => behaviour),
  shares(values) {
    let left = 1;
    return RULES.map(({ when }) => {
      const share = left * Math.min(1, ...when.map((condition) => sureness(condition, values)));
      left -= share;
      return share;
    });
  },
};

/** Each behaviour with its rule in words, in the order in which they are tried. */
export const RULE_TEXTS: [behaviour: string, rule: string][] = RULES.map(({ behaviour, when }) => {
  const words = when.map(({ feature, is, limit }) => {
    const name = feature.replace(/,( mean)?/, '').toLowerCase();
    return `${name} ${is} ${limit} ${FEATURES[columnOf(feature)].unit}`;
  });
  return [behaviour, words.join(' and ') || 'anything else'];
});
