import { InputError } from './input-error.ts';

interface Described {
  label: string;
  help: string;
  /** Shown under "Advanced" in the inspector. */
  advanced?: boolean;
}

export interface NumberParameter extends Described {
  default: number;
  /** Empty for a count or a ratio. */
  unit: string;
  min: number;
  max: number;
  whole?: boolean;
}

export interface SwitchParameter extends Described {
  default: boolean;
}

export interface ChoiceParameter extends Described {
  default: string;
  choices: readonly string[];
}

/** Declared once: validation, the inspector's form, `--set` and the reference page all come from it. */
export type Parameter = NumberParameter | SwitchParameter | ChoiceParameter;
export type Parameters = Record<string, Parameter>;
export type SettingValue = number | boolean | string;

export type Settings<P extends Parameters = Parameters> = {
  [Key in keyof P]: Parameter extends P[Key]
    ? SettingValue
    : P[Key] extends NumberParameter
      ? number
      : P[Key] extends SwitchParameter
        ? boolean
        : string;
};

/** Fills in defaults and checks what is given. Values may be text, as they are on a command line. */
export function resolveSettings<P extends Parameters>(parameters: P, given: Record<string, unknown> = {}): Settings<P> {
  const keys = Object.keys(parameters);
  const unknown = Object.keys(given).find((key) => !keys.includes(key));
  if (unknown !== undefined) {
    const cure = keys.length ? `choose from ${keys.join(', ')}` : 'this step has none';
    throw new InputError(`There is no parameter "${unknown}" here; ${cure}.`);
  }
  const entries = keys.map((key) => [key, checkedValue(key, parameters[key], given[key] ?? parameters[key].default)]);
  return Object.fromEntries(entries) as Settings<P>;
}

export function checkedValue(key: string, parameter: Parameter, value: unknown): SettingValue {
  const text = String(value).trim().toLowerCase();
  if ('choices' in parameter) {
    const choice = parameter.choices.find((candidate) => candidate.toLowerCase() === text);
    if (choice !== undefined) return choice;
  } else if ('min' in parameter) {
    const number = text === '' ? NaN : Number(text);
    if (number >= parameter.min && number <= parameter.max && (!parameter.whole || Number.isInteger(number))) {
      return number;
    }
  } else if (text === 'true' || text === 'false') return text === 'true';
  throw new InputError(`${key} cannot be "${String(value)}"; give ${allowedValues(parameter)}.`);
}

export function allowedValues(parameter: Parameter): string {
  if ('choices' in parameter) return `one of ${parameter.choices.join(', ')}`;
  if (!('min' in parameter)) return 'true or false';
  const kind = parameter.whole ? 'a whole number' : 'a number';
  return `${kind} from ${parameter.min} to ${parameter.max} ${parameter.unit}`.trim();
}
