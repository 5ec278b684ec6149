import { type Command, InvalidArgumentError } from 'commander';
import { parseNumber } from '../../core/formats/lines.ts';

export interface CommonOptions {
  json?: boolean;
  set?: Record<string, string>;
}

export interface NamingOptions extends CommonOptions {
  as: string;
  replace?: boolean;
}

export function positiveNumber(text: string): number {
  const value = parseNumber(text);
  if (!(value > 0 && Number.isFinite(value))) throw new InvalidArgumentError('Give a number above 0.');
  return value;
}

export function wholeNumberFrom(least: number, most = 2 ** 32 - 1): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`Give a whole number from ${least} to ${most}.`);
  };
}

function addSetting(text: string, settings: Record<string, string> = {}): Record<string, string> {
  const equals = text.indexOf('=');
  if (equals < 1) throw new InvalidArgumentError('Write it as key=value.');
  return { ...settings, [text.slice(0, equals)]: text.slice(equals + 1) };
}

export function subcommand(program: Command, name: string, description: string): Command {
  return program.command(name).description(description).option('--json', 'print the summary as JSON');
}

export function projectCommand(program: Command, name: string, description: string): Command {
  return subcommand(program, name, description).argument('<project>', 'a .footfall file');
}

/** A command that adds an item to a project. */
export function addingCommand(program: Command, name: string, description: string): Command {
  return projectCommand(program, name, description)
    .requiredOption('--as <name>', 'the name of the result')
    .option('--replace', 'replace an item of that name');
}

/** For a command that has declared parameters. */
export const SET_OPTION = [
  '--set <key=value>',
  'set a parameter; "footfall parameters" lists them',
  addSetting,
] as const;
