import { quoted } from '../formats/lines.ts';
import { InputError } from '../input-error.ts';
import type { Behaviour } from './tag.ts';

/** The thesis's six (table 6.1), in Okabe and Ito's colours, which colour-blind readers can tell apart. */
export const DEFAULT_BEHAVIOURS: readonly Behaviour[] = [
  { name: 'Walk', colour: '#56b4e9', key: '1' },
  { name: 'Wander', colour: '#009e73', key: '2' },
  { name: 'Walk Fast', colour: '#d55e00', key: '3' },
  { name: 'Wait', colour: '#e6b800', key: '4' },
  { name: 'Meet and Talk', colour: '#cc79a7', key: '5' },
  { name: 'Group', colour: '#7b6fe0', key: '6' },
];

const SPARE_COLOURS = ['#44aa99', '#aa4499', '#999933', '#ee8866', '#0072b2', '#a6761d', '#cc6677', '#8d95a1'];
/** What the Tag workspace does with the letters that a behaviour cannot have. */
const TAKEN_KEYS: Record<string, string> = {
  f: 'fits the stage',
  g: 'makes a group',
  n: 'selects the next person',
  p: 'shows paths',
  r: 'reviews suggestions',
  t: 'shows trails',
  v: 'switches between video and plan',
  x: 'rejects a suggestion',
  y: 'accepts a suggestion',
};
const FREE_KEYS = [...'1234567890abcdefghijklmnopqrstuvwxyz'].filter((key) => !TAKEN_KEYS[key]);
export const LONGEST_LABEL = 60;
export const COLOUR = /^#[0-9a-f]{6}$/;

/** Names that differ only in case, or in spaces, hyphens and underscores, are one name. */
function plain(name: string): string {
  return name
    .normalize('NFC')
    .toLowerCase()
    .replace(/[\s_-]+/g, ' ')
    .trim();
}

export function isSameBehaviour(one: string, other: string): boolean {
  return plain(one) === plain(other);
}

export function behaviourNamed(behaviours: readonly Behaviour[], name: string): Behaviour | undefined {
  return behaviours.find((behaviour) => isSameBehaviour(behaviour.name, name));
}

export function requireBehaviour(behaviours: readonly Behaviour[], name: string): Behaviour {
  const found = behaviourNamed(behaviours, name);
  if (found) return found;
  const names = behaviours.map((behaviour) => quoted(behaviour.name)).join(', ');
  throw new InputError(`There is no behaviour ${quoted(name)}; ${names ? `choose from ${names}` : 'add it in Tag'}.`);
}

/** With a colour and a key that the others do not have. The key is empty when none is left. */
export function newBehaviour(others: readonly Behaviour[], name: string): Behaviour {
  const colour = SPARE_COLOURS.find((spare) => !others.some((other) => other.colour === spare));
  const key = FREE_KEYS.find((free) => !others.some((other) => other.key === free)) ?? '';
  return { name, colour: colour ?? SPARE_COLOURS[others.length % SPARE_COLOURS.length], key };
}

/** The name of a behaviour or of a set of tags, as it is stored. */
export function checkedLabel(text: string): string {
  const label = text.trim().normalize('NFC');
  if (label && label.length <= LONGEST_LABEL && !/\p{Cc}/u.test(label)) return label;
  throw new InputError(`A name needs 1 to ${LONGEST_LABEL} characters on one line; give another.`);
}

/** As it is stored, if it can stand beside the others. */
export function checkedBehaviour(others: readonly Behaviour[], given: Behaviour): Behaviour {
  const [name, colour, key] = [checkedLabel(given.name), given.colour.toLowerCase(), given.key.trim().toLowerCase()];
  const namesake = behaviourNamed(others, name);
  if (namesake) throw new InputError(`There is already a behaviour ${quoted(namesake.name)}; choose another name.`);
  if (!COLOUR.test(colour)) throw new InputError(`${quoted(colour)} is no colour; write it as #rrggbb.`);
  if (!/^[a-z0-9]?$/.test(key)) throw new InputError(`${quoted(key)} cannot be a key; choose a digit, or A to Z.`);
  const holder = key && others.find((other) => other.key === key);
  const use = holder ? `tags ${quoted(holder.name)}` : TAKEN_KEYS[key];
  if (use) throw new InputError(`The key ${key.toUpperCase()} already ${use}; choose another.`);
  return { name, colour, key };
}
