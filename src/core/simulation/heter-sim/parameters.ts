import type { NumberParameter, Parameters, Settings } from '../../parameters.ts';
import type { Mover } from '../../trajectories/kinds.ts';

/** The weights of the paper's table 2, in its order, and the distances that go with them. */
const TERMS = {
  Turning: ['turning', 'Weight against a change of direction (the paper’s E dir).'],
  Speeding: ['change of speed', 'Weight against a change of speed (E L).'],
  Contact: ['contact', 'Weight against coming close in the next step (E Ins).'],
  Foresight: ['foresight', 'Weight against coming close within the anticipation time (E Anti).'],
  Attraction: ['attraction', 'Weight for staying with companions, or with the vehicle ahead (E a).'],
  Direction: ['direction', 'Weight for moving in the control direction (E d).'],
  Lane: ['lane keeping', 'Weight against speed across the control direction (E Cons).'],
  Pace: ['pace', 'Weight for keeping one’s own speed (E SG).'],
} as const;

type Term = keyof typeof TERMS;
/** Bicycles are the paper's type 1, which may overtake within a lane. Tricycles and cars are its type 2. */
type Group = 'walker' | 'bicycle' | 'car';

const GROUPS: Record<Mover, Group> = { walker: 'walker', bicycle: 'bicycle', tricycle: 'car', car: 'car' };
const WORDS: Record<Group, [label: string, who: string]> = {
  walker: ['Walkers', 'Walkers'],
  bicycle: ['Bicycles', 'Bicycles'],
  car: ['Cars', 'Cars and tricycles'],
};

export type Weights = Record<Term, number>;

function weights<Name extends Group>(group: Name, row: number[]): Record<`${Name}${Term}`, NumberParameter> {
  const [label, who] = WORDS[group];
  const entries = Object.entries(TERMS).map(([term, [name, help]], i): [string, NumberParameter] => [
    group + term,
    {
      label: `${label}: ${name}`,
      help: `${who}. ${help}`,
      default: row[i],
      unit: '',
      min: 0,
      max: 100,
      advanced: true,
    },
  ]);
  return Object.fromEntries(entries) as ReturnType<typeof weights<Name>>;
}

const number = (
  label: string,
  help: string,
  value: number,
  unit: string,
  min: number,
  max: number,
): NumberParameter => ({
  label,
  help,
  default: value,
  unit,
  min,
  max,
});
const advanced = (parameter: NumberParameter): NumberParameter => ({ ...parameter, advanced: true });

export const heterSimParameters = {
  clearance: number('Clearance', 'The gap between bodies below which they avoid each other (d c).', 0.45, 'm', 0.05, 3),
  headway: number('Headway', 'The time that a driver leaves to the vehicle ahead.', 1.1, 's', 0.3, 5),
  anticipation: number('Anticipation', 'How far ahead a collision is foreseen (T).', 2.5, 's', 0.2, 6),
  step: advanced(number('Step', 'The time between two choices.', 0.1, 's', 0.02, 0.2)),
  speedBin: advanced(
    number('Speed bin', 'The width of the groups into which velocities are sorted.', 0.1, 'm/s', 0.02, 1),
  ),
  scope: advanced({
    ...number(
      'Scope',
      'How many bins to each side are searched (z). With the bin, it limits acceleration.',
      2,
      '',
      1,
      20,
    ),
    whole: true,
  }),
  controlSpan: advanced(
    number('Control span', 'The time over which an example’s control direction is taken (δ).', 4, 's', 0.4, 20),
  ),
  attractionGap: advanced(
    number('Attraction gap', 'Companions farther apart than this draw together (d a).', 0.8, 'm', 0.3, 10),
  ),
  ...weights('walker', [1, 1, 1, 1, 0.5, 1, 0, 1.5]),
  ...weights('bicycle', [10, 1, 1, 1, 0, 5, 10, 5]),
  ...weights('car', [0.5, 0.5, 1, 1, 2, 3, 10, 10]),
} satisfies Parameters;

export type HeterSimSettings = Settings<typeof heterSimParameters>;

export function weightsOf(settings: HeterSimSettings, mover: Mover): Weights {
  const terms = Object.keys(TERMS) as Term[];
  return Object.fromEntries(terms.map((term) => [term, settings[`${GROUPS[mover]}${term}`]])) as Weights;
}

/** A row of the paper's table 2 as the settings of a population. */
export function weightSettings(mover: Mover, row: number[]): Record<string, number> {
  return Object.fromEntries(Object.keys(TERMS).map((term, i) => [GROUPS[mover] + term, row[i]]));
}
